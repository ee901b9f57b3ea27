"""`python -m mscpso_qgis` is the `mscpso` command."""

from .cli import main

raise SystemExit(main())
