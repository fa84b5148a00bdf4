"""Rasters of measured values: factors, terrain and masks."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..core.arrays import Floats, Mask, count, strips, with_margin
from ..core.errors import ZssimError, gather_each
from ..core.progress import Progress
from ..core.text import quoted, tr
from ..engine.factors import TerrainKind, degrees_to_percent, score_between, slope_percent
from .align import read_strips
from .grid import Grid
from .rasters import Raster

USUAL_NODATA = (-99999, -32768, -32767, -9999)
_ROUNDING = 1e-5


def warn_undeclared_nodata(name: str, value: float, progress: Progress) -> None:
    """Point out a value that was read as data, but is more often meant as NoData."""
    progress.warn(
        tr(
            "{name} holds the value {value:g}, which was read as data but often means NoData. If it does, enter it "
            "under Layer Properties ▸ Transparency ▸ Additional no data value.",
            name=quoted(name),
            value=value,
        )
    )


def _report_holes(name: str, holes: int, total: int, progress: Progress) -> None:
    if holes == total:
        raise ZssimError(
            tr(
                "{name} has no data anywhere on the map: it does not overlap it, or is all NoData. "
                "Check the layer and its NoData value.",
                name=quoted(name),
            )
        )
    if holes:
        progress.warn(
            tr(
                "{name} has no data on {share:.3g} % of the study area ({cells:,} cells). "
                "Those cells score 0 for it, and are not closed to building.",
                name=quoted(name),
                share=100 * holes / total,
                cells=holes,
            )
        )


def read_values(raster: Raster, grid: Grid, progress: Progress, study_area: Mask | None = None) -> Floats:
    """The raster on `grid` as 32-bit floats, with NaN for NoData. Holes in a `study_area` are reported."""
    result = np.empty(grid.shape, np.float32)
    holes, lowest = 0, np.inf
    for rows, values, missing in read_strips(raster, grid, progress, classes=False):
        with np.errstate(over="ignore"):
            result[rows] = values
        if missing is not None:
            result[rows][missing] = np.nan
            holes += count(missing if study_area is None else missing & study_area[rows])
        lowest = np.fmin(lowest, np.fmin.reduce(result[rows], axis=None))
    if study_area is not None or holes == grid.cells:
        _report_holes(raster.name, holes, grid.cells if study_area is None else count(study_area), progress)
    if lowest in USUAL_NODATA:
        warn_undeclared_nodata(raster.name, lowest, progress)
    return result


class Weighted(NamedTuple):
    """A factor of a weighted sum. With `limits` it is rescaled between them, and otherwise it must lie in [0, 1]."""

    raster: Raster
    weight: float
    limits: tuple[float, float] | None = None


def weighted_sum(factors: Sequence[Weighted], grid: Grid, study_area: Mask, progress: Progress) -> Floats:
    """Σ weight × factor, folded strip by strip so that no factor is ever held whole."""
    total = np.zeros(grid.shape, np.float32)
    gather_each(lambda job: _fold(job[0], grid, study_area, total, job[1]), progress.parts(factors))
    return total


def _fold(factor: Weighted, grid: Grid, study_area: Mask, total: Floats, progress: Progress) -> None:
    raster, weight, limits = factor
    holes, low, high = 0, np.inf, -np.inf
    for rows, stored, missing in read_strips(raster, grid, progress, classes=False):
        with np.errstate(over="ignore", invalid="ignore"):  # NoData may be anything
            values = stored.astype(np.float32, copy=False)
            values = score_between(values, *limits) if limits else values
        if missing is not None:
            values[missing] = 0
            holes += count(missing & study_area[rows])
        least, most = values.min(), values.max()
        if least < -_ROUNDING or most > 1 + _ROUNDING:  # it matters only inside the study area
            known = values[study_area[rows] if missing is None else study_area[rows] > missing]
            least, most = known.min(initial=np.inf), known.max(initial=-np.inf)
            np.clip(values, 0, 1, out=values)
        low, high = min(low, least), max(high, most)
        values *= np.float32(weight)
        total[rows] += values
    if low < -_ROUNDING or high > 1 + _ROUNDING:
        cure = (
            tr(
                "Declare {value:g} as its NoData value under Layer Properties ▸ Transparency, or run Standardise "
                "factor.",
                value=low,
            )
            if low in USUAL_NODATA
            else tr("Run Standardise factor on it first.")
        )
        raise ZssimError(
            tr(
                "{name} has values from {low:.6g} to {high:.6g}, but a weighted factor must lie between 0 and 1. "
                "{cure}",
                name=quoted(raster.name),
                low=low,
                high=high,
                cure=cure,
            )
        )
    _report_holes(raster.name, holes, count(study_area) if holes else 1, progress)


def read_exclusion(raster: Raster, grid: Grid, progress: Progress) -> Mask:
    """Where a raster forbids building: any value but 0. NoData, and land that it does not cover, is free."""
    excluded = np.empty(grid.shape, bool)
    for rows, values, missing in read_strips(raster, grid, progress, classes=True):
        excluded[rows] = values != 0 if missing is None else (values != 0) > missing
    progress.note(tr("{name} forbids building on {cells:,} cells.", name=quoted(raster.name), cells=count(excluded)))
    return excluded


def read_slope(
    raster: Raster,
    kind: TerrainKind,
    grid: Grid,
    progress: Progress,
    metres_per_unit: float = 1.0,
    study_area: Mask | None = None,
) -> Floats:
    """Slope in percent on `grid`, from a raster of slope or of elevation."""
    values = read_values(raster, grid, progress.part(0, 0.4), study_area)
    if kind is not TerrainKind.ELEVATION:
        _check_slope(raster.name, kind, values)
        if raster.nodata == 0:
            progress.warn(
                tr(
                    "{name} has 0 as its NoData value, so flat land reads as missing. If it is real land, untick the "
                    "no data value under Layer Properties ▸ Transparency.",
                    name=quoted(raster.name),
                )
            )
    slope = np.empty_like(values)
    widths, heights = (sizes[:, None] / metres_per_unit for sizes in (grid.ground.widths, grid.ground.heights))
    for rows in progress.part(0.4, 1).each(strips(grid.shape, multiple=16)):
        if kind is TerrainKind.ELEVATION:
            wide, inner = with_margin(rows, 1, grid.rows)
            slope[rows] = slope_percent(values[wide], widths[wide], heights[wide])[inner]
        else:
            slope[rows] = degrees_to_percent(values[rows]) if kind is TerrainKind.SLOPE_DEGREES else values[rows]
    progress.note(
        tr(
            "The slope of {name} runs from {low:.3g} % to {high:.3g} %.",
            name=quoted(raster.name),
            low=np.nanmin(slope),
            high=np.nanmax(slope),
        )
    )
    return slope


def _check_slope(name: str, kind: TerrainKind, values: Floats) -> None:
    low, high = np.nanmin(values), np.nanmax(values)
    if low < 0 or (kind is TerrainKind.SLOPE_DEGREES and high > 90):
        raise ZssimError(
            tr(
                "{name} has values from {low:.6g} to {high:.6g}, but a slope is never negative, nor above 90 in "
                "degrees. Choose the right kind of terrain layer, or declare its NoData value.",
                name=quoted(name),
                low=low,
                high=high,
            )
        )
