"""The file formats that outputs are written in. Call these inside `staging.writing`."""

from __future__ import annotations

import csv
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, gdal_array, ogr

from ..core.arrays import Array, Mask, strips
from ..core.legends import Legend
from ..core.progress import Progress
from ..core.threads import threads_for
from .class_styles import set_attribute_table, set_palette
from .crs import spatial_reference
from .grid import Grid
from .rasters import KIND_TAG

RASTER_DRIVERS = {".tif": "GTiff", ".tiff": "GTiff", ".img": "HFA", ".asc": "AAIGrid"}
TABLE_DRIVERS = {".csv": "CSV", ".gpkg": "GPKG", ".xlsx": "XLSX", ".ods": "ODS"}
_NODATA = {"uint8": 255, "int16": -1, "float32": -9999.0}
_CODE_TYPES = (("uint8", 0, 254, 255), ("uint16", 0, 65534, 65535), ("int32", 1 - 2**31, 2**31 - 1, -(2**31)))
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
    codes: Sequence[int] = ()
    """If given, `values` are bytes that stand for these class codes by position, and other bytes are NoData."""
    had_palette: bool = False
    """The codes come from a file with a palette. Only then do 16-bit codes get one, for it has 65,536 entries."""
    rows_of: Callable[[slice], Array] | None = None
    """If given, it works out the values strip by strip as they are written, and `values` only has their type."""

    @classmethod
    def by_strips(cls, grid: Grid, rows_of: Callable[[slice], Array], legend: Legend, valid: Mask | None = None) -> Map:
        """A map that is never held whole. It can be written, but not drawn."""
        return cls(grid, rows_of(slice(0, 1))[:0], legend, valid, rows_of=rows_of)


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
        _write_geotiff(path, raster, driver, progress)
        return
    original = path.with_name("original.tif")
    _write_geotiff(original, raster, driver, progress)
    gdal.Translate(str(path), str(original), format=driver, callback=lambda *_: not progress.is_cancelled())
    gdal.GetDriverByName("GTiff").Delete(str(original))


def _write_geotiff(path: Path, raster: Map, final_driver: str, progress: Progress) -> None:
    grid = raster.grid
    values = raster.values.view(np.uint8) if raster.values.dtype == bool else raster.values
    codes = _code_table(raster.codes) if raster.codes else None
    dtype, nodata = (values.dtype, _NODATA[values.dtype.name]) if codes is None else (codes.dtype, float(codes[-1]))
    options = ["TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1", "BIGTIFF=IF_SAFER"] + ["PREDICTOR=3"] * (dtype.kind == "f")
    options.append(f"NUM_THREADS={threads_for(grid.cells)}")
    stored_as = gdal_array.NumericTypeCodeToGDALTypeCode(dtype.type)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), grid.columns, grid.rows, 1, stored_as, options)
    try:
        dataset.SetGeoTransform(grid.geotransform)
        if grid.crs:
            dataset.SetProjection(grid.crs)
        if raster.kind:
            dataset.SetMetadataItem(KIND_TAG, raster.kind)
        band = dataset.GetRasterBand(1)
        band.SetNoDataValue(nodata)
        if (dtype == np.uint8 and not raster.legend.smooth) or (dtype == np.uint16 and raster.had_palette):
            set_palette(band, raster.legend)
        elif raster.codes:
            set_attribute_table(band, raster.legend, final_driver)
        for rows in progress.each(strips(grid.shape, 1 << 20, _TILE)):
            strip = raster.rows_of(rows) if raster.rows_of else values[rows]
            strip = strip.astype(dtype) if codes is None else codes.take(strip)
            if raster.valid is not None and not raster.valid[rows].all():
                strip[~raster.valid[rows]] = nodata
            if strip.dtype.kind == "f":
                strip[np.isnan(strip)] = nodata
            band.WriteArray(strip, 0, rows.start)
            band.FlushCache()
    finally:
        band = dataset = None  # closes the file, which must happen before it is renamed or removed


def _code_table(codes: Sequence[int]) -> Array:
    """The code of each byte, in the smallest type that leaves a value free for NoData, which fills the rest."""
    dtype, nodata = next(
        (
            (dtype, nodata)
            for dtype, lowest, highest, nodata in _CODE_TYPES
            if lowest <= min(codes) and max(codes) <= highest
        ),
        ("float64", -1e300),
    )
    return np.array([*codes, *[nodata] * (256 - len(codes))], dtype)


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
