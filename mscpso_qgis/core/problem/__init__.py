"""The frozen description of a sizing problem. `problem` puts it together."""
