"""Scripts for building, installing and translating the plugin."""
