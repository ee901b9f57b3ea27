"""The WNTR model of an INP file, and the way back. Importing the modules here imports WNTR, which is slow.

WNTR's own reader and writer refuse, round or misread parts of valid files, so neither is used.
"""
