"""Maps whose form and costs are measured, and the layers that they are measured against."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..core.arrays import Floats, Mask, count
from ..core.errors import ZssimError
from ..core.progress import Progress
from ..core.text import quoted, tr
from ..measures.costs import Burden, Traffic, hectare_sum
from .environment import Valued
from .grid import Grid
from .landuse import LandUse
from .parsing import parse_number
from .towns import Towns
from .vectors import Features, burn, check_nearby


class UrbanMap(NamedTuple):
    """The urban land of one scenario, within the study area."""

    name: str
    urban: Mask


def check_urban(land: LandUse | UrbanMap) -> None:
    """Refuse a map with nothing to measure or to grow from."""
    if not land.urban.any():
        raise ZssimError(
            tr(
                "{name} has no urban cell in the study area. Check that it is the right map, and which classes are "
                "given in Urban classes [URBAN_CLASSES].",
                name=quoted(land.name),
            )
        )


def told_apart(maps: Sequence[UrbanMap]) -> list[UrbanMap]:
    """The maps, with their position added to any name that is used twice."""
    uses = Counter(name for name, _ in maps)
    return [
        UrbanMap(name if uses[name] == 1 else f"{name} #{number}", urban)
        for number, (name, urban) in enumerate(maps, 1)
    ]


def parcel_map(parcels: Features, initial: Mask, grid: Grid, progress: Progress) -> UrbanMap:
    """Urban where a parcel is labelled with a year. Land in no parcel, such as streets, stays as it was."""
    check_nearby(parcels, grid, 0)
    labels, where = sorted(set(parcels.labels) - {""}), quoted(parcels.name)
    built = parcels.labelled(label for label in labels if parse_number(label, where) > 0)
    urban = burn(built.shapes, grid, progress.part(0, 0.5))
    urban |= initial > burn(parcels.shapes, grid, progress.part(0.5, 1))
    progress.note(
        tr(
            "Urban in {name}: {parcels:,} parcels, {cells:,} cells.",
            name=where,
            parcels=len(built.shapes),
            cells=count(urban),
        )
    )
    return UrbanMap(parcels.name, urban)


@dataclass(frozen=True)
class Setting:
    """What all the scenarios of a comparison share."""

    grid: Grid
    valid: Mask
    initial: Mask
    environment: Sequence[Valued]
    road_metres: Floats | None
    """From each cell to the nearest road."""
    towns: Towns | None
    town_kilometres: Floats | None

    def burden(self, urban: Mask, progress: Progress) -> Burden:
        """What a map asks of the land and the networks."""
        new, areas = urban > self.initial, self.grid.ground.areas
        valued = tuple(hectare_sum(layer.values, new, areas) for layer in progress.part(0, 0.3).each(self.environment))
        connection = None if self.road_metres is None else hectare_sum(self.road_metres, new, areas) / 1000
        traffic = None
        if self.towns and self.town_kilometres is not None:
            traffic = Traffic(self.towns.hectares(urban, self.grid, progress.part(0.3, 1)), self.town_kilometres)
        return Burden(self.grid.hectares(new), valued, connection, traffic)
