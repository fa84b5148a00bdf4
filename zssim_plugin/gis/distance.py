"""Distance on the ground from the middle of each cell to the nearest feature, inside the map or outside it.

Features are measured as they are drawn, not as cells. A k-d tree over short pieces of them finds the nearest
segment, and the distance to that segment is exact. Most cells are spared the tree: where the four lattice points
around a cell have their nearest points close together, the cell tries only those four segments. Either way the result
is within a quarter of a cell.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from osgeo import ogr
from scipy import ndimage
from scipy.spatial import cKDTree

from ..core.arrays import Array, Floats, Mask, strips, with_margin
from ..core.progress import Progress
from .crs import same_crs, transform
from .grid import Grid
from .vectors import Features, burn, check_nearby

_LATTICE = 4
_CORNERS = ((0, 0), (0, 1), (1, 0), (1, 1))
_AGREEMENT = 1 / 8
"""With the four nearest points this close, as a share of the distance, the error is under a fifth of a cell."""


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
        _, starts, ends = _split(starts, ends, np.minimum(np.hypot(*(ends - starts).T) / (16 * grid.step_y), 1000))
    starts, ends = grid.to_ground(*starts.T), grid.to_ground(*ends.T)
    placed = np.isfinite(starts + ends).all(axis=1)
    polygons = [shape for shape in features.shapes if shape.GetDimension() == 2]
    return Targets(starts[placed], ends[placed], burn(polygons, grid, progress.still()) if polygons else None)


def _outlines(shape: ogr.Geometry) -> list[ogr.Geometry]:
    return [shape.GetGeometryRef(ring) for ring in range(shape.GetGeometryCount())] or [shape]


def cell_targets(present: Mask, source: Grid, inside: Mask, grid: Grid, progress: Progress) -> Targets:
    """The middles of the edge cells of `present`, which lies on `source`. `inside` is the same land on `grid`."""
    found = []
    for rows in strips(source.shape, 1 << 22):
        progress.check()
        wide, inner = with_margin(rows, 1, source.rows)
        found.append(
            np.argwhere((present[wide] > ndimage.binary_erosion(present[wide]))[inner]) + np.array([rows.start, 0])
        )
    x, y = source.centres(*np.concatenate(found).T)
    if not same_crs(source.crs, grid.crs):
        x, y = transform(x, y, source.crs, grid.crs)
    points = grid.to_ground(x, y)
    points = points[np.isfinite(points).all(axis=1)]
    return Targets(points, points, inside)


def _split(starts: Floats, ends: Floats, pieces: Floats) -> tuple[Array, Floats, Floats]:
    """Cut each segment into equal pieces: the segment that each piece is from, its start and its end."""
    counts = np.maximum(np.ceil(pieces), 1).astype(np.int64)
    parents = np.repeat(np.arange(len(starts)), counts)
    order = np.arange(len(parents)) - np.repeat(np.cumsum(counts) - counts, counts)
    step = ((ends - starts) / counts[:, None])[parents]
    first = starts[parents] + step * order[:, None]
    return parents, first, first + step


class _Nearest:
    """Finds the nearest segment, and measures the distance to it."""

    def __init__(self, targets: Targets, cell: float, middle: Floats, radius: float) -> None:
        self._x, self._y = np.ascontiguousarray(targets.starts.T)
        self._dx, self._dy = np.ascontiguousarray((targets.ends - targets.starts).T)
        lengths = np.hypot(self._dx, self._dy)
        self._inverse = 1 / np.maximum(lengths**2, 1e-12)
        beyond = np.maximum(self.metres(middle[0], middle[1], np.arange(len(lengths))) - radius, 0)
        spacing = np.maximum(cell / 2, np.sqrt(beyond * cell))  # far from the map, long pieces are as exact
        self._parents, first, last = _split(targets.starts, targets.ends, lengths / spacing)
        self._tree = cKDTree((first + last) / 2, balanced_tree=False)

    def segment(self, points: Floats) -> Array:
        return self._parents[self._tree.query(points)[1]]

    def offset(self, x: Floats, y: Floats, segments: Array) -> tuple[Floats, Floats]:
        """How far east and north each point is from the nearest point of its segment."""
        east, north, dx, dy = x - self._x[segments], y - self._y[segments], self._dx[segments], self._dy[segments]
        along = np.clip((east * dx + north * dy) * self._inverse[segments], 0, 1)
        return east - along * dx, north - along * dy

    def metres(self, x: Floats, y: Floats, segments: Array) -> Floats:
        east, north = self.offset(x, y, segments)
        return np.sqrt(east * east + north * north)

    def doubtful(self, lattice: Floats, segments: Array) -> Mask:
        """The squares of a lattice in which another segment than those of the corners may be much nearer."""
        offsets = np.stack(self.offset(lattice[..., 0], lattice[..., 1], segments), axis=-1)
        corners = [(slice(down, down - 1 or None), slice(right, right - 1 or None)) for down, right in _CORNERS]
        spread = np.linalg.norm(np.ptp([(lattice - offsets)[corner] for corner in corners], axis=0), axis=-1)
        return spread > _AGREEMENT * np.min([np.linalg.norm(offsets[corner], axis=-1) for corner in corners], axis=0)


def distance_strips(targets: Targets, grid: Grid, progress: Progress) -> Iterator[tuple[slice, Floats]]:
    """The metres to the nearest target, strip by strip."""

    def ground(rows: Array, columns: Array) -> Floats:
        x, y = grid.centres(*np.meshgrid(rows, columns, indexing="ij"))
        return np.nan_to_num(grid.to_ground(x.ravel(), y.ravel()), posinf=1e12, neginf=1e12).reshape(*x.shape, 2)

    cell = min(grid.cell_width, grid.cell_height)
    middle = ground(np.array([grid.rows / 2]), np.array([grid.columns / 2]))[0, 0]
    radius = np.hypot(grid.rows * grid.cell_height, grid.columns * grid.cell_width) / 2
    nearest = progress.wait_for(lambda: _Nearest(targets, cell, middle, radius))
    columns = np.arange(grid.columns)
    for rows in progress.each(strips(grid.shape, 1 << 17, _LATTICE)):
        numbers = np.arange(rows.stop - rows.start)
        lattice = ground(
            np.arange(rows.start, rows.stop + _LATTICE, _LATTICE), np.arange(0, grid.columns + _LATTICE, _LATTICE)
        )
        guesses = nearest.segment(lattice)
        points = _refine(_refine(lattice, len(numbers)).swapaxes(0, 1), grid.columns).swapaxes(0, 1)
        x, y = np.ascontiguousarray(np.moveaxis(points, 2, 0))
        metres = np.full(x.shape, np.inf)
        for down, right in _CORNERS:
            segments = guesses[numbers // _LATTICE + down][:, columns // _LATTICE + right]
            np.minimum(metres, nearest.metres(x, y, segments), out=metres)
        if targets.inside is not None:
            metres[targets.inside[rows]] = 0
        near = nearest.doubtful(lattice, guesses)[numbers // _LATTICE][:, columns // _LATTICE] & (metres > 0)
        metres[near] = np.minimum(metres[near], nearest.metres(x[near], y[near], nearest.segment(points[near])))
        yield rows, metres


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
