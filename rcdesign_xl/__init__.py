"""Earthquake-resistant reinforced-concrete design to NEC-15 and ACI 318-19.

The public Python interface is `rcdesign_xl.udfs`, `rcdesign_xl.macros` and `rcdesign_xl.cli.main`.
Every other module is private and may change.
"""

__version__ = "0.1.0"
