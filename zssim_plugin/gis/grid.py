"""The north-up grid that all the arrays of a run share, and its true size on the ground."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from ..core.arrays import Cells, Floats, Mask
from ..core.text import tr
from .crs import crs_name, in_degrees, is_placed, metres_per_unit, same_crs, transform

Bounds = tuple[float, float, float, float]
"""West, south, east and north."""

_ROUNDING = 1.0001e-6
_FACE_VALUE = 0.01


@dataclass(frozen=True)
class Ground:
    """The size of the cells on the ground, in metres and square metres: one value for each row, down the middle."""

    widths: Floats
    heights: Floats
    areas: Floats
    local_crs: str | None
    """A plane in true metres around the map, or None where the map's own projection is taken at face value."""


@dataclass(frozen=True)
class Grid:
    """Where the cells are. Sizes are in the units of the CRS, and positive."""

    rows: int
    columns: int
    west: float
    north: float
    step_x: float
    step_y: float
    crs: str = ""

    @property
    def shape(self) -> tuple[int, int]:
        """Rows and columns."""
        return self.rows, self.columns

    @property
    def cells(self) -> int:
        """The number of cells."""
        return self.rows * self.columns

    @property
    def geotransform(self) -> tuple[float, ...]:
        """As GDAL has it."""
        return self.west, self.step_x, 0.0, self.north, 0.0, -self.step_y

    @property
    def bounds(self) -> Bounds:
        """The outer edges."""
        return self.west, self.north - self.rows * self.step_y, self.west + self.columns * self.step_x, self.north

    def window(self, rows: slice, columns: slice | None = None) -> Grid:
        """The grid of some rows and columns."""
        columns = columns or slice(0, self.columns)
        west, north = self.west + columns.start * self.step_x, self.north - rows.start * self.step_y
        return replace(self, rows=rows.stop - rows.start, columns=columns.stop - columns.start, west=west, north=north)

    def matches(self, other: Grid) -> bool:
        """Whether the two differ by rounding only: a millionth of a cell in the origin and in the cell size."""
        across = max(abs(self.west - other.west), abs(self.step_x - other.step_x)) / self.step_x
        down = max(abs(self.north - other.north), abs(self.step_y - other.step_y)) / self.step_y
        return self.shape == other.shape and max(across, down) <= _ROUNDING and same_crs(self.crs, other.crs)

    def bounds_in(self, crs: str) -> Bounds:
        """The box around the grid in another CRS. It is not finite where that CRS does not reach."""
        if same_crs(self.crs, crs):
            return self.bounds
        west, south, east, north = self.bounds
        x, y = np.meshgrid(np.linspace(west, east, 21), np.linspace(south, north, 21))
        x, y = transform(x, y, self.crs, crs)
        known = np.isfinite(x) & np.isfinite(y)
        if not known.any():
            return np.inf, np.inf, np.inf, np.inf
        return x[known].min(), y[known].min(), x[known].max(), y[known].max()

    def centres(self, rows: Floats, columns: Floats) -> tuple[Floats, Floats]:
        """The map coordinates of the middle of cells."""
        return self.west + (columns + 0.5) * self.step_x, self.north - (rows + 0.5) * self.step_y

    def to_ground(self, x: Floats, y: Floats) -> Floats:
        """Map coordinates as points on a plane in metres, one a row."""
        if self.ground.local_crs is None:
            return np.column_stack([x, y]) * metres_per_unit(self.crs)
        return transform(x, y, self.crs, self.ground.local_crs).T

    @cached_property
    def ground(self) -> Ground:
        """A projection that is within 1 % at the middle of the map is taken at face value. Others are measured."""
        unit = np.nan if in_degrees(self.crs) else metres_per_unit(self.crs)
        nominal = [np.full(self.rows, size) for size in (self.step_x * unit, self.step_y * unit)]
        face_value = Ground(nominal[0], nominal[1], nominal[0] * nominal[1], None)
        measured = self._measure() if is_placed(self.crs) else None
        if measured is None:
            return face_value
        middle = self.rows // 2
        pairs = zip((measured.widths, measured.heights, measured.areas), (*nominal, face_value.areas))
        return (
            face_value if all(abs(true[middle] / told[middle] - 1) <= _FACE_VALUE for true, told in pairs) else measured
        )

    def _measure(self) -> Ground | None:
        x, y = self.centres(np.arange(self.rows), np.full(self.rows, (self.columns - 1) / 2))
        longitude, latitude = transform(x[0], y.mean(), self.crs, "EPSG:4326")
        if not np.isfinite([longitude, latitude]).all():
            return None
        local = f"+proj=laea +lat_0={latitude:.9f} +lon_0={longitude:.9f} +datum=WGS84 +units=m"
        project = partial(transform, source=self.crs, target=local)
        with np.errstate(invalid="ignore"):
            across = np.subtract(project(x + self.step_x / 2, y), project(x - self.step_x / 2, y))
            up = np.subtract(project(x, y + self.step_y / 2), project(x, y - self.step_y / 2))
            sizes = np.array([np.hypot(*across), np.hypot(*up), np.abs(across[0] * up[1] - across[1] * up[0])])
        widths, heights, areas = np.where(np.isfinite(sizes), sizes, sizes[:, [self.rows // 2]])
        return Ground(widths, heights, areas, local)

    @property
    def cell_width(self) -> float:
        """Metres on the ground, at the middle of the map."""
        return float(self.ground.widths[self.rows // 2])

    @property
    def cell_height(self) -> float:
        """Metres on the ground, at the middle of the map."""
        return float(self.ground.heights[self.rows // 2])

    @property
    def cell_size(self) -> tuple[float, float]:
        """Height and width, in the order of an array's axes."""
        return self.cell_height, self.cell_width

    @property
    def cell_hectares(self) -> float:
        """The ground area of a cell at the middle of the map."""
        return float(self.ground.areas[self.rows // 2]) / 10_000

    def hectares(self, mask: Mask) -> float:
        """The ground area of the cells that are set."""
        return float(np.count_nonzero(mask, axis=1) @ self.ground.areas) / 10_000

    def hectares_of(self, cells: Cells) -> float:
        """The ground area of a list of cells."""
        return float(np.bincount(cells // self.columns, minlength=self.rows) @ self.ground.areas) / 10_000

    def describe(self) -> str:
        """One line for the log."""
        return tr(
            "{columns:,} × {rows:,} cells of {width:.4g} × {height:.4g} m ({hectares:.4g} ha), {crs}",
            columns=self.columns,
            rows=self.rows,
            width=self.cell_width,
            height=self.cell_height,
            hectares=self.cell_hectares,
            crs=crs_name(self.crs),
        )
