"""Where NEC-SE-HM is stricter than ACI 318-19, and the bars on sale in Ecuador."""

from rcdesign_xl.rule import rule
from rcdesign_xl.units import Percent, Ratio, Stress

BARS = (8.0, 10.0, 12.0, 14.0, 16.0, 18.0, 20.0, 22.0, 25.0, 28.0, 32.0, 36.0)

BEAM_CLAUSE = "NEC-SE-HM 4.2"
BEAM_MIN_WIDTH = 250.0
CANTILEVER_CLAUSE = "NEC-SE-DS 3.4.4"

COLUMN_CLAUSE = "NEC-SE-HM 4.3"
COLUMN_MAX_RHO = 0.03
COLUMN_MAX_HOOP_SPACING = 100.0  # within ℓo
COLUMN_MIN_HOOP = 10.0

# Still to be confirmed against the printed code, so passing it is a warning and not a failure.
WALL_CLAUSE = "NEC-SE-HM"
WALL_MAX_WEB_SPACING = 250.0


@rule(BEAM_CLAUSE, "ρb", "Cuantía balanceada", "0.85·{beta1}·{fc}/{fy}·600 MPa/(600 MPa + {fy})")
def balanced_ratio(beta1: Ratio, fc: Stress, fy: Stress) -> Percent:
    return 0.85 * beta1 * fc / fy * 600 / (600 + fy)


@rule(BEAM_CLAUSE, "ρmáx", "Cuantía máxima de la NEC", "0.5·{rho_b}")
def beam_max_ratio(rho_b: Percent) -> Percent:
    return 0.5 * rho_b
