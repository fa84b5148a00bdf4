"""Maps of many classes on their way into a model and out of it, with their codes, names and colours."""

from __future__ import annotations

import colorsys
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from osgeo import gdal

from ..core.arrays import Array
from ..core.errors import ZssimError
from ..core.legends import Entry, Legend
from ..core.limits import MAX_CLASSES
from ..core.progress import Progress
from ..core.text import quoted, tr
from .calls import reading
from .class_styles import hex_colour, stored_colours
from .classes import NO_CLASS, ClassMap
from .grid import Grid
from .landuse import read_land_classes, read_land_use
from .rasters import Raster
from .writers import Map

_BOLD = ("#d55e00", "#5d2a7c", "#f0b323", "#a3182f", "#3d3d3d", "#cc79a7", "#00795a", "#0072b2")
_PALE = ("#f1efe6", "#cfe3b8", "#e6d8ad", "#9cc49b", "#d9cfdf", "#bdb9a6", "#e9cfc4", "#c4dde6")
_GOLDEN_TURN = 0.381966


def read_class_map(raster: Raster, grid: Grid, progress: Progress) -> ClassMap:
    """Read a land-use map. In a map of one value and NoData, the NoData becomes open land, with the code 0."""
    classes = read_land_classes(raster, grid, progress)
    code, open_cells = classes.codes[0], grid.cells - sum(classes.counts.values())
    if len(classes.codes) > 1 or not code or not open_cells:
        return classes
    if not read_land_use(raster, grid, None, progress.still()).valid.all():
        return classes
    slots = classes.numbered([0, code])
    slots[slots == NO_CLASS] = 0
    order = sorted((0, code))
    counts = {0: open_cells, **classes.counts}
    return replace(
        classes, slots=slots, slot_of={k: int(k == code) for k in order}, counts={k: counts[k] for k in order}
    )


def with_new_codes(classes: ClassMap, added: Iterable[int]) -> list[int]:
    """The codes of a map and those that a run may add to it, rising."""
    codes = sorted({*classes.codes, *added})
    if len(codes) > MAX_CLASSES:
        raise ZssimError(
            tr(
                "With the new classes, {name} would have {count} classes, and the limit is {limit}. Merge some.",
                name=quoted(classes.name),
                count=len(codes),
                limit=MAX_CLASSES,
            )
        )
    return codes


def class_output(
    land: Array,
    codes: Sequence[int],
    source: ClassMap,
    grid: Grid,
    names: Mapping[int, str],
    spare_colours: Mapping[int, str],
    bold: Sequence[int],
) -> Map:
    """A map of positions in `codes`, in the colours of the map that it grew from.

    A class with no colour there takes a spare one; failing that a strong one if it is `bold`, or else a pale one.
    """
    raster = source.raster
    with reading(raster.name):
        dataset = gdal.Open(raster.path)
        band = dataset.GetRasterBand(raster.band)
        stored, had_palette = stored_colours(band, codes), band.GetColorTable() is not None
    own = {**stored, **raster.settings.class_colours}
    own = {code: own[code] for code in own if code in source.counts or own[code] != "#000000"}  # palettes end in black
    quiet = sorted(set(codes) - set(bold), key=lambda code: -source.counts.get(code, 0))
    colours = {
        **{code: _colour(rank, _PALE, 0.8) for rank, code in enumerate(quiet)},
        **{code: _colour(rank, _BOLD, 0.4) for rank, code in enumerate(bold)},
        **spare_colours,
        **own,
    }
    legend = Legend(tuple(Entry(code, names.get(code, str(code)), colours[code]) for code in codes))
    return Map(grid, land, legend, codes=codes, had_palette=had_palette)


def _colour(rank: int, chosen: Sequence[str], lightness: float) -> str:
    if rank < len(chosen):
        return chosen[rank]
    return hex_colour([255 * part for part in colorsys.hls_to_rgb(rank * _GOLDEN_TURN % 1, lightness, 0.5)])
