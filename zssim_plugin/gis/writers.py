"""The file formats that outputs are written in. Call these inside `staging.writing`."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, gdal_array, ogr

from ..core.arrays import Array, Mask, strips
from ..core.legends import Legend, rgb
from ..core.progress import Progress
from .crs import spatial_reference
from .grid import Grid
from .rasters import KIND_TAG

RASTER_DRIVERS = {".tif": "GTiff", ".tiff": "GTiff", ".img": "HFA", ".asc": "AAIGrid"}
TABLE_DRIVERS = {".csv": "CSV", ".gpkg": "GPKG", ".xlsx": "XLSX", ".ods": "ODS"}
_NODATA = {"uint8": 255, "int16": -1, "float32": -9999.0}
_TILE = 256


@dataclass(frozen=True)
class Map:
    """An array that is ready to be written and shown."""

    grid: Grid
    values: Array
    """Booleans, bytes, 16-bit integers or 32-bit floats."""
    legend: Legend
    valid: Mask | None = None
    kind: str = ""


@dataclass(frozen=True)
class Records:
    """A table, or with `shapes` a vector layer, that is ready to be written."""

    columns: Sequence[str]
    rows: Sequence[Sequence[Any]]
    shapes: Sequence[ogr.Geometry] = field(default=())
    crs: str = ""


def write_raster(path: Path, raster: Map, progress: Progress) -> None:
    """Write a tiled, compressed GeoTIFF, and convert it if the name asks for another format."""
    driver = RASTER_DRIVERS[path.suffix.lower()]
    if driver == "GTiff":
        _write_geotiff(path, raster, progress)
        return
    original = path.with_name("original.tif")
    _write_geotiff(original, raster, progress)
    gdal.Translate(str(path), str(original), format=driver, callback=lambda *_: not progress.is_cancelled())
    gdal.GetDriverByName("GTiff").Delete(str(original))


def _write_geotiff(path: Path, raster: Map, progress: Progress) -> None:
    grid = raster.grid
    values = raster.values.view(np.uint8) if raster.values.dtype == bool else raster.values
    options = ["TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1", "BIGTIFF=IF_SAFER"] + ["PREDICTOR=3"] * (
        values.dtype.kind == "f"
    )
    stored_as = gdal_array.NumericTypeCodeToGDALTypeCode(values.dtype.type)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), grid.columns, grid.rows, 1, stored_as, options)
    try:
        dataset.SetGeoTransform(grid.geotransform)
        if grid.crs:
            dataset.SetProjection(grid.crs)
        if raster.kind:
            dataset.SetMetadataItem(KIND_TAG, raster.kind)
        band, nodata = dataset.GetRasterBand(1), _NODATA[values.dtype.name]
        band.SetNoDataValue(nodata)
        if values.dtype == np.uint8 and not raster.legend.smooth:
            _set_palette(band, raster.legend)
        for rows in progress.each(strips(grid.shape, 1 << 20, _TILE)):
            strip = values[rows].copy()
            if raster.valid is not None:
                strip[~raster.valid[rows]] = nodata
            if strip.dtype.kind == "f":
                strip[np.isnan(strip)] = nodata
            band.WriteArray(strip, 0, rows.start)
            band.FlushCache()
    finally:
        band = dataset = None  # closes the file, which must happen before it is renamed or removed


def _set_palette(band: gdal.Band, legend: Legend) -> None:
    """Colours and class names in the file itself, for those who open it without the plugin."""
    palette, labels = gdal.ColorTable(), {int(entry.value): entry.label for entry in legend.entries}
    for entry in legend.entries:
        palette.SetColorEntry(int(entry.value), (*rgb(entry.colour), 255))
    band.SetColorTable(palette)
    band.SetCategoryNames([labels.get(code, "") for code in range(max(labels) + 1)])


def write_records(path: Path, records: Records) -> None:
    """Write a table or a vector layer."""
    driver = TABLE_DRIVERS[path.suffix.lower()]
    if driver == "CSV":
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([_csv_cell(cell) for cell in row] for row in (records.columns, *records.rows))
        return
    store = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    try:
        shape_type = records.shapes[0].GetGeometryType() if records.shapes else ogr.wkbNone
        layer = store.CreateLayer(path.stem, spatial_reference(records.crs) if records.crs else None, shape_type)
        for position, column in enumerate(records.columns):
            layer.CreateField(ogr.FieldDefn(column, _field_type(row[position] for row in records.rows)))
        layer.StartTransaction()
        for number, row in enumerate(records.rows):
            feature = ogr.Feature(layer.GetLayerDefn())
            for position, cell in enumerate(row):
                if cell is not None:
                    feature.SetField(position, cell)
            if records.shapes:
                feature.SetGeometry(records.shapes[number])
            layer.CreateFeature(feature)
        layer.CommitTransaction()
    finally:
        feature = layer = store = None  # closes the file


def _field_type(cells: Iterable[Any]) -> int:
    types = {type(cell) for cell in cells if cell is not None}
    return int(ogr.OFTString if str in types else ogr.OFTInteger64 if types == {int} else ogr.OFTReal)


def _csv_cell(cell: Any) -> Any:
    """Text that a spreadsheet would run as a formula gets an apostrophe. Numbers lose their binary noise."""
    if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")):
        return "'" + cell
    if isinstance(cell, float):
        text = f"{cell:.12g}"
        return text if "." in text or "e" in text else text + ".0"
    return cell
