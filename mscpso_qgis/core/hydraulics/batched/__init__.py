"""Newton's method on loop flows, for hundreds of designs in each NumPy operation."""
