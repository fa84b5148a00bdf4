"""A colour picture and its legend as a map of classes.

A pixel is *sure* if it nearly has a legend colour amid others that do, or has it exactly where nothing is blended. Any
other pixel is taken as a blend of two legend colours, by preference of two that are sure nearby, and goes to the one
that it holds more of. So the grey edge between black and white does not become the legend's grey road.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from osgeo import gdal
from scipy.spatial import cKDTree
from scipy.spatial.distance import pdist

from ..core.arrays import Array, Floats, Mask, byte_histogram, count, strips, with_margin
from ..core.errors import ZssimError
from ..core.legends import Entry, rgb
from ..core.limits import MAX_CLASSES
from ..core.progress import Progress
from ..core.text import listing, quoted, tr
from ..engine.neighbourhood import Window, count_neighbours
from .calls import reading
from .class_styles import hex_colour
from .classes import NO_CLASS, ClassMap
from .rasters import BandReader, Raster

_NEARBY = Window(2)
_CRISP = Window(8)
"""Wide enough to see past the level stretch of a curved edge, whose blend may happen to be a legend colour."""
_MOST_STRAYS = 0.01
"""The share of a picture that may be in colours which the legend cannot explain."""


def is_colour_picture(raster: Raster) -> bool:
    """Whether the first bands are red, green and blue."""
    with reading(raster.name):
        dataset = gdal.Open(raster.path)
        return raster.band_count > 2 and dataset.GetRasterBand(1).GetColorInterpretation() == gdal.GCI_RedBand


class _Pixels:
    """Reads a picture as red, green and blue, whether it has three bands, a palette or shades of grey."""

    def __init__(self, raster: Raster) -> None:
        bands = (1, 2, 3) if raster.band_count > 2 else (1,)
        self._raster, self._readers = raster, [BandReader(replace(raster, band=band)) for band in bands]
        with reading(raster.name):
            dataset = gdal.Open(raster.path)
            palette = dataset.GetRasterBand(1).GetColorTable()
            self._palette = palette and np.array([palette.GetColorEntry(k) for k in range(palette.GetCount())])

    def read(self, rows: slice) -> tuple[Array, Mask]:
        """The colours, and which pixels are on the map. NoData in one band alone is only a strong colour."""
        bands = [reader.read(rows, slice(0, self._raster.grid.columns)) for reader in self._readers]
        valid = np.logical_or.reduce([np.ones(v.shape, bool) if missing is None else ~missing for v, missing in bands])
        colours = np.where(valid[..., None], np.nan_to_num(np.stack([values for values, _ in bands], axis=-1)), 0)
        if self._palette is not None:
            colours = self._palette.take(colours[..., 0].astype(np.intp), axis=0, mode="clip")
            valid &= colours[..., 3] > 0
        if colours.min() < 0 or colours.max() > 255:
            raise ZssimError(
                tr(
                    "{name} has values outside 0 to 255, so it is not a colour picture. Clear the colour legend "
                    "[LEGEND], or export the picture with 8 bits a band.",
                    name=quoted(self._raster.name),
                )
            )
        return np.broadcast_to(colours[..., :3], (*valid.shape, 3)).astype(np.int32), valid


def read_picture(raster: Raster, legend: Sequence[Entry], tolerance: float, progress: Progress) -> ClassMap:
    """The classes of a picture on its own grid. `tolerance` is a distance between colours, in levels of 0 to 255."""
    if len(legend) > MAX_CLASSES:
        raise ZssimError(
            tr(
                "The legend has {count} colours, and the limit is {limit}. Remove some.",
                count=len(legend),
                limit=MAX_CLASSES,
            )
        )
    codes = sorted({int(entry.value) for entry in legend})
    slot_of_colour = np.array([codes.index(int(entry.value)) for entry in legend], np.uint8)
    known, pixels = np.array([rgb(entry.colour) for entry in legend], np.float32), _Pixels(raster)
    slots, blended = np.empty(raster.grid.shape, np.uint8), 0
    strays: Counter[int] = Counter()
    for rows in progress.each(strips(slots.shape, multiple=16)):
        wide, inner = with_margin(rows, _NEARBY.radius + _CRISP.radius, len(slots))
        colours, valid = pixels.read(wide)
        nearest, exact, stray = _classify(colours, valid, known, tolerance, progress)
        slots[rows] = np.where(valid, slot_of_colour[nearest], NO_CLASS)[inner]
        blended += count((valid > exact)[inner])
        packed, cells = np.unique(_packed(colours[inner][stray[inner]]), return_counts=True)
        strays.update(dict(zip(packed.tolist(), cells.tolist())))
    histogram = byte_histogram(slots)
    counts = {code: int(histogram[slot]) for slot, code in enumerate(codes) if histogram[slot]}
    _report_strays(raster.name, strays, sum(counts.values()), progress)
    settings = replace(raster.settings, class_colours={int(entry.value): entry.colour for entry in legend[::-1]})
    classes = ClassMap(replace(raster, settings=settings), slots, {code: codes.index(code) for code in counts}, counts)
    progress.note(
        tr(
            "{name} was read as a colour picture, with {blended:,} blended pixels. Its classes: {classes}.",
            name=quoted(raster.name),
            blended=blended,
            classes=classes.describe(),
        )
    )
    return classes


def _packed(colours: Array) -> Array:
    return colours[..., 0] << 16 | colours[..., 1] << 8 | colours[..., 2]


def _unpacked(packed: Array) -> Array:
    return np.stack([packed >> 16, packed >> 8 & 255, packed & 255], axis=-1)


def _classify(
    colours: Array, valid: Mask, known: Floats, tolerance: float, progress: Progress
) -> tuple[Array, Mask, Mask]:
    """For each pixel: its legend colour, whether it has it exactly, and whether the legend cannot explain it at all."""
    distinct, places = np.unique(_packed(colours).ravel(), return_inverse=True)
    distance, nearest = (found[places].reshape(valid.shape) for found in cKDTree(known).query(_unpacked(distinct)))
    close, sure = (
        valid & (distance <= tolerance),
        valid & (count_neighbours(valid & (distance > 0), _CRISP, progress) == 0),
    )
    present = np.unique(nearest[close]).tolist()
    for colour in present:
        alike = close & (nearest == colour)
        sure |= alike & (count_neighbours(alike, Window(1), progress) > 4)
    doubtful = valid > sure
    nearby = np.zeros((count(doubtful), len(known)), bool)
    for colour in present:
        nearby[:, colour] = count_neighbours(sure & (nearest == colour), _NEARBY, progress)[doubtful] > 0
    nearest[doubtful] = _unblend(colours[doubtful], nearest[doubtful], nearby, known, tolerance, progress)
    stray = np.zeros_like(valid)
    stray[doubtful] = ~nearby.any(axis=1) & ~close[doubtful]
    return nearest, distance == 0, stray


def _unblend(pixels: Array, choice: Array, nearby: Mask, known: Floats, tolerance: float, progress: Progress) -> Array:
    """The larger part of the best blend of a nearby colour with any other. One that is not nearby must fit better."""
    best = np.full(len(pixels), np.inf)
    handicap = 1 + min(tolerance, pdist(known).min(initial=np.inf) / 2)
    for first in np.flatnonzero(nearby.any(axis=0)):
        towards = known - known[first]
        lengths = np.maximum((towards**2).sum(axis=1), 1)
        beside = np.flatnonzero(nearby[:, first])
        for part in strips((len(beside), len(known))):
            progress.check()
            some = beside[part]
            offsets = pixels[some] - known[first]
            along = offsets @ towards.T
            share = np.clip(along / lengths, 0, 1)
            squares = (offsets**2).sum(axis=1)[:, None] - share * (2 * along - share * lengths)
            misfit = np.sqrt(np.maximum(squares, 0)) + handicap * ~nearby[some]
            misfit += np.minimum(share, 1 - share)  # of two that fit alike, the purer
            second = misfit.argmin(axis=1)
            picked = np.arange(len(some)), second
            better = misfit[picked] < best[some]
            best[some[better]] = misfit[picked][better]
            choice[some[better]] = np.where(share[picked] > 0.5, second, first)[better]
    return choice


def _report_strays(name: str, strays: Counter[int], cells: int, progress: Progress) -> None:
    if not cells:
        raise ZssimError(tr("{name} is wholly transparent or NoData. Check the picture.", name=quoted(name)))
    total = sum(strays.values())
    values = {
        "name": quoted(name),
        "cells": total,
        "share": 100 * total / cells,
        "colours": listing(hex_colour(_unpacked(np.array(packed)).tolist()) for packed, _ in strays.most_common(5)),
    }
    if total > _MOST_STRAYS * cells:
        raise ZssimError(
            tr(
                "{share:.3g} % of {name} is in colours that the legend lacks, most often {colours}. Add them to the "
                "legend [LEGEND], or raise COLOUR_TOLERANCE.",
                **values,
            )
        )
    if total:
        progress.warn(
            tr(
                "{cells:,} pixels of {name} are in colours that the legend lacks, most often {colours}. Each took the "
                "nearest colour of the legend.",
                **values,
            )
        )
