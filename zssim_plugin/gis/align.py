"""Reading any raster on the grid of the run, strip by strip, through GDAL's warper where the grids differ."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from osgeo import gdal, gdal_array

from ..core.arrays import Array, Mask, strips
from ..core.errors import ZssimError
from ..core.progress import Progress
from ..core.text import quoted, tr
from ..core.threads import in_order, threads_for
from .calls import reading
from .crs import crs_name, is_placed, same_crs
from .grid import Grid
from .rasters import BandReader, Raster

_STRIP_CELLS = 1 << 20
_AVERAGE_FROM = 1.5
"""How many source cells must fall in one cell of the run before they are averaged and not interpolated."""


class Strip(NamedTuple):
    """Some rows of a raster. `values` is valid until the next strip is read, and is meaningless where `missing`."""

    rows: slice
    values: Array
    missing: Mask | None


def check_comparable(name: str, crs: str, grid: Grid) -> None:
    """Refuse a layer whose coordinates cannot be carried over to the map's."""
    if not same_crs(crs, grid.crs) and not (is_placed(crs) and is_placed(grid.crs)):
        raise ZssimError(
            tr(
                "{name} ({crs}) cannot be placed on the map ({map_crs}). "
                "Set the CRS of both under Layer Properties ▸ Source.",
                name=quoted(name),
                crs=crs_name(crs),
                map_crs=crs_name(grid.crs),
            )
        )


def no_overlap_error(name: str) -> ZssimError:
    """The refusal of a layer that lies somewhere else."""
    return ZssimError(
        tr(
            "{name} does not overlap the map. Check that it is the right layer, and that its CRS is set correctly.",
            name=quoted(name),
        )
    )


def check_overlap(raster: Raster, grid: Grid) -> None:
    """Refuse a raster whose extent misses the grid."""
    check_comparable(raster.name, raster.grid.crs, grid)
    if _source_window(raster.grid, grid, 0) is None:
        raise no_overlap_error(raster.name)


def read_strips(raster: Raster, grid: Grid, progress: Progress, *, classes: bool) -> Iterator[Strip]:
    """The raster on `grid`, from the top down. Classes take the nearest value; others are interpolated or averaged."""
    reader = BandReader(raster)
    if raster.grid.matches(grid):
        yield from _stored_strips(raster, reader, progress)
        return
    check_overlap(raster, grid)
    west, south, east, north = grid.bounds_in(raster.grid.crs)
    fineness = (east - west) * (north - south) / (raster.grid.step_x * raster.grid.step_y) / grid.cells
    method = "near" if classes else "average" if fineness > _AVERAGE_FROM else "bilinear"
    progress.note(
        tr(
            "{name} has another grid ({grid}), and was aligned to the map by {method}.",
            name=quoted(raster.name),
            grid=raster.grid.describe(),
            method={
                "near": tr("nearest neighbour"),
                "average": tr("average"),
                "bilinear": tr("bilinear interpolation"),
            }[method],
        )
    )
    side = max(1, int((_STRIP_CELLS / max(fineness, 1)) ** 0.5))  # square tiles keep each source window small
    for rows in progress.each(strips(grid.shape, side * grid.columns)):
        values = np.full((rows.stop - rows.start, grid.columns), np.nan, np.float64 if classes else np.float32)
        for left in range(0, grid.columns, side):
            progress.check()
            columns = slice(left, min(left + side, grid.columns))
            _warp_tile(reader, raster, grid.window(rows, columns), method, values[:, columns])
        yield Strip(rows, values, np.isnan(values))


def _stored_strips(raster: Raster, reader: BandReader, progress: Progress) -> Iterator[Strip]:
    """The raster on its own grid. Several threads unpack a compressed file, each through a reader of its own."""
    grid = raster.grid
    whole_blocks = reader.block_rows if reader.block_rows * grid.columns <= 16 * _STRIP_CELLS else 1
    bands = strips(grid.shape, multiple=whole_blocks)
    threads = threads_for(grid.cells) if reader.is_compressed and whole_blocks == reader.block_rows else 1
    readers = [reader, *(BandReader(raster) for _ in range(threads - 1))]

    def read(position: int) -> Strip:
        return Strip(bands[position], *readers[position % threads].read(bands[position], slice(0, grid.columns)))

    for _, strip in zip(progress.each(bands), in_order(read, range(len(bands)), threads)):
        yield strip


def _source_window(source: Grid, target: Grid, margin: int) -> tuple[slice, slice] | None:
    """The rows and columns of `source` under `target`, and `margin` cells more; None if there are none."""
    west, south, east, north = target.bounds_in(source.crs)
    rows = np.array([source.north - north, source.north - south]) / source.step_y
    columns = np.array([west - source.west, east - source.west]) / source.step_x
    spans = []
    for (first, last), size in ((rows, source.rows), (columns, source.columns)):
        if not (first < size - 1e-6 and last > 1e-6):
            return None
        spans.append(slice(int(max(0, np.floor(first) - margin)), int(min(size, np.ceil(last) + margin))))
    return spans[0], spans[1]


def in_memory(values: Array, grid: Grid) -> gdal.Dataset:
    """A GDAL dataset that shares its cells with an array."""
    dataset = gdal_array.OpenArray(values)
    dataset.SetGeoTransform(grid.geotransform)
    if grid.crs:
        dataset.SetProjection(grid.crs)
    return dataset


def _warp_tile(reader: BandReader, raster: Raster, tile: Grid, method: str, out: Array) -> None:
    """All kinds of NoData become NaN before the warp, so that none is blended into its neighbours."""
    window = _source_window(raster.grid, tile, 3)
    if window is None:
        return
    values, missing = reader.read(*window)
    with np.errstate(over="ignore"):
        source, target = values.astype(out.dtype, order="C"), out.copy()
    if missing is not None:
        source[missing] = np.nan
    with reading(raster.name):
        destination = in_memory(target, tile)
        gdal.Warp(
            destination,
            in_memory(source, raster.grid.window(*window)),
            options=[
                "-r",
                method,
                "-et",
                "0.01",
                "-srcnodata",
                "nan",
                "-dstnodata",
                "nan",
                "-wo",
                "XSCALE=1",
                "-wo",
                "YSCALE=1",
            ],
        )
        destination.FlushCache()
    out[:] = target
