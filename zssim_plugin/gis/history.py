"""Land-use maps of several dates: their years, the land that they share, and the growth between them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ..core.arrays import Mask, count, strips
from ..core.errors import ZssimError, gather_each
from ..core.progress import Progress
from ..core.text import listing, quoted, tr
from .grid import Grid
from .landuse import LandUse, chosen_codes, read_land_use
from .parsing import ClassList
from .rasters import Raster

_MUCH_LARGER = 1.2
"""A copy of one map in another CRS is a little larger too, by its empty corners."""


@dataclass(frozen=True)
class History:
    """Maps by year, earliest first, and the cells that are valid in all of them."""

    maps: dict[int, LandUse]
    valid: Mask

    def hectares(self, grid: Grid) -> dict[int, float]:
        """The urban area at each date."""
        return {year: grid.hectares(land.urban & self.valid) for year, land in self.maps.items()}


def log_change(earlier: LandUse, later: LandUse, valid: Mask, progress: Progress) -> tuple[int, int]:
    """Log how two dates differ within `valid`, and return the urban cells gained and lost."""
    gained = lost = 0
    for rows in progress.still().each(strips(valid.shape)):
        gained += count((later.urban[rows] > earlier.urban[rows]) & valid[rows])
        lost += count((earlier.urban[rows] > later.urban[rows]) & valid[rows])
    names = {"earlier": quoted(earlier.name), "later": quoted(later.name)}
    progress.note(
        tr(
            "From {earlier} to {later}, {gained:,} cells became urban and {lost:,} ceased to be urban.",
            gained=gained,
            lost=lost,
            **names,
        )
    )
    for one, other in ((earlier.classes, later.classes), (later.classes, earlier.classes)):
        only = [tr("{code} ({cells:,} cells)", code=c, cells=n) for c, n in one.counts.items() if c not in other.counts]
        if only:
            progress.note(
                tr(
                    "Classes in {one} but not in {other}: {only}.",
                    one=quoted(one.name),
                    other=quoted(other.name),
                    only=listing(only),
                )
            )
    return gained, lost


def swapped_error(earlier: LandUse, later: LandUse, gained: int, lost: int) -> ZssimError:
    """The refusal of two maps in which the city shrinks."""
    return ZssimError(
        tr(
            "From {earlier} to {later} the city loses {lost:,} cells and gains {gained:,}, so the dates seem to be "
            "swapped. Check which map is the earlier one.",
            earlier=quoted(earlier.name),
            later=quoted(later.name),
            gained=gained,
            lost=lost,
        )
    )


def check_growth(earlier: LandUse, later: LandUse, valid: Mask, progress: Progress) -> None:
    """Refuse two dates that show no growth to learn from."""
    gained, lost = log_change(earlier, later, valid, progress)
    if lost > gained:
        raise swapped_error(earlier, later, gained, lost)
    if not gained:
        raise ZssimError(
            tr(
                "There is no growth from {earlier} to {later}: they have the same urban land, or are the same map "
                "twice. Give maps of two different dates, and check the urban classes.",
                earlier=quoted(earlier.name),
                later=quoted(later.name),
            )
        )


def check_order(earlier: LandUse, later: LandUse, valid: Mask, progress: Progress) -> None:
    """Refuse two dates that are plainly swapped, and warn of two that show no growth."""
    gained, lost = log_change(earlier, later, valid, progress)
    if lost > 2 * gained:
        raise swapped_error(earlier, later, gained, lost)
    if gained <= lost:
        progress.warn(
            tr(
                "There is no growth from {earlier} to {later}. Check that they are not the same map twice, or swapped.",
                earlier=quoted(earlier.name),
                later=quoted(later.name),
            )
        )


def common_area(maps: Sequence[tuple[str, Mask]], progress: Progress) -> Mask:
    """The cells that are valid in all the named maps."""
    valid = maps[0][1].copy()
    for _, other in maps[1:]:
        progress.check()
        valid &= other
    names = listing(quoted(name) for name, _ in maps)
    if not valid.any():
        raise ZssimError(tr("{names} do not overlap: no cell has data in all of them. Check the layers.", names=names))
    left_out = max(count(area) for _, area in maps) - count(valid)
    if left_out:
        (progress.warn if left_out > 0.01 * count(valid) else progress.note)(
            tr("{cells:,} cells are left out, because they are NoData in some of {names}.", cells=left_out, names=names)
        )
    return valid


def date_maps(rasters: Sequence[Raster], years: Sequence[int] | None) -> dict[int, Raster]:
    """The maps by year, earliest first. Without `years`, each layer's name must hold exactly one."""
    if years is None:
        found = [set(re.findall(r"(?<!\d)(?:1[7-9]|2[01])\d\d(?!\d)", raster.name)) for raster in rasters]
        shared = set.intersection(*found) if len(found) > 1 else set()  # such as the edition in “clc2018_v2020”
        found = [candidates - shared or candidates for candidates in found]
        unclear = [quoted(raster.name) for raster, candidates in zip(rasters, found) if len(candidates) != 1]
        if unclear:
            raise ZssimError(
                tr(
                    "The year of {names} cannot be told from the layer name. Type the years in Years [YEARS], in the "
                    "order of the maps.",
                    names=listing(unclear),
                )
            )
        years = [int(candidates.pop()) for candidates in found]
    if len(years) != len(rasters):
        raise ZssimError(
            tr(
                "There are {maps} maps but {years} years in Years [YEARS]. Give one year for each map.",
                maps=len(rasters),
                years=len(years),
            )
        )
    sources = [(raster.path, raster.band) for raster in rasters]
    if repeated := [raster for k, raster in enumerate(rasters) if sources[k] in sources[:k]]:
        raise ZssimError(
            tr("You gave the same map twice: {name}. Give each date a map of its own.", name=quoted(repeated[0].name))
        )
    if len(set(years)) < len(years):
        raise ZssimError(
            tr(
                "Two maps have the same year ({dates}). Do not give the same map twice, and check Years [YEARS].",
                dates=listing(f"{quoted(raster.name)}: {year}" for raster, year in zip(rasters, years)),
            )
        )
    return dict(sorted(zip(years, rasters)))


def read_maps(rasters: Sequence[Raster], grid: Grid, wanted: ClassList | None, progress: Progress) -> list[LandUse]:
    """Read maps that share one list of urban classes, and report the problems of all."""
    return gather_each(
        lambda job: read_land_use(job[0], grid, wanted, job[1], among_others=True), progress.parts(rasters)
    )


def read_history(rasters: dict[int, Raster], grid: Grid, wanted: ClassList | None, progress: Progress) -> History:
    """Read dated maps, and refuse them if the city did not grow from the first to the last.

    In a longer series one period may stand still or lose a little, as noisy yearly maps do.
    """
    maps = read_maps(list(rasters.values()), grid, wanted, progress)
    first, last = rasters[min(rasters)], rasters[max(rasters)]
    if last.grid.cells * last.grid.cell_hectares > _MUCH_LARGER * grid.cells * grid.cell_hectares:
        progress.warn(
            tr(
                "{later} is larger than {earlier}, which gives the grid, so what lies beyond is left out. To keep it, "
                "give all the maps the larger extent.",
                later=quoted(last.name),
                earlier=quoted(first.name),
            )
        )
    if wanted is not None and not any(code in wanted for land in maps for code in land.urban_codes):
        chosen_codes(maps[-1].classes, wanted, progress)
    valid = common_area([(land.name, land.valid) for land in maps], progress)
    if len(maps) > 1:
        check_growth(maps[0], maps[-1], valid, progress)
    for earlier, later in zip(maps, maps[1:]) if len(maps) > 2 else ():
        check_order(earlier, later, valid, progress)
    return History(dict(zip(rasters, maps)), valid)
