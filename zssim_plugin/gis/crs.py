"""Coordinate systems, held as WKT. The empty text is a plane in metres whose place on Earth is unknown."""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from osgeo import osr

from ..core.arrays import Floats
from ..core.text import tr
from .calls import gdal_calls


def spatial_reference(wkt: str) -> osr.SpatialReference:
    """The CRS for OGR, with x east and y north whatever the authority says."""
    reference = osr.SpatialReference()
    reference.SetFromUserInput(wkt)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


@lru_cache(maxsize=64)
def is_placed(wkt: str) -> bool:
    """Whether the CRS ties coordinates to the Earth. GeoPackages have stand-ins for a missing CRS, which do not."""
    if not wkt:
        return False
    reference = spatial_reference(wkt)
    return bool(reference.IsGeographic() or reference.IsProjected()) and not crs_name(wkt).lower().startswith(
        "undefined"
    )


@lru_cache(maxsize=64)
def same_crs(first: str, second: str) -> bool:
    """Whether coordinates mean the same in both."""
    if not first or not second:
        return first == second
    return first == second or bool(spatial_reference(first).IsSame(spatial_reference(second)))


def in_degrees(wkt: str) -> bool:
    """Whether coordinates are longitude and latitude."""
    return bool(wkt) and bool(spatial_reference(wkt).IsGeographic())


def could_be_degrees(bounds: tuple[float, float, float, float]) -> bool:
    """Whether a west, south, east and north lie within the range of longitude and latitude."""
    west, south, east, north = bounds
    return west >= -361 and east <= 361 and south >= -91 and north <= 91


def metres_per_unit(wkt: str) -> float:
    """The length of one map unit, for a CRS that is not in degrees."""
    return float(spatial_reference(wkt).GetLinearUnits()) if wkt else 1.0


def crs_name(wkt: str) -> str:
    """A short name, for the log."""
    return str(spatial_reference(wkt).GetName()) if wkt else tr("no CRS")


def transform(x: Floats, y: Floats, source: str, target: str) -> Floats:
    """The x and the y of points in another CRS, stacked. They are infinite where that CRS does not reach."""
    points = np.column_stack([np.ravel(x), np.ravel(y)]).astype(float)
    moved = np.full(points.shape, np.inf)
    with gdal_calls(None):
        moved = np.array(transformation(source, target).TransformPoints(points.tolist())).reshape(-1, 3)[:, :2]
    return moved.T.reshape(2, *np.shape(x))


def transformation(source: str, target: str) -> osr.CoordinateTransformation:
    """A new transformation, since one must not be shared between threads."""
    return osr.CoordinateTransformation(spatial_reference(source), spatial_reference(target))
