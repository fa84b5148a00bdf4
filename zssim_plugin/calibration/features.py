"""What a learned model measures at each cell."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..core.arrays import Array, Floats, Mask, byte_histogram, spans, strips
from ..core.progress import Progress
from ..engine.proximity import metres_within

CLOSENESS_BETA = 0.5
"""The decay, per km, of a factor that is measured as `closeness`: the default of the distance-decay tool."""
URBAN_KINDS = ("urban_distance", "urban_share", "urban_density")
COVER_KINDS = ("cover", "cover_share")
FACTOR_KINDS = ("value", "value_contrast", "closeness", "closeness_contrast")
_REACH_CELLS = 256
_COVERS, _COVERS_AROUND = 30, 10


@dataclass(frozen=True)
class Place:
    """A city at one date."""

    urban: Mask
    valid: Mask
    excluded: Mask | None
    cover: Array
    """Each cell's position in `codes`, as bytes."""
    codes: tuple[int, ...]
    urban_codes: tuple[int, ...]
    cell_size: tuple[float, float]
    factors: Mapping[str, Floats]

    def open_land(self) -> Mask:
        """The cells that may be built on."""
        free = self.valid > self.urban
        return free if self.excluded is None else free > self.excluded

    def covered_by(self, code: int) -> Mask:
        """The cells of one class."""
        return self.cover == self.codes.index(code) if code in self.codes else np.zeros_like(self.valid)


@dataclass(frozen=True)
class Measure:
    """One number for each cell. docs/forecast.md defines the kinds."""

    kind: str
    window: int = 0
    """Cells a side."""
    code: int = 0
    factor: str = ""

    def of(self, place: Place, progress: Progress) -> Floats:
        """The map of this measure. It is NaN only where a factor has no data."""
        if self.kind == "urban_distance":
            return _log_distance(place, progress)
        if self.kind == "cover":
            return place.covered_by(self.code).astype(np.float32)
        if self.kind in FACTOR_KINDS:
            values = place.factors[self.factor]
            if self.kind.startswith("closeness"):
                values = np.log1p(closeness_metres(values) / np.float32(min(place.cell_size)))
            return _contrast(values, self.window, progress) if self.kind.endswith("contrast") else values
        share = window_mean(
            place.covered_by(self.code) if self.kind == "cover_share" else place.urban, self.window, progress
        )
        if self.kind == "urban_density":  # a second pass makes the weights fall off with distance
            share = window_mean(share, self.window, progress)
        share[share < 1e-7] = 0  # running sums leave crumbs, which the root would magnify
        return np.sqrt(share, out=share)


def window_mean(values: Array, window: int, progress: Progress) -> Floats:
    """The mean over a square, in which the outside of the map counts 0."""
    means = np.empty(values.shape, np.float32)
    for columns in spans(values.shape[1], 64):  # a narrow copy stays in the cache while its columns are summed
        progress.check()
        means[:, columns] = ndimage.uniform_filter(values[:, columns].copy(), (window, 1), np.float32, "constant")
    for rows in strips(means.shape, 1 << 20):
        progress.check()
        ndimage.uniform_filter(means[rows], (1, window), means[rows], "constant")
    return means


def closeness_metres(closeness: Floats) -> Floats:
    """The distance that a default distance-decay surface stands for."""
    return np.log(np.clip(closeness, 1e-30, 1)) * np.float32(-1000 / CLOSENESS_BETA)


def _log_distance(place: Place, progress: Progress) -> Floats:
    cell, result = min(place.cell_size), np.empty(place.urban.shape, np.float32)
    for rows, metres in metres_within(place.urban, place.cell_size, _REACH_CELLS * cell, progress.still()):
        result[rows] = np.log(np.maximum(metres / np.float32(cell), 1))
    return result


def _contrast(values: Floats, window: int, progress: Progress) -> Floats:
    """How far each value stands above those around it: a ridge from a hollow, a road from its verge."""
    known = ~np.isnan(values)
    around = window_mean(np.where(known, values, np.float32(0)), window, progress)
    around /= np.maximum(window_mean(known, window, progress), np.float32(1e-6))
    return np.subtract(values, around, out=around)


def candidate_measures(place: Place, closeness: tuple[str, ...]) -> list[Measure]:
    """All that is worth measuring in a place. The factors named in `closeness` are distance-decay surfaces."""
    measures = [Measure("urban_distance"), Measure("urban_share", 3)]
    measures += [Measure("urban_density", window) for window in (3, 5, 11, 23, 47)]
    for name in place.factors:
        kind = "closeness" if name in closeness else "value"
        measures += [Measure(kind, factor=name), Measure(f"{kind}_contrast", 9, factor=name)]
    cells = byte_histogram(place.cover[place.valid > place.urban])
    common = [place.codes[k] for k in np.argsort(-cells[: len(place.codes)], kind="stable") if cells[k]]
    if len(common) > 1:
        measures += [Measure("cover", code=code) for code in sorted(common[:_COVERS])]
        measures += [
            Measure("cover_share", window, code) for code in sorted(common[:_COVERS_AROUND]) for window in (3, 15)
        ]
    return measures
