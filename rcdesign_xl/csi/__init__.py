"""SAP2000 and ETABS exports to tidy tables, in N, mm and s and with the programs' own signs."""
