"""What the geometry says: places, connections and lengths. `topology` connects the links."""
