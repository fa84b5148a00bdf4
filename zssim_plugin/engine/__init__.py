"""The models, on arrays. Nothing here knows of files, layers or QGIS."""
