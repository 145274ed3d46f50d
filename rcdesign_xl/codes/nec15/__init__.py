"""NEC-15: NEC-SE-DS of December 2014, with NEC-SE-CG and NEC-SE-HM."""
