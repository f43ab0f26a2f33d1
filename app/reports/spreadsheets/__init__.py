"""The parts list and the summary workbook."""
