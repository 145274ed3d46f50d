"""Mexico City's complementary standard for seismic design, of 2017."""

REPLACED = (
    "La edición de 2023 sustituyó a la NTC-17, que solo sirve para revisar edificios diseñados con ella."
)


def clause(number: str) -> str:
    return f"NTC-17 {number}"
