"""The bridge to QGIS Processing: the only package that imports QGIS."""
