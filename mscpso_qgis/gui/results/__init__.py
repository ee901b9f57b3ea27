"""The page that shows and compares runs."""
