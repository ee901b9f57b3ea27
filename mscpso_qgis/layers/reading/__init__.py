"""Features to a model, and a model to features that read back as the same model."""
