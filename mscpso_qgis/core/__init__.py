"""Everything that works without QGIS or Qt. `run` is the outline.

`inputs` reads a `problem`, `search` solves it on `hydraulics`, `review` certifies the design and says what
an engineer should know of it, and `outputs` writes the `result`.
"""
