"""ACI 318-19 with its SI coefficients: N, mm and MPa, normal-weight concrete (λ = 1)."""


def clause(number: str) -> str:
    return f"ACI 318-19 {number}"
