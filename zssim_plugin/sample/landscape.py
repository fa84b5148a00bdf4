"""The setting of the sample city: hills, a river with a lake, towns, and the roads between them.

Everything is laid out in kilometres east and north of the south-west corner, so a seed gives the same place at any
number of cells.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import ndimage
from scipy.interpolate import make_interp_spline
from scipy.spatial import cKDTree

from ..core.arrays import Floats

SIDE_KM = 12.0
YEARS = (2000, 2010, 2020)
_RELIEF_CELLS = 240
_STEP_KM = 0.04


class Town(NamedTuple):
    """A centre, and how strongly it draws building."""

    name: str
    kind: str
    place: Floats
    pull: float


class Road(NamedTuple):
    """A line of points, and the year in which it opens."""

    name: str
    kind: str
    opened: int
    points: Floats


@dataclass(frozen=True)
class Landscape:
    """What is there before anyone builds."""

    relief: Floats
    """Metres, on a coarse grid whose first index runs east and whose second runs north."""
    river: Floats
    lake: Floats
    towns: list[Town]
    roads: list[Road]
    reserve: Floats
    """The middle of the protected hill."""


def noise(random: np.random.Generator, kilometres: float) -> Floats:
    """A smooth random field with a standard deviation of 1, on the grid of the relief."""
    field = ndimage.gaussian_filter(
        random.standard_normal((_RELIEF_CELLS,) * 2), kilometres / SIDE_KM * _RELIEF_CELLS, mode="wrap"
    )
    return (field - field.mean()) / field.std()


def sample(field: Floats, points: Floats) -> Floats:
    """The value of a coarse field at points."""
    return ndimage.map_coordinates(
        field, np.moveaxis(points, -1, 0) / SIDE_KM * (_RELIEF_CELLS - 1), order=1, mode="nearest"
    )


def kilometres_to(line: Floats, points: Floats) -> Floats:
    """The distance from each point to the nearest point of a line."""
    return cKDTree(line).query(points)[0]


def slope_percent(relief: Floats) -> Floats:
    """The slope of the coarse relief."""
    return np.hypot(*np.gradient(relief, 1000 * SIDE_KM / _RELIEF_CELLS)) * 100


def _curve(stops: list[Floats], bend: float, random: np.random.Generator) -> Floats:
    """A smooth line through stops, which wanders by about `bend` kilometres between them."""
    knots = [stops[0]]
    for first, last in zip(stops, stops[1:]):
        pieces = max(1, round(float(np.hypot(*(last - first))) / 1.1))
        knots += [first + (last - first) * k / pieces + random.normal(0, bend, 2) for k in range(1, pieces)] + [last]
    along = np.append(0, np.cumsum(np.hypot(*np.diff(knots, axis=0).T)))
    spline = make_interp_spline(along, knots, k=min(3, len(knots) - 1))
    return np.clip(spline(np.linspace(0, along[-1], int(along[-1] / _STEP_KM) + 2)), 0, SIDE_KM)


def make_landscape(random: np.random.Generator) -> Landscape:
    """A river plain between two groups of hills, with an old town, a new town and four villages."""

    def near(east: float, north: float, spread: float = 0.22) -> Floats:
        return np.array([east, north]) + random.uniform(-spread, spread, 2)

    river = _curve(
        [np.array([2.6, 12.0]), near(3.2, 9.0), near(4.1, 5.6), near(6.6, 3.3), near(9.4, 3.0), np.array([12.0, 1.6])],
        0.2,
        random,
    )
    towns = [
        Town("Old Town", "main", near(4.9, 6.3, 0.12), 1.0),
        Town("Eastgate", "secondary", near(8.6, 6.2), 0.45),
        Town("Northfield", "village", near(5.6, 10.2), 0.2),
        Town("Westbrook", "village", near(1.5, 6.6), 0.2),
        Town("Southmead", "village", near(5.6, 1.7), 0.2),
        Town("Lakeside", "village", near(10.3, 4.2), 0.16),
    ]
    reserve, lake = near(9.2, 9.9), river[np.argmin(np.abs(river[:, 0] - 8.4))]
    places = np.stack(np.meshgrid(*[np.linspace(0, SIDE_KM, _RELIEF_CELLS)] * 2, indexing="ij"), axis=-1)
    warped = places + 0.25 * np.stack([noise(random, 0.5), noise(random, 0.5)], axis=-1)
    hills = sum(
        height * np.exp(-((warped - top) ** 2).sum(axis=-1) / (2 * width**2))
        for top, height, width in (
            (reserve, 300, 1.05),
            (near(11.4, 10.8), 210, 0.9),
            (near(1.7, 2.2), 240, 1.1),
            (near(0.6, 10.2), 130, 0.8),
        )
    )
    ridges = 1 - np.abs(noise(random, 0.3)) * 0.16 + 0.03 * noise(random, 0.1)
    valley = 1 - np.exp(-((kilometres_to(river, places) / 0.9) ** 2))
    relief = (
        22
        + 0.9 * (places[..., 1] - places[..., 0])
        + valley * (20 + 5 * noise(random, 0.6) + 1.2 * noise(random, 0.15) + hills * ridges)
    )
    return Landscape(relief, river, lake, towns, _roads(towns, random), reserve)


def _roads(towns: list[Town], random: np.random.Generator) -> list[Road]:
    """Old roads meet in the towns. The later ones begin and end on older ones, so all form one network."""
    old, east, north, west, south, lakeside = (town.place for town in towns)
    roads: dict[str, Road] = {}

    def add(name: str, kind: str, opened: int, *stops: Floats | tuple[float, float]) -> None:
        roads[name] = Road(name, kind, opened, _curve([np.array(stop, float) for stop in stops], 0.09, random))

    def on(name: str, fraction: float) -> Floats:
        return roads[name].points[int(fraction * len(roads[name].points))]

    add("West Road", "main", 1950, old, west, (0, 7.2))
    add("East Road", "main", 1950, old, east, (12, 6.9))
    add("North Road", "main", 1950, old, north, (6.0, 12))
    add("South Road", "main", 1950, old, south, (5.2, 0))
    add("Lake Lane", "secondary", 1950, east, lakeside, (12, 3.6))
    add("Hill Lane", "secondary", 1950, east, (7.3, 8.3), north)
    add("Mill Lane", "secondary", 1950, west, (2.3, 9.0), north)
    add("Meadow Lane", "secondary", 1950, south, (7.3, 4.3), east)
    add("Quarry Lane", "secondary", 1950, west, (3.4, 4.0), south)
    add("Farm Lane", "secondary", 1950, south, (8.3, 1.2), (10.4, 0))
    add(
        "Inner Ring",
        "secondary",
        1985,
        on("West Road", 0.09),
        on("North Road", 0.2),
        on("East Road", 0.17),
        on("South Road", 0.13),
    )
    add("Northern Relief Road", "main", 2008, on("North Road", 0.38), (6.8, 7.6), on("East Road", 0.42))
    add("Southern Bypass", "main", 2028, on("South Road", 0.32), (7.4, 4.9), (9.2, 5.1), on("East Road", 0.75))
    return list(roads.values())
