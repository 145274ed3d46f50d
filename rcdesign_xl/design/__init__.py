"""Typed inputs in, a `Calculation` out. Everything is in N, mm and MPa."""
