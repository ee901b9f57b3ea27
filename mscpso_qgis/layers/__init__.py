"""Layers to a model, and results to layers."""
