"""A workbook on disk, read and patched with no Excel. See docs/files.md."""

from rcdesign_xl.workbook.file.filebook import FileBook

__all__ = ["FileBook"]
