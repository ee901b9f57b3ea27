"""The largest inputs that are accepted. Each is far above real use, and is checked before memory is spent."""

MAX_INP_BYTES = 200 * 1024 * 1024
MAX_TABLE_BYTES = 50 * 1024 * 1024
MAX_TABLE_ROWS = 500_000
MAX_LINKS = 200_000
MAX_CATALOG_ROWS = 500
MAX_LOAD_CASES = 20_000
MAX_PIPE_CHOICES = 10_000_000  # pipes to size times the sizes each may take
MAX_SWARM_CELLS = 50_000_000  # particles in all swarms times pipes to size
MAX_PERIOD_CELLS = 200_000_000  # time steps times nodes and links
