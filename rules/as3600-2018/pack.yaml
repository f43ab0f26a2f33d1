pack: as3600-2018
version: 1.5.0
title: AS 3600, 2018 edition
source: AS 3600:2018
status: provisional   # Its formulas come through a stud manual, which has no worked example.
default_method: shearfix
parts: [connection, grades, bars, shortest, torsion-strips, usual-sizes, site-cautions, australian-code, closed-ties,
        integrity]
include: [slab.yaml, strength.yaml, ties.yaml, integrity.yaml]
