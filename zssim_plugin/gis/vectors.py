"""Features as plain OGR geometry in the CRS of the grid, and their cells."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr

from ..core.arrays import Array, Mask, strips
from ..core.errors import ZssimError
from ..core.progress import Progress
from ..core.text import quoted, tr
from .align import check_comparable, in_memory, no_overlap_error
from .calls import gdal_calls, reading
from .crs import same_crs, spatial_reference, transformation
from .grid import Grid

_NEAR_METRES = 10_000


@dataclass(frozen=True)
class Features:
    """Single points, lines and polygons, flat and valid, each with the class of the feature that it came from."""

    name: str
    shapes: tuple[ogr.Geometry, ...]
    labels: tuple[str, ...]

    def labelled(self, labels: Iterable[str]) -> Features:
        """Those that have one of these labels."""
        wanted = set(labels)
        kept = [position for position, label in enumerate(self.labels) if label in wanted]
        return Features(self.name, tuple(self.shapes[k] for k in kept), tuple(self.labels[k] for k in kept))


def read_features(
    name: str, crs: str, records: Iterable[tuple[bytes, str]], grid: Grid, progress: Progress
) -> Features:
    """Clean the (WKB, label) records of a layer, and carry them into the grid's CRS."""
    check_comparable(name, crs, grid)
    shapes, labels, used, skipped, repaired = [], [], 0, 0, 0
    reprojection = None if same_crs(crs, grid.crs) else transformation(crs, grid.crs)
    if reprojection:
        progress.note(tr("{name} was reprojected to the CRS of the map.", name=quoted(name)))
    for wkb, label in records:
        progress.check()
        parts: list[ogr.Geometry] = []
        with gdal_calls(None):
            parts, was_invalid = _clean(wkb, reprojection)
            repaired += was_invalid
        shapes += parts
        labels += [label] * len(parts)
        used += bool(parts)
        skipped += not parts
    if not used:
        raise ZssimError(
            tr(
                "{name} has no feature with a usable geometry ({skipped:,} skipped). Check its filter, its selection "
                "and its CRS.",
                name=quoted(name),
                skipped=skipped,
            )
        )
    progress.note(tr("{name}: {used:,} features read.", name=quoted(name), used=used))
    if skipped or repaired:
        progress.warn(
            tr(
                "{name}: {skipped:,} features were skipped for a null or unusable geometry, and {repaired:,} were "
                "repaired.",
                name=quoted(name),
                skipped=skipped,
                repaired=repaired,
            )
        )
    return Features(name, tuple(shapes), tuple(labels))


def _clean(wkb: bytes, reprojection: osr.CoordinateTransformation | None) -> tuple[list[ogr.Geometry], bool]:
    geometry = ogr.CreateGeometryFromWkb(wkb) if wkb else None
    if geometry is None or geometry.IsEmpty():
        return [], False
    geometry = geometry.GetLinearGeometry(1)
    geometry.FlattenTo2D()
    if not np.isfinite(geometry.GetEnvelope()).all():
        return [], False
    invalid = geometry.GetDimension() == 2 and not geometry.IsValid()
    if invalid:
        geometry = geometry.MakeValid()
    if reprojection:
        west, east, south, north = geometry.GetEnvelope()
        if geometry.GetDimension() and (extent := max(east - west, north - south)):
            geometry.Segmentize(extent / 16)  # a long straight line bends in another projection
        if geometry.Transform(reprojection):
            return [], False
    return list(single_parts(geometry)), invalid


def single_parts(geometry: ogr.Geometry) -> Iterator[ogr.Geometry]:
    """Copies of the points, lines and polygons inside any geometry."""
    if ogr.GT_Flatten(geometry.GetGeometryType()) in (ogr.wkbPoint, ogr.wkbLineString, ogr.wkbPolygon):
        if not geometry.IsEmpty():
            yield geometry.Clone()
    else:
        for part in range(geometry.GetGeometryCount()):
            yield from single_parts(geometry.GetGeometryRef(part))


def check_nearby(features: Features, grid: Grid, metres: float | None = None) -> None:
    """Refuse features that all lie more than `metres` outside the map: by default 10 km, or the map's width if more."""
    if metres is None:
        metres = max(_NEAR_METRES, grid.columns * grid.cell_width, grid.rows * grid.cell_height)
    west, south, east, north = grid.bounds
    across, down = metres / grid.cell_width * grid.step_x, metres / grid.cell_height * grid.step_y
    left, right, bottom, top = np.array([shape.GetEnvelope() for shape in features.shapes]).T
    if not (
        (right >= west - across) & (left <= east + across) & (top >= south - down) & (bottom <= north + down)
    ).any():
        raise no_overlap_error(features.name)


def burn(shapes: Sequence[ogr.Geometry], grid: Grid, progress: Progress) -> Mask:
    """The cells whose middle lies in a polygon, and those that a line or a point falls in."""
    cells = np.zeros(grid.shape, np.uint8)
    _rasterise(shapes, cells, grid, progress, burn_values=[1])
    return cells.view(bool)


def burn_numbers(shapes: Sequence[ogr.Geometry], grid: Grid, progress: Progress) -> Array:
    """For each cell, the position of the last shape that covers it, or −1."""
    cells = np.full(grid.shape, -1, np.int32)
    _rasterise(shapes, cells, grid, progress, options=["ATTRIBUTE=number"])
    return cells


def _rasterise(shapes: Sequence[ogr.Geometry], cells: Array, grid: Grid, progress: Progress, **how: Any) -> None:
    with gdal_calls(
        lambda cause: tr("The features cannot be laid on the grid: {cause}. Run Fix geometries.", cause=cause)
    ):
        store = (ogr.GetDriverByName("Memory") or ogr.GetDriverByName("MEM")).CreateDataSource("")
        layer = store.CreateLayer("shapes", spatial_reference(grid.crs) if grid.crs else None)
        layer.CreateField(ogr.FieldDefn("number", ogr.OFTInteger))
        for number, shape in enumerate(shapes):
            progress.check()
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(shape)
            feature.SetField(0, number)
            layer.CreateFeature(feature)
        for rows in progress.each(strips(grid.shape, 1 << 24)):
            target = in_memory(cells[rows], grid.window(rows))
            gdal.RasterizeLayer(target, [1], layer, **how)
            target.FlushCache()


def check_shapefile(path: str, name: str) -> None:
    """Refuse a shapefile that is shorter than its header says. OGR would give the lost features a null geometry."""
    if path.lower().endswith(".shp") and os.path.isfile(path):
        with reading(name), open(path, "rb") as file:
            if os.path.getsize(path) < 2 * int.from_bytes(file.read(28)[24:], "big"):
                raise OSError(tr("it ends before its last feature"))
