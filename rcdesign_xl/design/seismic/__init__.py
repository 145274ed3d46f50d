"""The seismic chain: building, spectrum, base shear and drift. Storeys run from the roof down."""
