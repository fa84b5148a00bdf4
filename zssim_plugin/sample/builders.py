"""How the sample city grew: builders buy whole plots, each by a taste of its own.

This is on purpose not ZSSIM's automaton. Builders choose at random among good plots, an owner's unseen willingness to
sell matters as much as a road does, estates take several plots at once, and some leap into open country. So no model
can score perfectly on the sample, just as none does on a real city.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix
from scipy.spatial import cKDTree

from ..core.arrays import Array, Floats, Mask
from .landscape import YEARS, Landscape, kilometres_to, noise, sample, slope_percent

HOUSING, COMMERCE, INDUSTRY, FARMLAND, FOREST, WATER, PARK = range(1, 8)
NEVER = 9999
_FOUNDED = 1960
_SHARES = {HOUSING: 0.74, COMMERCE: 0.09, INDUSTRY: 0.14, PARK: 0.03}
_BUILT_KM2 = {_FOUNDED: 1.6, 2000: 10.5, 2010: 15.0, 2020: 20.0, 2040: 30.0}
PLAN_YEAR = 2040


@dataclass(frozen=True)
class PlotHistory:
    """For each plot: what covered it first, what was built on it, and when."""

    cover: Array
    use: Array
    built: Array

    def use_in(self, year: int) -> Array:
        """The class of each plot in a year."""
        return np.where(self.built <= year, self.use, self.cover).astype(np.uint8)


def build_city(
    landscape: Landscape, middles: Floats, areas: Floats, protected: Mask, random: np.random.Generator
) -> PlotHistory:
    """Build from the founding of the city to the year of its plan."""
    slope = sample(slope_percent(landscape.relief), middles)
    wooded = slope / 9 + 0.55 * sample(noise(random, 0.25), middles) + random.normal(0, 0.15, len(areas)) + protected
    cover = np.where(wooded > 1.15, FOREST, FARMLAND)
    to_towns = np.array([np.hypot(*(middles - town.place).T) for town in landscape.towns])
    pulls = np.array([town.pull for town in landscape.towns])[:, None]
    flooding = np.exp(-kilometres_to(landscape.river, middles) / 0.12)
    site = (
        -0.2 * slope
        - 0.9 * (cover == FOREST)
        - 1.5 * flooding
        + 0.55 * sample(noise(random, 0.3), middles)
        + random.normal(0, 0.55, len(areas))
    )
    site[protected] = -np.inf
    to_roads = np.array([kilometres_to(road.points, middles) for road in landscape.roads])
    tree = cKDTree(middles)
    around = csr_matrix(tree.sparse_distance_matrix(tree, 0.24))
    around.data[:] = 1
    neighbours = np.maximum(around @ np.ones(len(areas)), 1)

    use, built = np.zeros(len(areas), int), np.full(len(areas), NEVER)
    for town in landscape.towns:
        core = tree.query(town.place, 14)[1]
        core = core[~protected[core]]
        use[core], built[core] = HOUSING, _FOUNDED
        use[core[:1]] = COMMERCE
    for year in range(_FOUNDED, PLAN_YEAR + 1):
        growing = (
            pulls * np.where(np.arange(len(pulls)) == 1, np.interp(year, [1985, YEARS[-1]], [0.7, 1.5]), 1)[:, None]
        )
        central = np.log((growing**0.5 * np.exp(-to_towns / (1.15 * growing))).sum(axis=0))
        main, minor = (
            to_roads[[road.kind == kind and road.opened <= year for road in landscape.roads]].min(axis=0)
            for kind in ("main", "secondary")
        )
        target = np.interp(year, list(_BUILT_KM2), list(_BUILT_KM2.values()))
        while areas[use > 0].sum() < target:
            kind = min(_SHARES, key=lambda kind: areas[use == kind].sum() / _SHARES[kind])
            share = {
                key: around @ cells / neighbours
                for key, cells in (("all", use > 0), ("same", use == kind), ("works", use == INDUSTRY))
            }
            appeal = site + _taste(kind, central, main, minor, share)
            appeal *= np.interp(year, [_FOUNDED, 1990], [2.2, 1.25])  # the early town is tighter
            appeal[use > 0] = -np.inf
            first = int(np.argmax(appeal + random.gumbel(size=len(areas))))
            estate = np.atleast_1d(
                tree.query(middles[first], int(random.geometric(0.6 if kind in (COMMERCE, PARK) else 0.33)))[1]
            )
            estate = estate[(appeal[estate] > appeal[first] - 4) & (use[estate] == 0)]
            use[estate], built[estate] = kind, year
    return PlotHistory(cover, use, built)


def _taste(kind: int, central: Floats, main: Floats, minor: Floats, share: dict[str, Floats]) -> Floats:
    """What each kind of builder looks for, in log odds."""
    edge = np.sqrt(share["all"])
    if kind == COMMERCE:
        return 2.4 * central + 3.0 * np.exp(-main / 0.15) + 1.5 * edge + 2.0 * share["same"]
    if kind == INDUSTRY:
        return (
            -1.4 * np.abs(central + 1.5)
            + 3.5 * np.exp(-main / 0.35)
            + 5.5 * np.sqrt(share["same"])
            - 2.0 * (share["all"] - share["same"])
        )
    if kind == PARK:
        return 1.5 * central + 4.0 * edge - 6.0 * share["same"] - 3.0 * share["works"]
    return 1.5 * central + 1.0 * np.exp(-main / 0.4) + 1.1 * np.exp(-minor / 0.25) + 2.6 * edge - 3.0 * share["works"]
