"""The frozen description of a sizing problem and of its result."""
