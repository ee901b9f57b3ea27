"""Between the elements that were read and a WNTR model, both ways."""
