"""The Python side of the Excel add-in."""
