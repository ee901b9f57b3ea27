"""A result as tables, which the report prints and the workbook holds."""
