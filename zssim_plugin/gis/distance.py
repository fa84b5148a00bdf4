"""Distance on the ground from the middle of each cell to the nearest feature, inside the map or outside it.

Features are measured as they are drawn, not as cells.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from osgeo import ogr

from ..core.arrays import Floats, Mask, strips, with_margin
from ..core.progress import Progress
from ..core.threads import in_order, threads_for
from ..engine.segments import TILE, NearestSegment, split
from .crs import metres_per_unit, same_crs, transform
from .grid import Grid
from .vectors import Features, burn, check_nearby

_LATTICE = 4
"""Where the map is not in true metres, every so many cells one is projected, and the rest are interpolated."""


@dataclass(frozen=True)
class Targets:
    """What distances are measured to: segments in ground metres, and the cells that lie inside an area."""

    starts: Floats
    ends: Floats
    inside: Mask | None = None


def feature_targets(features: Features, grid: Grid, progress: Progress) -> Targets:
    """The outlines of features. A point is a segment of no length."""
    lines = [np.array(line.GetPoints())[:, :2] for shape in features.shapes for line in _outlines(shape)]
    starts = np.concatenate([line[: max(1, len(line) - 1)] for line in lines])
    ends = np.concatenate([line[min(1, len(line) - 1) :] for line in lines])
    if grid.ground.local_crs:  # a straight line on this map is bent on the ground
        _, starts, ends = split(starts, ends, np.minimum(np.hypot(*(ends - starts).T) / (16 * grid.step_y), 1000))
    starts, ends = grid.to_ground(*starts.T), grid.to_ground(*ends.T)
    placed = np.isfinite(starts + ends).all(axis=1)
    polygons = [shape for shape in features.shapes if shape.GetDimension() == 2]
    return Targets(starts[placed], ends[placed], burn(polygons, grid, progress.still()) if polygons else None)


def _outlines(shape: ogr.Geometry) -> list[ogr.Geometry]:
    return [shape.GetGeometryRef(ring) for ring in range(shape.GetGeometryCount())] or [shape]


def cell_targets(present: Mask, source: Grid, inside: Mask, grid: Grid, progress: Progress) -> Targets:
    """The middles of the edge cells of `present`, which lies on `source`. `inside` is the same land on `grid`."""
    found = []
    for rows in strips(source.shape, 1 << 20):
        progress.check()
        wide, inner = with_margin(rows, 1, source.rows)
        padded = np.pad(present[wide], 1)
        enclosed = padded[:-2, 1:-1] & padded[2:, 1:-1] & padded[1:-1, :-2] & padded[1:-1, 2:]
        down, across = np.divmod(np.flatnonzero((present[wide] > enclosed)[inner]), source.columns)
        if not down.size:
            continue
        x, y = source.centres(down + rows.start, across)
        if not same_crs(source.crs, grid.crs):
            x, y = transform(x, y, source.crs, grid.crs)
        points = grid.to_ground(x, y)
        found.append(points[np.isfinite(points).all(axis=1)])
    points = np.concatenate(found)
    return Targets(points, points, inside)


def distance_strips(targets: Targets, grid: Grid, progress: Progress) -> Iterator[tuple[slice, Floats]]:
    """The metres to the nearest target, strip by strip."""
    cell = min(grid.cell_width, grid.cell_height)
    nearest = progress.wait_for(lambda: NearestSegment(targets.starts, targets.ends, cell))
    bands = strips(grid.shape, 0, TILE)
    found = in_order(
        lambda rows: nearest.distances(*_on_the_ground(grid, rows), progress), bands, threads_for(grid.cells)
    )
    for rows, metres in zip(progress.each(bands), found):
        if targets.inside is not None:
            metres[targets.inside[rows]] = 0
        for part in strips(metres.shape, 1 << 16):  # so that the caller's arithmetic stays in the cache
            yield slice(rows.start + part.start, rows.start + part.stop), metres[part]


def _on_the_ground(grid: Grid, rows: slice) -> tuple[Floats, Floats]:
    """The x and the y of the middle of each cell of some rows, in metres."""
    if grid.ground.local_crs is None:
        x, y = grid.centres(np.arange(rows.start, rows.stop)[:, None], np.arange(grid.columns))
        x, y = np.broadcast_arrays(x * metres_per_unit(grid.crs), y * metres_per_unit(grid.crs))
        return x, y
    down, across = np.mgrid[rows.start : rows.stop + _LATTICE : _LATTICE, : grid.columns + _LATTICE : _LATTICE]
    points = grid.to_ground(*grid.centres(down.ravel(), across.ravel()))
    lattice = np.nan_to_num(points, posinf=1e12, neginf=1e12).reshape(*down.shape, 2)
    points = _refine(_refine(lattice, rows.stop - rows.start).swapaxes(0, 1), grid.columns).swapaxes(0, 1)
    return points[..., 0], points[..., 1]


def _refine(lattice: Floats, length: int) -> Floats:
    """Interpolate along the first axis, which spares projecting every cell."""
    before, offset = np.divmod(np.arange(length), _LATTICE)
    return lattice[before] + (lattice[before + 1] - lattice[before]) * (offset / _LATTICE)[:, None, None]


def distances(targets: Targets, grid: Grid, progress: Progress) -> Floats:
    """The metres to the nearest target, for the whole map."""
    result = np.empty(grid.shape, np.float32)
    for rows, metres in distance_strips(targets, grid, progress):
        result[rows] = metres
    return result


def within(targets: Targets, metres: float, grid: Grid, progress: Progress) -> Mask:
    """The cells whose middle is at most `metres` from a target."""
    result = np.empty(grid.shape, bool)
    for rows, distance in distance_strips(targets, grid, progress):
        result[rows] = distance <= metres + 1e-6
    return result


def covered(features: Features, metres: float, grid: Grid, progress: Progress) -> Mask:
    """The cells that features cover, with a buffer of `metres`. Features that cannot reach the map are an error."""
    check_nearby(features, grid, metres)
    cells = burn(features.shapes, grid, progress.part(0, 0.1))
    if metres:
        cells |= within(feature_targets(features, grid, progress), metres, grid, progress.part(0.1, 1))
    return cells
