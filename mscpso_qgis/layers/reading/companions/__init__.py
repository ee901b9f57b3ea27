"""What lies beside the given layers, in their folder, GeoPackage or project, and belongs to the network."""
