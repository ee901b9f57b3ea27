"""The toolbar dialog."""
