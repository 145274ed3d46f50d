"""Importing this module imports xlwings without the libraries that it would load just for being there.

They take over a second on every click. Afterwards they can be imported as usual.
"""

import sys

_UNWANTED = ("pandas", "matplotlib", "PIL", "plotly", "polars", "xlwings.pro")

_held_back = [name for name in _UNWANTED if name not in sys.modules]
# A None there makes an import fail at once.
sys.modules.update(dict.fromkeys(_held_back))  # type: ignore[arg-type]
try:
    import xlwings
finally:
    for _name in _held_back:
        del sys.modules[_name]

__all__ = ["xlwings"]
