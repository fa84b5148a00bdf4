"""The shape of urban land: its patches, its compactness and its fractal dimensions."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..core.arrays import Floats, Mask, strips
from ..core.progress import Progress
from .power_laws import Fit, fit_line, fit_two_lines

Place = tuple[float, float]
"""A row and a column, with fractions. The middle of the first cell is (0, 0)."""

_RADII = 30
_SMALLEST_RADIUS = 3
"""In cells. A smaller circle is too jagged to have the area of a circle."""
_RADIAL_SHARES = (0.01, 0.95)
"""The circles hold from the first to the second of these shares of the land, so that stray cells set neither end."""
_CLEAR_BREAK = 0.1


@dataclass(frozen=True)
class Patches:
    """The cells, square metres and metres of outline of each patch of joined cells."""

    cells: Floats
    areas: Floats
    perimeters: Floats

    @property
    def agglomeration_index(self) -> float:
        """√(Σ area) ÷ Σ perimeter. It has no unit, and runs from near 0 for scattered cells to 0.25 for one square."""
        return math.sqrt(self.areas.sum()) / float(self.perimeters.sum())


def find_patches(
    present: Mask, cell_size: tuple[float, float], row_areas: Floats, diagonal: bool, progress: Progress
) -> Patches:
    """Every side that faces other land, NoData or the edge of the map is perimeter, and so are the sides of holes."""
    structure = ndimage.generate_binary_structure(2, 2 if diagonal else 1)
    labels, number = progress.wait_for(lambda: ndimage.label(present, structure))
    outside = np.pad(~present, 1, constant_values=True).view(np.uint8)
    totals = np.zeros((3, number + 1))
    for rows in progress.each(strips(present.shape, 1 << 22)):
        here, wide = present[rows], outside[rows.start : rows.stop + 2]
        upright, level = (wide[1:-1, :-2] + wide[1:-1, 2:])[here], (wide[:-2, 1:-1] + wide[2:, 1:-1])[here]
        areas = np.repeat(row_areas[rows], np.count_nonzero(here, axis=1))
        outline = upright.astype(float) * cell_size[0] + level.astype(float) * cell_size[1]
        totals += [np.bincount(labels[rows][here], weights, number + 1) for weights in (None, areas, outline)]
    return Patches(*totals[:, 1:])


def centroid(present: Mask) -> Place:
    """The mean position of the cells that are set."""
    row, column = (
        float(np.average(np.arange(present.shape[axis]), weights=np.count_nonzero(present, axis=1 - axis)))
        for axis in (0, 1)
    )
    return row, column


def area_within(
    present: Mask, centre: Place, cell_size: tuple[float, float], progress: Progress
) -> tuple[Floats, Floats]:
    """Radii in metres, evenly spaced in their logarithm, and the square metres of the set cells within each."""
    step = max(cell_size)
    rings = np.zeros(int(np.hypot(*present.shape)) + 3)
    for rows in progress.each(strips(present.shape, 1 << 20)):
        down, across = np.nonzero(present[rows])
        metres = np.hypot((down + rows.start - centre[0]) * cell_size[0], (across - centre[1]) * cell_size[1])
        beyond, whole = np.modf(metres / step)  # a cell that a circle cuts is shared between the rings on both sides
        ring = whole.astype(np.intp)
        rings += np.bincount(ring, 1 - beyond, rings.size) + np.bincount(ring + 1, beyond, rings.size)
    within = np.cumsum(rings)
    first, last = np.searchsorted(within, within[-1] * np.array(_RADIAL_SHARES))
    first = max(first, _SMALLEST_RADIUS)
    chosen = np.unique(np.rint(np.geomspace(first, last, _RADII) if last > first else np.zeros(0)).astype(np.intp))
    return (chosen + 0.5) * step, within[chosen] * cell_size[0] * cell_size[1]


def outline_boxes(present: Mask, progress: Progress) -> tuple[Floats, Floats]:
    """Box sides of 1, 2, 4… cells, up to an eighth of the land's extent, and the boxes on its outline."""
    rows, columns = (np.flatnonzero(present.any(axis=axis)) for axis in (1, 0))
    wide = np.pad(present[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1], 1)
    corner = wide[:-1, :-1]
    boxes = (corner != wide[1:, :-1]) | (corner != wide[:-1, 1:]) | (corner != wide[1:, 1:])
    counts = []
    for _ in progress.each(range((max(boxes.shape) // 8).bit_length())):
        counts.append(np.count_nonzero(boxes))
        boxes = np.pad(boxes, [(0, size % 2) for size in boxes.shape])
        boxes = boxes[::2, ::2] | boxes[1::2, ::2] | boxes[::2, 1::2] | boxes[1::2, 1::2]
    return 2.0 ** np.arange(len(counts)), np.array(counts, float)


def size_frequency(cells: Floats) -> tuple[Floats, Floats]:
    """For classes of 1, 2–3, 4–7… cells that have a patch: the middle size, and the patches for each size in it."""
    counts = np.bincount(np.frexp(cells)[1] - 1)
    smallest = 2.0 ** np.flatnonzero(counts)
    return np.sqrt(smallest * (2 * smallest - 1)), counts[counts > 0] / smallest


@dataclass(frozen=True)
class Form:
    """All the measures of one map."""

    patches: Patches
    radial: Fit
    """Urban hectares on radius in km. Its slope is D, which is the slope of density on radius plus 2."""
    zones: Fit
    """The same points, with one line for the core and one for the fringe."""
    outline: Fit
    """Boxes on box side in metres. Its slope is minus the dimension, which is 1 for a smooth line and at most 2."""
    sizes: Fit
    """Frequency on patch size in hectares."""

    def scores(self) -> dict[str, float | None]:
        """The measures, by the names of the tool's outputs. One whose fit has too few points is None."""
        hectares, zones = self.patches.areas / 10_000, self.zones
        bends = zones.bend is not None and abs(zones.slopes[0] - zones.slopes[1]) >= _CLEAR_BREAK
        return {
            "URBAN_HECTARES": float(hectares.sum()),
            "PERIMETER_KM": float(self.patches.perimeters.sum()) / 1000,
            "AGGLOMERATION_INDEX": self.patches.agglomeration_index,
            "PATCHES": hectares.size,
            "MEAN_PATCH_HECTARES": float(hectares.mean()),
            "MEDIAN_PATCH_HECTARES": float(np.median(hectares)),
            "LARGEST_PATCH_HECTARES": float(hectares.max()),
            "LARGEST_PATCH_SHARE": float(hectares.max() / hectares.sum()),
            "RADIAL_DIMENSION": self.radial.slope(),
            "RADIAL_R2": self.radial.r_squared,
            "INNER_DIMENSION": zones.slope(0),
            "OUTER_DIMENSION": zones.slope(1),
            "BREAK_RADIUS_KM": zones.bend if bends else None,
            "TWO_ZONE_R2": zones.r_squared,
            "PERIMETER_DIMENSION": self.outline.slope(times=-1),
            "PERIMETER_R2": self.outline.r_squared,
            "SIZE_FREQUENCY_SLOPE": self.sizes.slope(),
            "SIZE_FREQUENCY_R2": self.sizes.r_squared,
        }


def measure_form(
    present: Mask, centre: Place, cell_size: tuple[float, float], row_areas: Floats, diagonal: bool, progress: Progress
) -> Form:
    """Measure a map that has at least one set cell, around a centre that lies on it."""
    patches = find_patches(present, cell_size, row_areas, diagonal, progress.part(0, 0.5))
    radii, areas = area_within(present, centre, cell_size, progress.part(0.5, 0.8))
    sides, boxes = outline_boxes(present, progress.part(0.8, 1))
    sizes, frequencies = size_frequency(patches.cells)
    cell_area = cell_size[0] * cell_size[1]
    return Form(
        patches,
        fit_line(radii / 1000, areas / 10_000),
        fit_two_lines(radii / 1000, areas / 10_000),
        fit_line(sides * math.sqrt(cell_area), boxes),
        fit_line(sizes * cell_area / 10_000, frequencies),
    )
