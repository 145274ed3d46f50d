"""Strength load combinations (5.3.1)."""

from rcdesign_xl.calculation import Note
from rcdesign_xl.codes.aci318_19 import clause

CLAUSE = clause("5.3.1")
COMBINATIONS = (
    "1.4D",
    "1.2D + 1.6L + 0.5·max(Lr, S, R)",
    "1.2D + 1.6·max(Lr, S, R) + max(L, 0.5W)",
    "1.2D + W + L + 0.5·max(Lr, S, R)",
    "1.2D + E + L + 0.2S",
    "0.9D + W",
    "0.9D + E",
)


def combination_notes(source: str, earthquake: str, its_source: str) -> list[Note]:
    """For a code that has these same ones. `earthquake` says what E is."""
    both_ways = f"E{earthquake} actúa al 100 % en una dirección y al 30 % en la otra, en ambos sentidos."
    return [
        *(Note(f"Combinación {n}: {each}", source) for n, each in enumerate(COMBINATIONS, 1)),
        Note(both_ways, its_source),
    ]
