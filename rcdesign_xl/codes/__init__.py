"""Building codes: one small pure function per clause, tables as data."""
