"""Defined names to typed inputs, and calculations to cells."""
