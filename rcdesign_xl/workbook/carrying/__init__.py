"""What `upgrade` takes from an older workbook into the newest template."""
