"""Strength load combinations (NEC-SE-CG 3.4.3)."""

COMBINATIONS = (
    "1.4D",
    "1.2D + 1.6L + 0.5·max(Lr, S, R)",
    "1.2D + 1.6·max(Lr, S, R) + max(L, 0.5W)",
    "1.2D + W + L + 0.5·max(Lr, S, R)",
    "1.2D + E + L + 0.2S",
    "0.9D + W",
    "0.9D + E",
)
