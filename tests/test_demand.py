"""The demand tool, and its table as the input of simulate."""

import numpy as np
import pytest
from support import column, town


def dated(desk, cells_by_year, cell=100):
    return [
        desk.raster(f"landuse_{year}", (np.arange(14400) < cells).reshape(120, 120), cell)
        for year, cells in cells_by_year.items()
    ]


def test_table_7_of_the_thesis(desk):
    result = desk.run("demand", AREAS=[1980, 500.4644562, 1992, 1877.5742659, 1998, 3297.2474051], CELL_SIZE=50)
    assert [round(cells) for cells in column(result["OUTPUT"], "cells_per_year")[1:]] == [459, 946]
    assert round(result["CELLS_PER_YEAR"]) == 946
    land = desk.raster("land", town(120), cell=50)
    grown = desk.simulate(land, START_YEAR=1980, END_YEAR=1998, DEMAND_TABLE=result["OUTPUT"], TABLE=desk.path("t.csv"))
    new = column(grown["TABLE"], "new_cells")
    assert (sum(new[:12]), sum(new)) == (5508, 11187)  # 5508.44, and 5678.69 more
    assert not grown.warnings


def test_the_same_areas_as_maps_in_any_order(desk):
    result = desk.run("demand", MAPS=dated(desk, {1998: 13189, 1980: 2002, 1992: 7510}, 50))
    assert column(result["OUTPUT"], "cells_per_year") == [None, 459, 946.5]


@pytest.mark.parametrize(("trend", "expected"), [(0, 150), (1, 200), (2, 400)])
def test_trends(desk, trend, expected):
    result = desk.run("demand", MAPS=dated(desk, {2000: 100, 2010: 200, 2020: 400}), END_YEAR=2030, TREND=trend)
    assert sum(column(result["OUTPUT"], "hectares")[3:]) == pytest.approx(expected)


def test_population_at_a_given_density(desk):
    result = desk.run("demand", POPULATION=[2020, 50_000, 2030, 60_000, 2040, 58_000, 2050, 64_000], DENSITY=40)
    assert column(result["OUTPUT"], "hectares") == [0, 250, 0, 100]
    assert "2040" in result.warnings


def test_population_at_the_density_of_the_map(desk):
    table = desk.text("people.csv", "Year;Population\n2010;8 000\n2030;12 000\n")
    result = desk.run("demand", MAPS=dated(desk, {2020: 200}), POPULATION_TABLE=table)
    assert result["NEW_HECTARES"] == pytest.approx(2000 / 50)


@pytest.mark.parametrize("output", ["TEMPORARY_OUTPUT", "d.gpkg", "d.xlsx", "d.ods"])
def test_every_format_of_the_table_feeds_simulate(desk, output):
    table = desk.run(
        "demand", AREAS=[1990, 10, 2000, 30], END_YEAR=2004, OUTPUT=output if output.isupper() else desk.path(output)
    )["OUTPUT"]
    assert desk.simulate(DEMAND_TABLE=table)["NEW_CELLS"] == 8


def test_years_come_from_names_or_are_typed(desk):
    maps = [desk.raster(name, np.arange(9).reshape(3, 3) < cells) for name, cells in (("new", 7), ("old", 1))]
    assert desk.run("demand", MAPS=maps, YEARS="2013; 2010-06-01")["HECTARES_PER_YEAR"] == 2
    desk.refuse("demand", "“new”, “old”", "YEARS", MAPS=maps)
    desk.refuse("demand", "2 maps but 1 years", MAPS=maps, YEARS="2000")
    desk.refuse("demand", "two dates", MAPS=maps[:1], YEARS="2000")
    desk.refuse("demand", "DENSITY", POPULATION=[2000, 1, 2010, 2])
