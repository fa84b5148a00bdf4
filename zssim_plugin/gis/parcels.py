"""The polygons of a parcel layer, cleaned and measured on the ground."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from osgeo import ogr

from ..core.arrays import Floats, Mask, count
from ..core.errors import ZssimError
from ..core.limits import available_memory
from ..core.progress import Progress
from ..core.text import quoted, tr
from ..engine.parcels import Land, whole_areas
from .align import no_overlap_error
from .calls import gdal_calls
from .crs import could_be_degrees, crs_name, in_degrees
from .grid import Grid
from .nearness import distances, estimate_pairs, inside, mostly_covered, neighbours
from .outlines import Outlines, collection
from .vectors import Features, single_parts

_FRAME_CELLS = 101
_BYTES_A_PAIR = 24
_METRIC_METRES = 500
"""Shapes this near to each other share a metric. The scale of a CRS changes by about a part in 10⁴ over it."""


def geometry_calls(name: str) -> AbstractContextManager[None]:
    """GEOS calls on the shapes of a layer."""
    return gdal_calls(
        lambda cause: tr(
            "The shapes of {name} cannot be processed: {cause}. Run Fix geometries or Snap points to grid on the "
            "layers, and try again.",
            name=quoted(name),
            cause=cause,
        )
    )


def check_room(name: str, needed_bytes: float, cure: str) -> None:
    """Refuse work on parcels that would not fit in this machine's memory."""
    available = available_memory()
    if available is not None and needed_bytes > available:
        raise ZssimError(
            tr(
                "A run on {name} needs about {needed:,.1f} GB of memory, and {available:.1f} GB is available. {cure}",
                name=quoted(name),
                needed=needed_bytes / 1e9,
                available=available / 1e9,
                cure=cure,
            )
        )


def polygons_in(geometry: ogr.Geometry) -> list[ogr.Geometry]:
    """The polygons inside any geometry."""
    return [part for part in single_parts(geometry) if part.GetDimension() == 2]


def polygons_of(features: Features) -> list[ogr.Geometry]:
    """The polygons of a layer that must have some."""
    polygons = [shape for shape in features.shapes if shape.GetDimension() == 2]
    if not polygons:
        raise ZssimError(tr("{name} has no polygons. Choose a polygon layer.", name=quoted(features.name)))
    return polygons


@lru_cache(maxsize=4096)
def _metric(frame: Grid, x: float, y: float, step: float) -> Floats:
    if frame.ground.local_crs is None:
        return frame.to_ground(np.array([1.0, 0]), np.array([0, 1.0]))
    corners = frame.to_ground(x + step * np.array([1, 0, -1, 0]), y + step * np.array([0, 1, 0, -1]))
    return (corners[:2] - corners[2:]) / (2 * step)


@dataclass(frozen=True)
class Parcels:
    """One entry for each feature of the layer, in its order."""

    name: str
    shapes: Sequence[ogr.Geometry]
    """Flat and valid, in the layer's CRS. Empty for a feature with no usable polygon."""
    repaired: Mask
    frame: Grid
    """A coarse grid over the parcels, which gives their CRS and the plane that they are measured on."""
    ground: Outlines
    areas: Floats
    """Square metres."""
    centres: Floats
    """Centroids on the ground."""

    def __len__(self) -> int:
        return len(self.shapes)

    @property
    def usable(self) -> Mask:
        """The features that have a polygon."""
        return self.areas > 0

    def hectares(self, mask: Mask) -> float:
        """The area of some of the parcels."""
        return float(self.areas[mask].sum()) / 10_000

    def metric(self, shape: ogr.Geometry) -> Floats:
        """The matrix that turns small steps in map units, around a shape, into metres: `steps @ matrix`."""
        west, east, south, north = shape.GetEnvelope()
        step = _METRIC_METRES * self.frame.step_x / self.frame.cell_width
        return _metric(
            self.frame, round((west + east) / 2 / step) * step, round((south + north) / 2 / step) * step, step
        )

    def kilometres_to(self, features: Features, progress: Progress) -> Floats:
        """From the centroid of each parcel to the nearest feature: 0 inside a polygon, and NaN without a shape."""
        paths = Outlines.of(features.shapes, progress).on_ground(self.frame, progress.part(0, 0.2))
        if not np.isfinite(paths.points).all():
            raise no_overlap_error(features.name)
        metres = np.full(len(self), np.nan)
        metres[self.usable] = distances(self.centres[self.usable], paths, progress.part(0.2, 0.8))
        if polygons := [shape for shape in features.shapes if shape.GetDimension() == 2]:
            centres = Outlines.of(self.shapes, progress).areas_and_centroids(len(self))[1]
            with geometry_calls(features.name):
                within = inside(centres[self.usable], polygons, progress.part(0.8, 1))
            metres[np.flatnonzero(self.usable)[within]] = 0
        return metres / 1000

    def covered_by(self, features: Features, progress: Progress) -> Mask:
        """The parcels that lie more than half in the polygons of a layer."""
        covered, shapes = self.usable, [self.shapes[k] for k in np.flatnonzero(self.usable)]
        with geometry_calls(features.name):
            covered[self.usable] = mostly_covered(shapes, polygons_of(features), progress)
        return covered

    def check_neighbourhood(self, known: Mask, available: Mask, metres: float) -> None:
        """Refuse a neighbourhood that holds more pairs of parcels than memory does."""
        check_room(
            self.name,
            _BYTES_A_PAIR * estimate_pairs(self.centres, self.areas, known, available, metres),
            tr("Shorten the neighbourhood distance [DISTANCE], or clip the parcels to the study area."),
        )

    def land(self, known: Mask, urban: Mask, available: Mask, metres: float, progress: Progress) -> Land:
        """The parcels as the engine takes them. Only those of a `known` state count in a neighbourhood."""
        with geometry_calls(self.name):
            matrix = neighbours(self.ground, known, available, metres, progress)
        progress.note(
            tr(
                "Within {metres:g} m of its boundary, an open parcel has {mean:,.1f} neighbours on average.",
                metres=metres,
                mean=matrix.nnz / max(count(available), 1),
            )
        )
        return Land(np.maximum(whole_areas(self.areas / 10_000), self.usable), urban, available, matrix)


def _polygon(wkb: bytes) -> tuple[ogr.Geometry, bool] | None:
    """The valid area of a geometry, as one shape, and whether it had to be repaired."""
    shape = ogr.CreateGeometryFromWkb(wkb) if wkb else None
    if shape is not None and shape.GetDimension() == 2:
        shape = shape.GetLinearGeometry(1) if shape.HasCurveGeometry() else shape
        shape.FlattenTo2D()
        if shape.GetGeometryType() not in (ogr.wkbPolygon, ogr.wkbMultiPolygon):
            shape = collection(ogr.wkbMultiPolygon, polygons_in(shape))
        if shape.IsValid():
            return shape, False
        shape.CloseRings()
        if np.isfinite(shape.GetArea()) and (mended := _mend(shape)):
            return mended, True
    return None


def _mend(shape: ogr.Geometry) -> ogr.Geometry | None:
    """Parts are mended one by one and then united, or land that two of them cover would become a hole."""
    mended = filter(None, (part.MakeValid() for part in single_parts(shape)))
    parts = [polygon for part in mended for polygon in polygons_in(part)]
    return collection(ogr.wkbMultiPolygon, parts).UnionCascaded() if parts else None


def _frame(points: Floats, crs: str) -> Grid:
    """A grid over the bulk of the points. A few that lie astray must not move the plane of measurement."""
    (west, south), (east, north) = np.quantile(points[:: len(points) // 100_000 + 1], [0.01, 0.99], axis=0).tolist()
    least = 1e-3 if in_degrees(crs) else 100
    steps = (max(size, least) / _FRAME_CELLS for size in (east - west, north - south))
    return Grid(_FRAME_CELLS, _FRAME_CELLS, west, north, next(steps), next(steps), crs)


def read_parcels(name: str, crs: str, geometries: Sequence[bytes], progress: Progress) -> Parcels:
    """Clean and measure the WKB of each feature."""
    cleaned = [(ogr.Geometry(ogr.wkbMultiPolygon), False)] * len(geometries)
    with gdal_calls(None):
        for position, wkb in enumerate(progress.part(0, 0.7).each(geometries)):
            with suppress(RuntimeError):  # GDAL raises if another plugin has told it to
                cleaned[position] = _polygon(wkb) or cleaned[position]
    shapes = [shape for shape, _ in cleaned]
    outlines = Outlines.of(shapes, progress)
    if not len(outlines.points):
        raise ZssimError(
            tr(
                "{name} has no feature with a usable polygon ({skipped:,} skipped). Choose a polygon layer, and check "
                "its filter and its selection.",
                name=quoted(name),
                skipped=len(geometries),
            )
        )
    frame = _frame(outlines.points, crs)
    is_misplaced = in_degrees(crs) and not (could_be_degrees(frame.bounds) and frame.ground.local_crs)
    ground = outlines if is_misplaced else outlines.on_ground(frame, progress.part(0.7, 1))
    if is_misplaced or not np.isfinite(ground.points).all():
        raise ZssimError(
            tr(
                "{name} has coordinates that cannot be in {crs}. Set its CRS under Layer Properties ▸ Source, or "
                "delete the features that lie astray.",
                name=quoted(name),
                crs=crs_name(crs),
            )
        )
    repaired = np.array([was_invalid for _, was_invalid in cleaned])
    parcels = Parcels(name, shapes, repaired, frame, ground, *ground.areas_and_centroids(len(shapes)))
    _describe(parcels, progress)
    return parcels


def _describe(parcels: Parcels, progress: Progress) -> None:
    progress.note(
        tr(
            "{name}: {parcels:,} parcels of {hectares:,.2f} ha in all, {crs}.",
            name=quoted(parcels.name),
            parcels=count(parcels.usable),
            hectares=parcels.hectares(parcels.usable),
            crs=crs_name(parcels.frame.crs),
        )
    )
    if parcels.frame.ground.local_crs:
        progress.note(tr("Map units are not true metres here, so distances and areas are measured on the ground."))
    if parcels.repaired.any() or not parcels.usable.all():
        progress.warn(
            tr(
                "{name}: {repaired:,} invalid polygons were repaired, and {skipped:,} features have no usable polygon. "
                "Those take no part, but stay in the output.",
                name=quoted(parcels.name),
                repaired=count(parcels.repaired),
                skipped=count(~parcels.usable),
            )
        )
