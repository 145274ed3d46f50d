"""The source of the workbook template: one module per sheet."""
