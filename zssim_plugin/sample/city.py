"""The layers of the sample city, on a grid of any size."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from osgeo import ogr, osr
from scipy.spatial import cKDTree

from ..core import legends
from ..core.arrays import Array, Floats, Mask, strips
from ..core.legends import Entry, Legend
from ..core.progress import Progress
from ..core.text import tr
from ..gis.grid import Grid
from ..gis.vectors import burn, burn_numbers, single_parts
from ..gis.writers import Map, Records
from . import builders
from .builders import PLAN_YEAR, build_city
from .landscape import SIDE_KM, YEARS, make_landscape, sample, slope_percent
from .plots import blob, line, make_plots, whole_area

_EPSG, _WEST, _SOUTH = 32627, 494_000, 4_400_000
"""Open Atlantic, so that nobody takes the city for a real one."""
_USE_WORDS = dict(enumerate(("housing", "commerce", "industry", "farmland", "forest", "water", "park"), 1))
_RELIEF = ("#dfe9c8", "#c5cf95", "#c2a96e", "#96704b", "#5b4030")


class Layer(NamedTuple):
    """A file of the sample city."""

    file: str
    content: Map | Records
    legend: Legend | None = None
    """For a vector layer: the colours of the values of its first field."""
    shown: bool = False


def land_use_legend() -> Legend:
    """The classes of the land-use maps."""
    return Legend(
        (
            Entry(builders.HOUSING, tr("Housing"), "#e58a5c"),
            Entry(builders.COMMERCE, tr("Commerce"), "#a3182f"),
            Entry(builders.INDUSTRY, tr("Industry"), "#5d4a8c"),
            Entry(builders.FARMLAND, tr("Farmland"), "#f3efd2"),
            Entry(builders.FOREST, tr("Forest"), "#5f9470"),
            Entry(builders.WATER, tr("Water"), "#7db9e3"),
            Entry(builders.PARK, tr("Park"), "#b9dea4"),
        )
    )


class City:
    """One generated city."""

    def __init__(self, size: int, seed: int, progress: Progress) -> None:
        random = np.random.default_rng(seed % 2**32)
        reference = osr.SpatialReference()
        reference.ImportFromEPSG(_EPSG)
        cell = max(1, round(1000 * SIDE_KM / size))
        self._scale = cell * size / SIDE_KM  # metres a kilometre of the layout: 1000, but for the rounding of the cell
        self.grid = Grid(size, size, _WEST, _SOUTH + size * cell, cell, cell, reference.ExportToWkt())
        self._layout = Grid(size, size, 0, SIDE_KM, SIDE_KM / size, SIDE_KM / size)
        self._land = land = make_landscape(random)
        self._water = line(land.river).Buffer(0.045, 4).Union(blob(land.lake, 0.42, random))
        self._reserves = {
            "Hill Reserve": blob(land.reserve, 1.35, random).Intersection(whole_area()),
            "Lake Marshes": blob(land.lake, 0.75, random),
        }
        progress.reach(0.1)
        self._plots = progress.wait_for(lambda: make_plots(land, self._water, random))
        centroids = [plot.Centroid() for plot in self._plots]
        self._middles = np.array([point.GetPoint_2D() for point in centroids])
        self._protected = np.array(
            [any(area.Contains(point) for area in self._reserves.values()) for point in centroids]
        )
        areas = np.array([plot.GetArea() for plot in self._plots])
        progress.reach(0.5)
        self._history = progress.wait_for(lambda: build_city(land, self._middles, areas, self._protected, random))

    def layers(self, progress: Progress) -> Iterator[Layer]:
        """Each file in turn, from the bottom of the map to the top."""
        history, grid = self._history, self.grid
        plot_of = burn_numbers(self._plots, self._layout, progress.still())
        water = burn([self._water, line(self._land.river)], self._layout, progress.still())
        gaps = np.argwhere((plot_of < 0) & ~water)
        plot_of[tuple(gaps.T)] = cKDTree(self._middles).query(np.column_stack(self._layout.centres(*gaps.T)))[1]
        yield Layer("demand_by_use.csv", self._demand(plot_of, water))
        yield Layer("elevation.tif", Map(grid, self._elevation(progress).round(1), legends.ramp(0, 400, _RELIEF)))
        for year in YEARS:
            uses = np.where(water, np.uint8(builders.WATER), history.use_in(year)[plot_of])
            yield Layer(f"landuse_{year}.tif", Map(grid, uses, land_use_legend()), shown=year == YEARS[-1])
        planned = (history.built > YEARS[-1]) & (history.built <= PLAN_YEAR) & (history.use != builders.PARK)
        plan_legend = Legend(
            (
                Entry(0, tr("Not zoned"), legends.OPEN_LAND),
                Entry(1, tr("Zoned for growth to {year}", year=PLAN_YEAR), legends.NEW_URBAN),
            )
        )
        yield Layer("plan.tif", Map(grid, planned[plot_of] & ~water, plan_legend))
        seats = [self._land.towns[k] for k in (0, 1, 4)]
        region_of = cKDTree([town.place for town in seats]).query(self._middles)[1].astype(np.uint8) + 1
        regions = Legend(
            tuple(
                Entry(k + 1, town.name, colour)
                for k, (town, colour) in enumerate(zip(seats, (legends.PALE_BLUE, legends.AMBER, legends.PURPLE)))
            )
        )
        yield Layer("regions.tif", Map(grid, region_of[plot_of], regions))
        yield from self._vector_layers(region_of)

    def _demand(self, plot_of: Array, water: Mask) -> Records:
        """The total of each urban use, halfway to the year of the plan and in that year."""
        cells = sum(
            np.bincount(plot_of[rows][~water[rows]], minlength=len(self._plots)) for rows in strips(plot_of.shape)
        )
        hectares = np.multiply(cells, self.grid.cell_hectares)
        rows = [
            (year, code, _USE_WORDS[code], round(hectares[self._history.use_in(year) == code].sum()))
            for year in ((YEARS[-1] + PLAN_YEAR) // 2, PLAN_YEAR)
            for code in (builders.HOUSING, builders.COMMERCE, builders.INDUSTRY)
        ]
        return Records(("year", "class", "name", "hectares"), rows)

    def _vector_layers(self, region_of: Array) -> Iterator[Layer]:
        history, land = self._history, self._land
        columns = [f"use_{year}" for year in reversed(YEARS)] + [f"plan_{PLAN_YEAR}", "protected", "slope", "region"]
        fields = [
            [_USE_WORDS[code] for code in history.use_in(year).tolist()] for year in (*reversed(YEARS), PLAN_YEAR)
        ]
        numbers = [self._protected.astype(int), sample(slope_percent(land.relief), self._middles).round(1), region_of]
        uses = Legend(
            tuple(Entry(_USE_WORDS[int(value)], label, colour) for value, label, colour in land_use_legend().entries)
        )
        yield Layer(
            "parcels.gpkg",
            self._records(columns, list(zip(*fields, *(values.tolist() for values in numbers))), self._plots),
            uses,
        )
        reserves = Legend((Entry("nature reserve", tr("Nature reserve"), "#14543a"),))
        rows = [("nature reserve", name) for name in self._reserves]
        yield Layer(
            "protected.gpkg", self._records(["kind", "name"], rows, list(self._reserves.values())), reserves, shown=True
        )
        for file, is_planned, colours in (
            ("roads.gpkg", False, ("#222222", "#777777")),
            ("planned_roads.gpkg", True, (legends.BLUE, legends.PALE_BLUE)),
        ):
            roads = [road for road in land.roads if (road.opened > YEARS[-1]) == is_planned]
            entries = (Entry("main", tr("Main road"), colours[0]), Entry("secondary", tr("Secondary road"), colours[1]))
            records = self._records(
                ["class", "name", "opened"],
                [(road.kind, road.name, road.opened) for road in roads],
                [line(road.points) for road in roads],
            )
            yield Layer(file, records, Legend(entries[: 1 if is_planned else 2]), shown=not is_planned)
        kinds = Legend(
            (
                Entry("main", tr("Main centre"), "#ffd92f"),
                Entry("secondary", tr("Second centre"), "#fff2ae"),
                Entry("village", tr("Village"), "#ffffff"),
            )
        )
        points = [ogr.CreateGeometryFromWkt("POINT ({} {})".format(*town.place.tolist())) for town in land.towns]
        yield Layer(
            "town_centres.gpkg",
            self._records(["class", "name"], [(town.kind, town.name) for town in land.towns], points),
            kinds,
            shown=True,
        )

    def _elevation(self, progress: Progress) -> Floats:
        values = np.empty(self.grid.shape, np.float32)
        for rows in strips(values.shape):
            progress.check()
            cells = np.meshgrid(np.arange(rows.start, rows.stop), np.arange(self.grid.columns), indexing="ij")
            values[rows] = sample(self._land.relief, np.stack(self._layout.centres(*cells), axis=-1))
        return values

    def _records(
        self, columns: Sequence[str], rows: Sequence[Sequence[Any]], shapes: Sequence[ogr.Geometry]
    ) -> Records:
        return Records(columns, rows, [self._placed(next(single_parts(shape))) for shape in shapes], self.grid.crs)

    def _placed(self, shape: ogr.Geometry) -> ogr.Geometry:
        """Move a shape from the layout onto the map."""
        for part in [shape.GetGeometryRef(ring) for ring in range(shape.GetGeometryCount())] or [shape]:
            for number, (x, y) in enumerate(np.array(part.GetPoints())[:, :2].tolist()):
                part.SetPoint_2D(number, _WEST + x * self._scale, _SOUTH + y * self._scale)
        return shape
