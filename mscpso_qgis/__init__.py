"""MSC-PSO for QGIS: least-cost pipe diameters for water distribution networks."""
