"""Town centres, the urban land that belongs to each, and the roads between them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..core.arrays import Floats, Mask, strips
from ..core.errors import ZssimError
from ..core.progress import Progress
from ..core.text import listing, quoted, tr
from ..measures.network import cut_off, routes
from .distance import Targets, distances, feature_targets
from .grid import Grid
from .vectors import Features, check_nearby

MAX_TOWNS = 500


@dataclass(frozen=True)
class Towns:
    """Named places, in metres on the ground."""

    layer: str
    names: list[str]
    places: Floats

    def hectares(self, urban: Mask, grid: Grid, progress: Progress) -> Floats:
        """The urban land of each town: that which is nearer to it than to any other, in a straight line."""
        tree, totals = cKDTree(self.places), np.zeros(len(self.places))
        for rows in progress.each(strips(grid.shape)):
            down, across = np.nonzero(urban[rows])
            if down.size:
                points = np.nan_to_num(
                    grid.to_ground(*grid.centres(down + rows.start, across)), posinf=1e12, neginf=1e12
                )
                totals += np.bincount(tree.query(points)[1], grid.ground.areas[rows][down], len(totals))
        return totals / 10_000

    def kilometres(self, grid: Grid, progress: Progress) -> Floats:
        """From each cell to the nearest town."""
        return distances(Targets(self.places, self.places), grid, progress) / np.float32(1000)


def read_towns(features: Features, grid: Grid, progress: Progress) -> Towns:
    """A town at each point, or in the middle of each other shape. One that has no label is named by its number."""
    check_nearby(features, grid)
    places = grid.to_ground(*np.array([shape.Centroid().GetPoint_2D() for shape in features.shapes]).T)
    placed = np.flatnonzero(np.isfinite(places).all(axis=1))
    kept = placed[np.sort(np.unique(np.rint(places[placed]), axis=0, return_index=True)[1])]
    if kept.size < len(places):
        progress.warn(
            tr(
                "{name}: {count:,} points were left out, because they lie on top of another or far off the map.",
                name=quoted(features.name),
                count=len(places) - kept.size,
            )
        )
    names = [features.labels[number].strip() or f"#{number + 1}" for number in kept.tolist()]
    return Towns(features.name, names, places[kept])


def main_town(towns: Towns, urban: Mask, grid: Grid, progress: Progress) -> Towns:
    """The only town, or else the one with the most urban land."""
    if len(towns.names) == 1:
        return towns
    hectares = towns.hectares(urban, grid, progress)
    best = int(hectares.argmax())
    progress.warn(
        tr(
            "{name} has {count:,} points, but there is one main centre. Point {point} was taken, because the most "
            "urban land ({hectares:,.0f} ha) is nearest to it. To choose another, select it and tick Selected "
            "features only.",
            name=quoted(towns.layer),
            count=len(towns.names),
            point=towns.names[best],
            hectares=hectares[best],
        )
    )
    return Towns(towns.layer, [towns.names[best]], towns.places[[best]])


def check_town_count(towns: Towns) -> None:
    """Refuse too few towns for any traffic, and too many to pair."""
    if not 2 <= len(towns.names) <= MAX_TOWNS:
        raise ZssimError(
            tr(
                "The network cost needs from 2 to {limit:,} towns, and {name} has {count:,}. Give one point for each "
                "town, or leave the layer out.",
                limit=MAX_TOWNS,
                name=quoted(towns.layer),
                count=len(towns.names),
            )
        )


def road_segments(features: Features, grid: Grid, progress: Progress) -> Targets:
    """The segments of a road layer that have some length."""
    check_nearby(features, grid)
    lines = tuple(shape for shape in features.shapes if shape.GetDimension() == 1 and shape.Length() > 0)
    if not lines:
        raise ZssimError(
            tr(
                "{name} has no lines, so it is not a road network. Choose a layer of road centre lines.",
                name=quoted(features.name),
            )
        )
    if len(lines) < len(features.shapes):
        progress.warn(
            tr(
                "{name}: {count:,} shapes are not lines, and were skipped.",
                name=quoted(features.name),
                count=len(features.shapes) - len(lines),
            )
        )
    found = progress.wait_for(lambda: feature_targets(Features(features.name, lines, ()), grid, progress))
    long = (found.starts != found.ends).any(axis=1)
    return Targets(found.starts[long], found.ends[long])


def road_kilometres(towns: Towns, roads: Targets, gap: float, farthest: float, progress: Progress) -> Floats:
    """The road distance between each two towns. It is infinite for those that no road joins, which are named."""
    found = routes(roads.starts, roads.ends, towns.places, gap, farthest, progress)
    apart = [
        tr("{town} ({metres:,.0f} m from a road)", town=quoted(towns.names[town]), metres=found.access[town])
        for town in cut_off(found.between).tolist()
    ]
    if apart:
        outcome = (
            tr("So there is no network cost.")
            if len(apart) == len(towns.names)
            else tr(
                "Their land still counts, but the trips that no road carries are costed at the mean length of the "
                "others, which may be far too short."
            )
        )
        progress.warn(
            tr(
                "No road joins these towns of {name} to the rest: {towns}. {outcome} Draw the missing roads, or raise "
                "ROAD_GAP or TOWN_REACH under Advanced.",
                name=quoted(towns.layer),
                towns=listing(apart),
                outcome=outcome,
            )
        )
    return found.between / 1000
