"""Opens a CSV file or a workbook as tables, and reads their headings, units and cells."""
