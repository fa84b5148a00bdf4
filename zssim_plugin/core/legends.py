"""How each kind of map is coloured, whether in QGIS, in a GeoTIFF's palette or in a report.

The class colours differ in lightness as well as in hue, so that colour-blind readers can tell them apart.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from .text import tr

OPEN_LAND = "#f1efe6"
OLD_URBAN = "#6b6b6b"
PALE_URBAN = "#a3a3a3"
NEW_URBAN = "#d55e00"
BLUE = "#0072b2"
PALE_BLUE = "#8ecbf0"
PALE_GREEN = "#b4d0c0"
AMBER = "#f0b323"
PURPLE = "#5d2a7c"

COOL = ("#f7fbe9", "#b5e0b8", "#54b6c2", "#2474b0", "#14245e")
WARM = ("#fff3c4", "#fdbb57", "#ee6a2b", "#b5223f", "#4d0f4f")


class Entry(NamedTuple):
    """One line of a legend."""

    value: float | str
    label: str
    colour: str


@dataclass(frozen=True)
class Legend:
    """Colours for exact values, or for stops that are blended if `smooth`."""

    entries: tuple[Entry, ...]
    smooth: bool = False
    veiled: bool = False
    """In QGIS, the maps underneath show faintly through the value 0, which is land where nothing happens."""
    period: tuple[int, int] | None = None
    """The first and last year, if the values are years in which land was built on."""


def rgb(colour: str) -> tuple[int, int, int]:
    """The red, green and blue of `#rrggbb`."""
    return int(colour[1:3], 16), int(colour[3:5], 16), int(colour[5:7], 16)


def blend(colours: tuple[str, ...], fraction: float) -> str:
    """The colour that lies `fraction` of the way along a ramp."""
    position = fraction * (len(colours) - 1)
    low = min(int(position), len(colours) - 2)
    mixed = (a + (b - a) * (position - low) for a, b in zip(rgb(colours[low]), rgb(colours[low + 1])))
    return "#" + "".join(f"{round(channel):02x}" for channel in mixed)


def ramp(low: float, high: float, colours: tuple[str, ...] = COOL) -> Legend:
    """A smooth legend from `low` to `high`."""
    high = high if high > low else low + 1
    values = [low + (high - low) * step / (len(colours) - 1) for step in range(len(colours))]
    return Legend(tuple(Entry(value, f"{value:.3g}", colour) for value, colour in zip(values, colours)), smooth=True)


def probability() -> Legend:
    """For a share of runs, from 0 to 1."""
    stops = zip((0, 0.2, 0.4, 0.6, 0.8, 1), (OPEN_LAND, "#fdd57e", *WARM[1:]))
    return Legend(
        tuple(Entry(share, f"{100 * share:.0f} %", colour) for share, colour in stops), smooth=True, veiled=True
    )


def urban() -> Legend:
    """For a map of 1 and 0."""
    return Legend((Entry(0, tr("Not urban"), OPEN_LAND), Entry(1, tr("Urban"), NEW_URBAN)), veiled=True)


def excluded() -> Legend:
    """For a map of where building is forbidden."""
    return Legend((Entry(0, tr("May be built on"), OPEN_LAND), Entry(1, tr("Excluded"), BLUE)), veiled=True)


def years(start_year: int, end_year: int) -> Legend:
    """For the year in which each cell became urban."""
    entries = [Entry(0, tr("Not built on"), OPEN_LAND)] if start_year else []
    entries.append(Entry(start_year, tr("Urban in {year}", year=start_year), OLD_URBAN))
    span = end_year - start_year
    entries += [
        Entry(start_year + step, str(start_year + step), blend(WARM[1:], (step - 1) / max(span - 1, 1)))
        for step in range(1, span + 1)
    ]
    return Legend(tuple(entries), veiled=True, period=(start_year, end_year) if start_year else None)


def outcomes(all_classes: bool = False, has_initial: bool = True) -> Legend:
    """For the map of hits, misses and false alarms."""
    if all_classes and not has_initial:
        return Legend((Entry(0, tr("The same class"), OPEN_LAND), Entry(5, tr("Another class"), PURPLE)))
    if all_classes:
        return Legend(
            (
                Entry(0, tr("Unchanged in both"), OPEN_LAND),
                Entry(1, tr("Hit: the right change"), BLUE),
                Entry(2, tr("Miss: changed, but not in the simulation"), AMBER),
                Entry(3, tr("False alarm: changed only in the simulation"), PALE_BLUE),
                Entry(5, tr("Wrong hit: changed to another class"), PURPLE),
            )
        )
    return Legend(
        (
            Entry(0, tr("Stayed open"), OPEN_LAND),
            Entry(1, tr("Hit: simulated and built"), BLUE),
            Entry(2, tr("Miss: built, not simulated"), AMBER),
            Entry(3, tr("False alarm: simulated, not built"), PALE_BLUE),
            Entry(4, tr("Urban at the start"), OLD_URBAN),
        )
    )
