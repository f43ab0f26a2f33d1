"""The short calculation of one connection: at most two A4 pages, which a checker can follow with a calculator."""
