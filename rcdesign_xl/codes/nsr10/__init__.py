"""Colombia's NSR-10, title A."""


def clause(number: str) -> str:
    return f"NSR-10 {number}"
