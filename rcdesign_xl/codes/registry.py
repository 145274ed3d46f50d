"""The one place that knows which seismic codes there are. The first is the default."""

from rcdesign_xl.codes.nec15.code import CODE as NEC15
from rcdesign_xl.codes.nsr10.code import CODE as NSR10
from rcdesign_xl.codes.ntc17.code import CODE as NTC17

CODES = {code.key: code for code in (NEC15, NSR10, NTC17)}
DEFAULT_CODE = NEC15
