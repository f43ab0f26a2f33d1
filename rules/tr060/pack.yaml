pack: tr060
version: 1.0.0
title: Double-headed studs to EOTA TR 060
source: EOTA TR 060 (2017), second-hand from Dlubal's knowledge base and one office's scripts
applies_to: ec2-2004
status: provisional
include: [scope.yaml, product.yaml, resistance.yaml, zone-c.yaml, outside.yaml, detailing.yaml]
