"""Writers of the INP file, the tables and the report."""
