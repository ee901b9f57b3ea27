"""What the geometry says: places, connections and lengths. `topology` connects the `draft` step by step."""
