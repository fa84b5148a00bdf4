"""Reading a map of the year in which each cell became urban, at the size of a picture."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Array, Floats, Mask
from ..core.errors import ZssimError
from ..core.limits import LAST_YEAR
from ..core.progress import Progress
from ..core.text import quoted, tr
from .align import read_strips
from .grid import Grid
from .rasters import Raster

OUTSIDE = -1


@dataclass(frozen=True)
class YearPicture:
    """A year map, thinned or enlarged to square pixels."""

    years: Array
    """The year under the middle of each pixel: 0 for never, and `OUTSIDE` for NoData."""
    pixel_metres: float
    hectares: Floats
    """The land of each year from 0 to `LAST_YEAR`, summed over all the cells and not only over the pixels."""


def picture_grid(grid: Grid, pixels: int) -> Grid:
    """The same extent in cells that are square on the ground, with `pixels` along the longer side."""
    height, width = grid.rows * grid.cell_height, grid.columns * grid.cell_width
    rows, columns = (max(1, round(pixels * side / max(height, width))) for side in (height, width))
    steps = grid.step_x * grid.columns / columns, grid.step_y * grid.rows / rows
    return Grid(rows, columns, grid.west, grid.north, *steps, grid.crs)


def read_year_picture(raster: Raster, pixels: int, progress: Progress) -> YearPicture:
    """Read the map strip by strip, so that one of any size fits in memory."""
    grid = raster.grid
    shape = picture_grid(grid, pixels).shape
    down, across = (((np.arange(new) + 0.5) * old / new).astype(np.intp) for new, old in zip(shape, grid.shape))
    picture, hectares = np.empty(shape, np.int16), np.zeros(LAST_YEAR + 1)
    for rows, values, missing in read_strips(raster, grid, progress, classes=True):
        years = _whole_years(raster.name, values, missing)
        areas = np.broadcast_to(grid.ground.areas[rows, None], years.shape)
        hectares += np.bincount(years[years > 0], areas[years > 0], len(hectares)) / 10_000
        inside = (down >= rows.start) & (down < rows.stop)
        picture[inside] = years[np.ix_(down[inside] - rows.start, across)]
    return YearPicture(picture, grid.columns * grid.cell_width / shape[1], hectares)


def _whole_years(name: str, values: Array, missing: Mask | None) -> Array:
    known = values if missing is None else np.where(missing, 0, values)
    wrong = known[(known < 0) | (known > LAST_YEAR) | (known % 1 != 0)]
    if wrong.size:
        raise ZssimError(
            tr(
                "{name} holds {value:g}, which is not a year. Choose the layer “Year of development” that a simulation "
                "or a forecast makes.",
                name=quoted(name),
                value=wrong[0],
            )
        )
    years = known.astype(np.int16)
    if missing is not None:
        years[missing] = OUTSIDE
    return years
