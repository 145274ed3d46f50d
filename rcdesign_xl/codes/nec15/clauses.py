"""How NEC-15's chapters are cited."""


def ds(number: str) -> str:
    return f"NEC-SE-DS {number}"


def cg(number: str) -> str:
    return f"NEC-SE-CG {number}"
