"""Reads the parameters of the automaton for many land uses into a scenario."""

from __future__ import annotations

import math

from ..core.arrays import Array, Floats, Mask, byte_histogram, count
from ..core.errors import ZssimError, gather_each
from ..core.limits import check_memory, check_period
from ..core.progress import Progress
from ..core.text import listing, quoted, tr
from ..engine.influence import holding_inertia
from ..engine.land_uses import LandScenario, Network, Use, cells_by_region
from ..engine.regions import Regions
from ..gis.class_maps import read_class_map, with_new_codes
from ..gis.class_names import ClassNames, read_names
from ..gis.classes import NO_CLASS, ClassMap
from ..gis.landuse import chosen_codes
from ..gis.networks import Road, dated_networks, halving_distance, labelled_years
from ..gis.parsing import ClassList
from ..gis.rasters import Raster
from ..gis.region_maps import ActivityRows, RegionMap, read_activity, read_regions, regions_with_activity
from ..gis.use_demands import Dated, Schedule, Supply, read_use_demand, schedule
from ..gis.use_tables import Curves, Point, UseRow, curves_of, matching_curves, read_points, read_use_rows, use_weights
from ..gis.values import Weighted, read_exclusion, weighted_sum
from ..gis.vectors import check_nearby
from .land_use_parameters import LandUseParameters
from .layers import Vector, typed_raster
from .sources import one_table
from .steps import checked, loaded

_BYTES_PER_USE, _BYTES_PER_BID = 4, 16


class LandUseTool(LandUseParameters):
    """Tables are parsed first, and are then set against the classes of the map."""

    bytes_per_cell = 48

    def main_raster(self) -> Raster:
        return self.LAND_USE

    @checked
    def period(self) -> tuple[int, int]:
        check_period(self.START_YEAR, self.END_YEAR)
        return self.START_YEAR, self.END_YEAR

    @checked
    def names(self) -> ClassNames:
        given = read_names(one_table(self.CLASS_NAMES, self.CLASS_NAMES_TABLE))
        return ClassNames(given, self.LAND_USE.class_names, self.PRESET.legend())

    @checked
    def demand_rows(self) -> dict[int, Dated]:
        return read_use_demand(self.DEMAND_TABLE, self.names, self.grid.cell_hectares)

    @property
    def active(self) -> list[int]:
        """The codes of the active uses, rising."""
        return list(self.demand_rows)

    @checked
    def chosen_fixed(self) -> ClassList:
        where = tr("Fixed classes [FIXED_CLASSES]")
        return self.names.several(self.FIXED_CLASSES, where) if self.FIXED_CLASSES else ClassList(())

    @checked
    def has_one_role_each(self) -> None:
        if both := [code for code in self.active if code in self.chosen_fixed]:
            raise ZssimError(
                tr(
                    "Class {codes} is fixed [FIXED_CLASSES], but also has a demand in {table}. Remove it from one.",
                    codes=listing(both),
                    table=self.DEMAND_TABLE.name,
                )
            )

    @checked
    def chosen_vacant(self) -> int | None:
        code = None if self.VACANT_CLASS is None else self.names.code(self.VACANT_CLASS, "VACANT_CLASS")
        if code is not None and (code in self.active or code in self.chosen_fixed):
            raise ZssimError(
                tr("Class {code} is active or fixed, so it cannot be the VACANT_CLASS. Choose another.", code=code)
            )
        return code

    @checked
    def points(self) -> list[Point]:
        return read_points(self.INFLUENCES, self.names) if self.INFLUENCES else []

    @checked
    def use_rows(self) -> dict[int, UseRow]:
        table = one_table(self.USES, self.USES_TABLE)
        return read_use_rows(table, self.names, self.active) if table else {}

    @checked
    def suitability_rasters(self) -> dict[int, Raster]:
        """The raster of each use that has one."""
        rows = {row.suitability: row.where for row in self.use_rows.values() if row.suitability}
        opened = gather_each(lambda text: self.open_raster(typed_raster(text, rows[text], self.context)), rows)
        rasters = dict(zip(rows, opened))
        own = {code: rasters[row.suitability] for code, row in self.use_rows.items() if row.suitability}
        return {**(dict.fromkeys(self.active, self.SUITABILITY) if self.SUITABILITY else {}), **own}

    @checked
    def has_planned_year(self) -> None:
        if (self.PLANNED_ROADS is None) != (self.PLANNED_YEAR is None):
            raise ZssimError(tr("Planned roads [PLANNED_ROADS] and their year [PLANNED_YEAR] go together. Give both."))

    @checked
    def activity_rows(self) -> ActivityRows | None:
        if self.ACTIVITY and not self.is_given("REGIONS"):
            raise ZssimError(tr("{table} needs a map of regions. Choose one in REGIONS.", table=self.ACTIVITY.name))
        return read_activity(self.ACTIVITY, self.names, self.active, self.START_YEAR) if self.ACTIVITY else None

    @loaded
    def classes(self) -> ClassMap:
        return read_class_map(self.LAND_USE, self.grid, self.progress)

    @loaded
    def fixed(self) -> list[int]:
        return chosen_codes(self.classes, self.chosen_fixed, self.progress) if self.FIXED_CLASSES else []

    @loaded
    def vacant(self) -> int | None:
        """The class that land takes when it is given up."""
        codes = [code for code in self.classes.codes if code not in (*self.active, *self.fixed)]
        self.progress.note(
            tr(
                "Active classes: {active}. Fixed: {fixed}. Vacant: {vacant}.",
                active=listing(self.active),
                fixed=listing(self.fixed),
                vacant=listing(codes),
            )
        )
        commonest = max(codes, key=self.classes.counts.__getitem__, default=None)
        code = commonest if self.chosen_vacant is None else self.chosen_vacant
        if code is not None:
            self.progress.note(tr("Land that is given up becomes class {code}.", code=code))
        return code

    @loaded
    def codes(self) -> list[int]:
        codes = with_new_codes(self.classes, [*self.active, *([] if self.vacant is None else [self.vacant])])
        self.names.report(self.classes, codes, self.progress)
        return codes

    @loaded
    def land(self) -> Array:
        return self.classes.numbered(self.codes)

    @property
    def kinds(self) -> list[int]:
        """The byte of each active use in `land`."""
        return [self.codes.index(code) for code in self.active]

    @loaded
    def excluded(self) -> Mask | None:
        return read_exclusion(self.EXCLUDED, self.grid, self.progress) if self.EXCLUDED else None

    @loaded
    def region_map(self) -> RegionMap | None:
        return read_regions(self.REGIONS, self.classes, self.grid, self.progress) if self.REGIONS else None

    @loaded
    def free(self) -> Mask:
        free = self.classes.valid() > self.classes.mask(self.fixed)
        if self.excluded is not None:
            free &= ~self.excluded
        if self.region_map:
            free &= self.region_map.numbers != NO_CLASS
        return free

    @loaded
    def supply(self) -> Supply:
        present, kept = (byte_histogram(cells)[self.kinds] for cells in (self.land, self.land[~self.free]))
        return Supply(present, kept, count(self.free), self.vacant is not None)

    @loaded
    def demand(self) -> Schedule:
        demand = schedule(self.demand_rows, self.DEMAND_TABLE.name, self.supply, self.period, self.progress)
        bids = int(demand.granted.sum(axis=1).max())
        for_each_use = _BYTES_PER_USE * self.grid.cells + _BYTES_PER_BID * bids
        layers = len({raster.path for raster in self.suitability_rasters.values()})
        check_memory(
            self.classes.name, (self.bytes_per_cell + 4 * layers) * self.grid.cells + len(self.active) * for_each_use
        )
        return demand

    @loaded
    def curves(self) -> Curves:
        table = self.PRESET.table()
        preset = matching_curves(read_points(table, self.names), self.active, self.codes) if table else {}
        if table and not preset:
            raise ZssimError(
                tr(
                    "None of the active uses ({codes}) is known as housing, commerce or industry. Say which is which "
                    "in CLASS_NAMES, or choose the other preset.",
                    codes=listing(self.active),
                )
            )
        own = curves_of(self.INFLUENCES, self.points, self.active, self.codes) if self.INFLUENCES else {}
        return {**preset, **own}

    @loaded
    def suitabilities(self) -> dict[int, Floats]:
        """Each raster is read once, however many uses share it."""
        rasters = {id(raster): raster for raster in self.suitability_rasters.values()}
        valid, parts = self.classes.valid(), self.progress.parts(list(rasters.values()))
        values = dict(
            zip(rasters, gather_each(lambda job: weighted_sum([Weighted(job[0], 1)], self.grid, valid, job[1]), parts))
        )
        return {code: values[id(raster)] for code, raster in self.suitability_rasters.items()}

    @loaded
    def roads(self) -> list[Road]:
        return self._read_roads(self.ROAD_LINES, self.OPENED_FIELD, self.CLOSED_FIELD)

    @loaded
    def planned_roads(self) -> list[Road]:
        roads, year = self._read_roads(self.PLANNED_ROADS, None, None), self.PLANNED_YEAR
        if year is not None and year < self.START_YEAR:
            self.progress.warn(
                tr("The planned roads open in {year}, before the run, so they serve from its start.", year=year)
            )
        return [road._replace(opened=year or 0) for road in roads]

    def _read_roads(self, vector: Vector | None, opened: str | None, closed: str | None) -> list[Road]:
        if vector is None:
            return []
        features = vector.read(self.grid, self.progress, opened)
        check_nearby(features, self.grid)
        closing = vector.read(self.grid, self.progress, closed) if opened or closed else features
        years = labelled_years(features, opened or "", -math.inf), labelled_years(closing, closed or "", math.inf)
        return [Road(*road) for road in zip(features.shapes, *years)]

    @loaded
    def networks(self) -> dict[int, Network]:
        return dated_networks([*self.roads, *self.planned_roads], self.grid, self.period, self.progress)

    @loaded
    def regions(self) -> Regions | None:
        regions = self.region_map
        if regions is None:
            return None
        cells = cells_by_region(self.land, regions.numbers, self.kinds, len(regions.codes))
        return regions_with_activity(
            regions, cells, self.active, self.activity_rows, self.period, self.grid.cell_hectares, self.interaction
        )

    def _use(self, code: int, yields: bool, road_distance: float) -> Use:
        weights = use_weights(code, self.curves, self.codes, yields, self.progress)
        row, raster = self.use_rows.get(code), self.suitability_rasters.get(code)
        inertia = self.INERTIA if row is None or row.inertia is None else row.inertia
        inertia = holding_inertia(weights, self.ALPHA) if inertia is None else inertia
        metres = road_distance if row is None or row.road_distance is None else row.road_distance
        self.progress.note(
            tr(
                "Class {code}: inertia {inertia:.4g}, road distance {metres}, suitability {layer}.",
                code=code,
                inertia=inertia,
                metres=f"{metres:g} m" if self.networks and metres else tr("none"),
                layer=quoted(raster.name) if raster else tr("none"),
            )
        )
        return Use(self.codes.index(code), weights, inertia, metres, self.suitabilities.get(code))

    def scenario(self, progress: Progress) -> LandScenario:
        """What the engine runs."""
        yielding = [code for code, yields in zip(self.active, self.supply.yielding(self.demand.granted)) if yields]
        if yielding:
            self.progress.note(
                tr(
                    "Vacant land cannot hold the growth, so the shrinking uses ({codes}) give way: unless a curve "
                    "says otherwise, they attract themselves only faintly.",
                    codes=listing(yielding),
                )
            )
        networks, road_distance = self.networks, self.ROAD_DISTANCE
        if road_distance is None:
            first = networks[self.START_YEAR](progress) if networks else None
            networks = {**networks, self.START_YEAR: lambda _: first}
            road_distance = halving_distance(first, self.classes.valid())
        return LandScenario(
            self.land,
            self.free,
            [self._use(code, code in yielding, road_distance) for code in self.active],
            NO_CLASS if self.vacant is None else self.codes.index(self.vacant),
            self.START_YEAR,
            self.demand.granted,
            networks,
            self.ALPHA,
            self.regions,
        )
