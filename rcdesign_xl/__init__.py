"""Earthquake-resistant reinforced-concrete design to ACI 318-19, with NEC-15, NSR-10 or NTC-17.

The public Python interface is `rcdesign_xl.udfs`, `rcdesign_xl.macros` and `rcdesign_xl.cli.main`.
Every other module is private and may change.
"""

__version__ = "0.1.0"
