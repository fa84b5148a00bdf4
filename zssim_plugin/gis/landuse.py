"""What a land-use map means: which cells are urban, which are excluded, and which are outside the study area."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..core.arrays import Mask
from ..core.errors import ZssimError
from ..core.progress import Progress
from ..core.text import listing, quoted, tr
from .align import read_strips
from .classes import ClassMap, read_classes
from .grid import Grid
from .parsing import ClassList
from .rasters import Raster
from .values import USUAL_NODATA, warn_undeclared_nodata


@dataclass(frozen=True)
class LandUse:
    """A land-use map on the grid of the run."""

    classes: ClassMap
    urban_codes: tuple[int, ...]
    urban: Mask
    valid: Mask
    """The study area."""

    @property
    def name(self) -> str:
        """The layer's name."""
        return self.classes.name

    def without_classes(self) -> LandUse:
        """The same map, less the memory for the class of each cell."""
        return replace(self, classes=self.classes.without_cells())


def read_land_classes(raster: Raster, grid: Grid, progress: Progress) -> ClassMap:
    """Read the classes of a land-use map, and log them."""
    classes = read_classes(raster, grid, progress)
    progress.note(tr("Classes in {name}: {classes}.", name=quoted(raster.name), classes=classes.describe()))
    for code in (*USUAL_NODATA, 255, 65535):
        if code in classes.counts and len(classes.counts) > 2:
            warn_undeclared_nodata(raster.name, code, progress)
    return classes


def read_land_use(
    raster: Raster, grid: Grid, wanted: ClassList | None, progress: Progress, *, among_others: bool = False
) -> LandUse:
    """Read a land-use map. If it is `among_others` that share `wanted`, a map of 0 and 1 needs no class list."""
    classes = read_land_classes(raster, grid, progress)
    codes = _urban_codes(classes, wanted, among_others, progress)
    urban, valid = classes.mask(codes, progress), classes.valid(progress)
    if classes.codes == codes and len(codes) == 1 and not raster.is_urban_output and not valid.all():
        valid[:] = True
        progress.warn(
            tr(
                "{name} holds only the value {code} and NoData. The value was taken as urban, and NoData as open land.",
                name=quoted(raster.name),
                code=codes[0],
            )
        )
    progress.note(
        tr(
            "Urban in {name}: class {codes}, {cells:,} cells.",
            name=quoted(raster.name),
            codes=listing(codes),
            cells=sum(classes.counts[code] for code in codes),
        )
    )
    return LandUse(classes, tuple(codes), urban, valid)


def _urban_codes(classes: ClassMap, wanted: ClassList | None, among_others: bool, progress: Progress) -> list[int]:
    others = [code for code in classes.codes if code != 0]
    zero_is_urban = wanted is not None and 0 in wanted and 1 not in wanted
    if classes.raster.is_urban_output or (among_others and others in ([], [1]) and not zero_is_urban):
        return [code for code in others if code == 1]
    if wanted is None:
        if len(others) <= 1:
            return others
        raise ZssimError(
            tr(
                "{name} has several classes, so say which are urban in Urban classes [URBAN_CLASSES]. It has "
                "{classes}.",
                name=quoted(classes.name),
                classes=classes.describe(),
            )
        )
    if not others and 0 not in wanted:  # an empty plain is a fair start for a city
        return []
    return chosen_codes(classes, wanted, progress, warn=not among_others)


def chosen_codes(classes: ClassMap, wanted: ClassList, progress: Progress, *, warn: bool = True) -> list[int]:
    """The codes of a map that are in a list. If there are none, that is an error."""
    codes = [code for code in classes.codes if code in wanted]
    if not codes:
        raise ZssimError(
            tr(
                "{name} has none of the classes {wanted} given in {label}. Choose from those it has: {classes}.",
                name=quoted(classes.name),
                wanted=wanted,
                label=wanted.label,
                classes=classes.describe(),
            )
        )
    _report_absent(classes, wanted, progress, warn)
    return codes


def _report_absent(classes: ClassMap, wanted: ClassList, progress: Progress, warn: bool) -> None:
    absent = wanted.absent_from(classes.codes)
    if absent.ranges:
        (progress.warn if warn else progress.note)(
            tr(
                "{name} has 0 cells of class {absent}, which is given in {label}.",
                name=quoted(classes.name),
                absent=absent,
                label=wanted.label,
            )
        )


def excluded_by_class(classes: ClassMap, wanted: ClassList, progress: Progress) -> Mask:
    """The cells whose class forbids building."""
    if classes.raster.is_urban_output and wanted.absent_from(classes.codes).ranges:
        raise ZssimError(
            tr(
                "{name} is a simulated map of 0 and 1, so it no longer has the classes {wanted}. Run Excluded land on "
                "the original land-use map, and give the result as EXCLUDED.",
                name=quoted(classes.name),
                wanted=wanted,
            )
        )
    _report_absent(classes, wanted, progress, warn=True)
    codes = [code for code in classes.codes if code in wanted]
    cells = sum(classes.counts[code] for code in codes)
    progress.note(tr("Excluded by class: {codes}, {cells:,} cells.", codes=listing(codes), cells=cells))
    return classes.mask(codes, progress)


def read_study_area(raster: Raster, grid: Grid, progress: Progress) -> Mask:
    """The cells of any raster that are not NoData; or all of them, where NoData is the open land around one value."""
    valid = np.empty(grid.shape, bool)
    extremes: set[float] = set()
    for rows, values, missing in read_strips(raster, grid, progress, classes=True):
        known = values if missing is None else values[~missing]
        extremes.update((known.min(), known.max()) if known.size else ())
        valid[rows] = True if missing is None else ~missing
    if len(extremes) <= 1 and extremes != {0} and not raster.is_urban_output:
        valid[:] = True
    return valid
