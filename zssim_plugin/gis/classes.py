"""Rasters of class codes, such as land use and zones."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ..core.arrays import Array, Mask, byte_histogram, map_by_strips, strips
from ..core.errors import ZssimError
from ..core.limits import MAX_CLASSES
from ..core.progress import Progress
from ..core.text import listing, quoted, tr
from .align import read_strips
from .grid import Grid
from .rasters import Raster

NO_CLASS = 255


@dataclass(frozen=True)
class ClassMap:
    """A byte for each cell, and the user's code that each byte stands for. `NO_CLASS` is NoData."""

    raster: Raster
    slots: Array
    slot_of: dict[int, int]
    """The byte of each code found, in the order of the codes."""
    counts: dict[int, int]
    """The cells of each code found."""

    @property
    def name(self) -> str:
        """The layer's name."""
        return self.raster.name

    @property
    def codes(self) -> list[int]:
        """The codes found, rising."""
        return list(self.slot_of)

    def valid(self, progress: Progress | None = None) -> Mask:
        """The cells that have a class."""
        return map_by_strips(lambda slots: slots != NO_CLASS, [self.slots], bool, progress or Progress())

    def mask(self, codes: Iterable[int], progress: Progress | None = None) -> Mask:
        """The cells that have one of these codes."""
        wanted = [self.slot_of[code] for code in codes if code in self.slot_of]

        def has_one(slots: Array) -> Mask:
            found = np.zeros(slots.shape, bool)
            for slot in wanted:
                found |= slots == slot
            return found

        return map_by_strips(has_one, [self.slots], bool, progress or Progress())

    def numbered(self, codes: list[int], progress: Progress | None = None) -> Array:
        """Each cell's position in a list of codes, or `NO_CLASS` if it has none of them."""
        table = np.full(256, NO_CLASS, np.uint8)
        for position, code in enumerate(codes):
            if code in self.slot_of:
                table[self.slot_of[code]] = position
        return map_by_strips(table.take, [self.slots], np.uint8, progress or Progress())

    def without_cells(self) -> ClassMap:
        """Only the name, the codes and their counts, which take no memory to speak of."""
        return replace(self, slots=np.empty((0, 0), np.uint8))

    def describe(self) -> str:
        """The classes with their counts, for the log and for errors."""
        return listing(
            (tr("{code} ({cells:,} cells)", code=code, cells=cells) for code, cells in self.counts.items()), 50
        )


def read_classes(raster: Raster, grid: Grid, progress: Progress) -> ClassMap:
    """Read whole-number codes of any storage type."""
    slots = np.empty(grid.shape, np.uint8)
    slot_of: dict[int, int] = {}
    histogram = np.zeros(256, np.int64)
    for rows, values, missing in read_strips(raster, grid, progress, classes=True):
        if values.dtype == np.uint8 and _keep_bytes(values, missing, slot_of):
            slots[rows] = values
        else:
            slots[rows] = _assign_slots(raster.name, values, missing, slot_of)
        if missing is not None:
            np.copyto(slots[rows], NO_CLASS, where=missing)
        found = byte_histogram(slots[rows], [*slot_of.values(), NO_CLASS])
        histogram += found
        taken = set(slot_of.values())
        slot_of.update({slot: slot for slot in np.flatnonzero(found[:NO_CLASS]).tolist() if slot not in taken})
    if not slot_of:
        raise ZssimError(
            tr(
                "{name} has no data anywhere on the map: it does not overlap it, or is all NoData. "
                "Check the layer and its NoData value.",
                name=quoted(raster.name),
            )
        )
    ordered = dict(sorted(slot_of.items()))
    return ClassMap(raster, slots, ordered, {code: int(histogram[slot]) for code, slot in ordered.items()})


def read_numbered(raster: Raster, grid: Grid, progress: Progress) -> ClassMap:
    """Read classes whose bytes are their positions among the codes: `numbered`, without a second map."""
    classes = read_classes(raster, grid, progress)
    for rows in strips(grid.shape):
        progress.check()
        classes.slots[rows] = replace(classes, slots=classes.slots[rows]).numbered(classes.codes)
    return replace(classes, slot_of={code: position for position, code in enumerate(classes.codes)})


def _keep_bytes(values: Array, missing: Mask | None, slot_of: dict[int, int]) -> bool:
    """Whether the bytes of a strip can stand for themselves, as they can until 255 turns out to be a class."""
    if any(code != slot for code, slot in slot_of.items()):
        return False
    highest = values == NO_CLASS
    return not (highest if missing is None else highest > missing).any()


def _assign_slots(name: str, values: Array, missing: Mask | None, slot_of: dict[int, int]) -> Array:
    """The byte of each value, giving new codes the next free bytes."""
    known = values.ravel() if missing is None else values[~missing]
    if not known.size:
        return np.zeros(values.shape, np.uint8)
    found = np.unique(known[np.append(True, known[1:] != known[:-1])])  # runs of one class are long
    codes = np.rint(found) if found.dtype.kind == "f" else found
    fractional = found[np.abs(found - codes) > 1e-4]
    if fractional.size:
        raise ZssimError(
            tr(
                "{name} has fractional values, such as {value:.6g}, so it is not a map of classes. If it was resampled "
                "bilinearly, resample the original again with nearest neighbour.",
                name=quoted(name),
                value=fractional[len(fractional) // 2],
            )
        )
    new = {int(code) for code in codes[: 4 * MAX_CLASSES]} - slot_of.keys()
    if len(slot_of) + len(new) > MAX_CLASSES or len(codes) > 4 * MAX_CLASSES:
        raise ZssimError(
            tr(
                "{name} has more than {limit} different values, which is too many classes. Check that it is the right "
                "layer, or merge classes with Reclassify by table.",
                name=quoted(name),
                limit=MAX_CLASSES,
            )
        )
    slot_of.update(zip(sorted(new), sorted(set(range(NO_CLASS)) - set(slot_of.values()))))
    table = np.array([slot_of[int(code)] for code in codes], np.uint8)
    return table.take(np.searchsorted(found, values), mode="clip")
