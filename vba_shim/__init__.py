"""The VBA of the workbook and of the add-in, and the code that packs it. See docs/addin.md."""
