"""What the seismic codes share, and the interface that each one fills. Storeys run from the roof down."""
