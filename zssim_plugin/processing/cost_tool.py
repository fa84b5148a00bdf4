"""The inputs of the tools that put costs on maps."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..core.arrays import Floats, Mask
from ..core.errors import ZssimError, gather, gather_both, gather_each
from ..core.progress import Progress
from ..core.text import quoted, tr
from ..gis.distance import Targets, distances
from ..gis.environment import LAYER
from ..gis.grid import Grid
from ..gis.history import check_order, common_area
from ..gis.landuse import LandUse, read_land_use
from ..gis.parsing import ClassList, name_key, parse_classes
from ..gis.prices import MAX_MONEY, PRICE_COLUMNS, read_prices
from ..gis.rasters import Raster
from ..gis.scenarios import Setting, UrbanMap, check_urban, told_apart
from ..gis.tables import Column
from ..gis.towns import Towns, check_town_count, read_towns, road_kilometres, road_segments
from ..gis.writers import Records
from ..measures.costs import Tariff, savings
from ..measures.network import cut_off
from ..report.costs import Costed, cost_columns
from . import shared
from .environment_tool import EnvironmentTool
from .form_parameters import LINES, POINTS
from .parameters import Number, advanced, optional
from .sources import Field, Matrix, RasterInput, TableInput, VectorInput, one_table
from .steps import checked, loaded

_CLASS_COLUMNS = (LAYER, Column("classes", ("urban classes", "class")))
UNJOINED = {"UNJOINED_TOWNS": tr("Towns that no road joins to the rest")}


class CostTool(EnvironmentTool):
    """A subclass gives the maps to cost. The first of them sets the grid."""

    INITIAL = optional(
        RasterInput(
            tr("Map at the start"),
            tr("Land that is urban here is not new. If it is empty, all the urban land is costed as new."),
        )
    )
    URBAN_CLASSES = shared.urban_classes()
    ROAD_LINES = optional(
        VectorInput(
            tr("Roads"),
            tr("The main roads, which the pipes and cables are taken to follow. They join wherever they cross."),
            LINES,
        )
    )
    PRICES = optional(
        Matrix(
            tr("Unit prices of connection"),
            tr(
                "A row for each service, such as water, and its price for one hectare that lies one kilometre from "
                "the road, in any currency."
            ),
            PRICE_COLUMNS,
        )
    )
    CENTRE_POINTS = optional(
        VectorInput(
            tr("Towns"),
            tr("A point for each town, the main one too, for the network cost. Urban land belongs to the nearest."),
            POINTS,
        )
    )
    REFERENCE = optional(
        RasterInput(
            tr("Reference map"),
            tr(
                "What savings are measured against, such as the growth that really happened. If it is empty, that is "
                "the first map."
            ),
        )
    )
    REFERENCE_COST = optional(
        Number(
            tr("Known network cost of the reference map"),
            tr(
                "What its roads between towns cost to improve, in the currency of the prices. It turns network loads "
                "into money."
            ),
            None,
            0,
            MAX_MONEY,
        )
    )
    PRICES_TABLE = advanced(
        optional(
            TableInput(
                tr("Unit prices, from a table"),
                tr("A CSV file, spreadsheet or layer with the columns service and price."),
                PRICE_COLUMNS,
            )
        )
    )
    NAME_FIELD = advanced(
        optional(
            Field(
                tr("Field with the names of the towns"),
                tr("If it is empty, a field called name is used, or the towns are numbered."),
                "CENTRE_POINTS",
            )
        )
    )
    ROAD_GAP = advanced(
        Number(
            tr("Gap between roads that is bridged (m)"),
            tr("A road that ends this near to another is taken to join it."),
            10,
            0,
            1_000,
        )
    )
    TOWN_REACH = advanced(
        Number(
            tr("Greatest distance from a town to its road (m)"),
            tr("A town that is further from every road is reported as not joined."),
            2_000,
            0,
        )
    )
    MAP_CLASSES = advanced(
        optional(
            Matrix(
                tr("Urban classes of maps with a legend of their own"),
                tr("A row for each such map: its layer name, and its urban classes, such as 5 6 or 21-24."),
                _CLASS_COLUMNS,
            )
        )
    )

    def map_rasters(self) -> list[Raster]:
        """The maps to cost."""
        raise NotImplementedError

    def map_names(self) -> list[str]:
        """What the first maps are called, in place of their layer names."""
        return []

    def further_maps(self) -> list[UrbanMap]:
        """Scenarios that do not come as rasters."""
        return []

    def main_raster(self) -> Raster:
        return self.map_rasters()[0]

    def memory_needed(self, grid: Grid) -> float:
        return grid.cells * (24 + 4 * len(self.map_rasters()) + 4 * len(self.ENVIRONMENT or ()))

    def study_area(self) -> Mask:
        return self.valid

    @checked
    def compared(self) -> tuple[list[Raster], int]:
        """The maps, with the reference added if it is not one of them, and the position of the reference."""
        rasters, reference = self.map_rasters(), self.REFERENCE or self.main_raster()
        sources = [(raster.path, raster.band) for raster in rasters]
        if (reference.path, reference.band) in sources:
            return rasters, sources.index((reference.path, reference.band))
        return [*rasters, reference], len(rasters)

    @checked
    def classed(self) -> list[tuple[Raster, ClassList | None]]:
        """The compared maps and then the start map, each with its own urban classes if it has any."""
        rasters, table = [*self.compared[0], *([self.INITIAL] if self.INITIAL else [])], self.MAP_CLASSES
        own: dict[int, ClassList] = {}
        if table:
            positions, lists = gather_both(
                partial(table.match, "layer", [raster.name for raster in rasters]),
                lambda: gather_each(
                    lambda row: parse_classes(table.columns["classes"][row], table.where(row, "classes")),
                    range(len(table)),
                ),
            )
            own = dict(zip(positions, lists))
        return [(raster, own.get(position)) for position, raster in enumerate(rasters)]

    @checked
    def prices(self) -> dict[str, float]:
        table = one_table(self.PRICES, self.PRICES_TABLE)
        return read_prices(table, self.progress) if table else {}

    @checked
    def has_its_layers(self) -> None:
        titles = {parameter.name: parameter.title for parameter in self.parameters()}
        needs = {
            "PRICES": "ROAD_LINES",
            "PRICES_TABLE": "ROAD_LINES",
            "CENTRE_POINTS": "ROAD_LINES",
            "REFERENCE_COST": "CENTRE_POINTS",
        }
        problems = [
            tr(
                "{given} is of no use without {needed}. Choose a layer for that, or clear the first.",
                given=titles[given],
                needed=titles[needed],
            )
            for given, needed in needs.items()
            if self.is_given(given) and not self.is_given(needed)
        ]
        if problems:
            raise ZssimError(*problems)

    @loaded
    def lands(self) -> list[LandUse]:
        def read(raster: Raster, own: ClassList | None, progress: Progress) -> LandUse:
            return read_land_use(raster, self.grid, own or self.URBAN_CLASSES, progress, among_others=own is None)

        return gather(partial(read, *job, part) for job, part in self.progress.parts(self.classed))

    @loaded
    def valid(self) -> Mask:
        return common_area([(land.name, land.valid) for land in self.lands], self.progress)

    @loaded
    def initial(self) -> Mask:
        if not self.INITIAL:
            if self.ENVIRONMENT or self.ROAD_LINES:
                self.progress.warn(
                    tr("There is no map at the start [INITIAL], so all the urban land is costed as new.")
                )
            return np.zeros(self.grid.shape, bool)
        return self.lands[-1].urban & self.valid

    @loaded
    def maps(self) -> list[UrbanMap]:
        lands = self.lands[: len(self.compared[0])]
        names = dict(enumerate(self.map_names()))
        whole = [UrbanMap(names.get(k, land.name), land.urban) for k, land in enumerate(lands)] + self.further_maps()
        maps = told_apart([UrbanMap(name, urban & self.valid) for name, urban in whole])
        gather_each(check_urban, maps)
        gather_each(
            lambda land: check_order(self.lands[-1], land, self.valid, self.progress), lands if self.INITIAL else []
        )
        return maps

    @loaded
    def roads(self) -> Targets | None:
        return (
            road_segments(self.ROAD_LINES.read(self.grid, self.progress), self.grid, self.progress)
            if self.ROAD_LINES
            else None
        )

    @loaded
    def towns(self) -> Towns | None:
        if not self.CENTRE_POINTS:
            return None
        field = self.NAME_FIELD or next((name for name in self.CENTRE_POINTS.fields if name_key(name) == "name"), None)
        towns = read_towns(self.CENTRE_POINTS.read(self.grid, self.progress, field), self.grid, self.progress)
        check_town_count(towns)
        return towns

    def setting(self, progress: Progress) -> Setting:
        """Measure the distances that all the scenarios share."""
        metres: Floats | None = None
        kilometres: Floats | None = None
        if self.roads:
            metres = distances(self.roads, self.grid, progress.part(0, 0.7))
            if self.towns:
                kilometres = road_kilometres(
                    self.towns, self.roads, self.ROAD_GAP, self.TOWN_REACH, progress.part(0.7, 1)
                )
        return Setting(self.grid, self.valid, self.initial, self.environment, metres, self.towns, kilometres)

    def cost(self, setting: Setting, progress: Progress) -> list[Costed]:
        """Each scenario with its costs and, if there is more than one, its savings."""
        burdens = [setting.burden(scenario.urban, part) for scenario, part in progress.parts(self.maps)]
        reference = burdens[self.compared[1]]
        weights = tuple(layer.weight for layer in self.environment)
        tariff = Tariff(weights, self.prices, self.REFERENCE_COST, reference.network_load)
        base = tariff.scores(reference)
        costed = []
        for scenario, burden in zip(self.maps, burdens):
            if burden.traffic and burden.network_load is None:
                progress.warn(
                    tr(
                        "In {name}, no road joins two towns that both have urban land, so the network cost is "
                        "undefined. Check the towns and the roads.",
                        name=quoted(scenario.name),
                    )
                )
            scores = tariff.scores(burden)
            saved = savings(scores, base if len(burdens) > 1 else dict.fromkeys(base))
            costed.append(Costed(*scenario, burden, {**scores, **saved}))
        return costed

    def records(self, scenarios: Sequence[Costed], setting: Setting) -> Records:
        """A row for each scenario."""
        rows = [cost_columns(scenario, setting, self.prices) for scenario in scenarios]
        return Records(
            ["scenario", "is_reference", *rows[0]],
            [
                [scenario.name, int(position == self.compared[1]), *row.values()]
                for position, (scenario, row) in enumerate(zip(scenarios, rows))
            ],
        )


def unjoined(setting: Setting) -> dict[str, int | None]:
    """The number in `UNJOINED`."""
    return {"UNJOINED_TOWNS": None if setting.town_kilometres is None else cut_off(setting.town_kilometres).size}
