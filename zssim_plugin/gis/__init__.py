"""Reading and writing rasters, vectors and tables with GDAL. Nothing here knows of QGIS."""
