"""Everything that works without QGIS or Qt."""
