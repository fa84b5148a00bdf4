"""The simulate tool, on maps whose arithmetic can be followed. A cell is one hectare."""

import numpy as np
import pytest
from scipy import ndimage
from support import close, column, read, same, town

EAST = np.tile(np.linspace(0, 1, 12), (12, 1))


def new_by_year(desk, **parameters):
    return column(desk.simulate(TABLE=desk.path("table.csv"), **parameters)["TABLE"], "new_cells")


def test_potential_is_the_weighted_sum_with_the_weights_of_the_thesis(desk):
    random = np.random.default_rng(1)
    factors = {name: random.random((12, 12)) for name in ("ROADS", "CENTRES", "TERRAIN", "PLAN")}
    extra, forbidden = random.random((12, 12)), random.random((12, 12)) < 0.2
    land = town()
    land[0, 0] = 1
    result = desk.simulate(
        desk.raster("land", land),
        END_YEAR=2001,
        **{name: desk.raster(name, values) for name, values in factors.items()},
        FACTORS=[desk.raster("noise", extra)],
        FACTOR_WEIGHTS=["noise", -0.4],
        EXCLUDED=desk.raster("forbidden", forbidden * 7),
        POTENTIAL=desk.path("potential.tif"),
    )
    share = ndimage.uniform_filter(land.astype(float), 5, mode="constant")
    expected = 0.1 * share + sum(w * f for w, f in zip((0.3, 0.1, 0.3, 0.2), factors.values())) - 0.4 * extra
    close(read(result["POTENTIAL"]), expected * ~forbidden)
    best = np.argsort(np.where(forbidden | (land == 1), -9, expected), axis=None)[-3:]
    same(np.flatnonzero(result.map - land), np.sort(best))
    assert "-0.4 × “noise”" in result.log


def test_a_weight_without_its_layer_is_left_out(desk):
    result = desk.simulate(POTENTIAL=desk.path("p.tif"), SHAPE=1)
    assert read(result["POTENTIAL"]).max() == pytest.approx(0.1 * 4 / 13)
    assert "W_ROADS = 0.3 is left out" in result.log


@pytest.mark.parametrize(
    ("demand", "unit", "expected"),
    [
        (2, 0, [8, 8, 8, 8]),  # cells of a quarter hectare
        (2.5, 1, [3, 2, 3, 2]),
        (0.4, 2, [0, 1, 0, 1]),  # 0.4, 0.8, 1.2 and 1.6 to date
        (7, 3, [2, 2, 1, 2]),
        (50, 4, [2, 3, 5, 6]),  # 4 cells become 6, 9, 13.5 and 20.25
    ],
)
def test_units_of_demand_and_the_carrying_of_fractions(desk, demand, unit, expected):
    assert new_by_year(desk, urban=desk.raster("fine", town(), cell=50), DEMAND=demand, DEMAND_UNIT=unit) == expected


def test_year_map_and_table_date_a_step_by_its_end(desk):
    result = desk.simulate(YEAR=desk.path("year.tif"), TABLE=desk.path("table.csv"))
    years, cells = np.unique(read(result["YEAR"]), return_counts=True)
    assert dict(zip(years, cells)) == {0: 128, 2000: 4, 2001: 3, 2002: 3, 2003: 3, 2004: 3}
    assert column(result["TABLE"], "year") == [2001, 2002, 2003, 2004]
    assert column(result["TABLE"], "urban_hectares") == [7, 10, 13, 16]
    assert (result["NEW_CELLS"], result["NEW_HECTARES"], result["SHORTFALL_CELLS"]) == (12, 12, 0)


def test_a_change_governs_the_steps_after_its_year(desk):
    """The thesis's trend break: 12 steps of 459 cells, then 6 of 946."""
    new = new_by_year(
        desk,
        urban=desk.raster("big", town(120)),
        START_YEAR=1980,
        END_YEAR=1998,
        DEMAND=459,
        CHANGES=[1992, "DEMAND", 946],
    )
    assert new == [459] * 12 + [946] * 6


def test_a_total_demand_covers_the_years_up_to_its_change(desk):
    assert new_by_year(desk, DEMAND=6, DEMAND_UNIT=3, CHANGES=[2003, "demand", 5]) == [2, 2, 2, 5]
    assert new_by_year(desk, CHANGES=[2002, "DEMAND_UNIT", "Cells in all", 2002, "DEMAND", 10]) == [3, 3, 5, 5]


def test_changes_of_layers_weights_and_exclusions(desk):
    west, last_column = desk.raster("west", 1 - EAST), desk.layer(desk.raster("green", EAST == 1), "Green belt")
    changes = [2001, "ROADS", west, 2002, "W_ROADS", -1, 2002, "EXCLUDED", " green BELT"]
    result = desk.simulate(ROADS=desk.raster("east", EAST), W_NEIGHBOURHOOD=0, CHANGES=changes, YEAR=desk.path("y.tif"))
    years = read(result["YEAR"])
    assert [set(np.nonzero(years == year)[1]) for year in range(2001, 2005)] == [{11}, {0}, {10}, {10}]
    assert last_column.name() in result.log


def test_changes_to_a_further_factor(desk):
    changes = [2001, "slope", -1, 2002, "slope", desk.raster("other", EAST.T)]
    result = desk.simulate(
        FACTORS=[desk.raster("slope", EAST)],
        FACTOR_WEIGHTS=["#1", 1],
        W_NEIGHBOURHOOD=0,
        CHANGES=changes,
        YEAR=desk.path("y.tif"),
    )
    years = read(result["YEAR"])
    assert [(years[:, 11] == 2001).sum(), (years[:, 0] == 2002).sum(), (years[0] == 2003).sum()] == [3, 3, 3]


@pytest.mark.parametrize("options", [{}, {"ALPHA": 1}, {"W_NEIGHBOURHOOD": -0.3}])
def test_a_run_equals_its_two_halves(desk, options):
    shared = {
        "PLAN": desk.raster("plan", EAST),
        "URBAN_CLASSES": "5",
        "SEED": 7,
        "CHANGES": [2001, "RADIUS", 1, 2003, "W_PLAN", 0],
        **options,
    }
    land = desk.raster("land", town() * 3 + 2)
    half = desk.simulate(land, END_YEAR=2002, **shared)["OUTPUT"]
    same(desk.simulate(half, START_YEAR=2002, **shared).map, desk.simulate(land, **shared).map)


def test_the_seed_repeats_a_run_and_defaults_to_one(desk):
    same(desk.simulate(ALPHA=1).map, desk.simulate(ALPHA=1, SEED=1).map)
    assert (desk.simulate(ALPHA=1).map != desk.simulate(ALPHA=1, SEED=2).map).any()


def test_a_negative_neighbourhood_weight_keeps_away_from_the_town(desk):
    new = desk.simulate(W_NEIGHBOURHOOD=-1, END_YEAR=2001).map - town()
    assert new.sum() == 3
    assert not new[3:9, 3:9].any()


def test_a_table_spreads_each_row_since_the_row_before(desk):
    table = desk.text("demand.csv", "year,hectares\n2006,8\n2002,10\n")
    assert new_by_year(desk, DEMAND_TABLE=table) == [5, 5, 2, 2]
    assert new_by_year(desk, DEMAND_TABLE=table, START_YEAR=2003, END_YEAR=2007) == [2, 2, 2, 0]
    assert "ends in 2006" in desk.simulate(DEMAND_TABLE=table, END_YEAR=2007).warnings
    assert new_by_year(desk, DEMAND_ROWS=[2002, 10, 2006, 8]) == [5, 5, 2, 2]


def test_zones_have_their_own_demand_and_feel_their_neighbours(desk):
    zones = np.where(np.arange(12) < 7, 40, 7) * np.ones((12, 1), int)
    table = desk.text("zones.csv", "year,hectares,zone\n2004,8,40\n2001,2,7\n")
    result = desk.simulate(ZONES=desk.raster("zones", zones), DEMAND_TABLE=table, TABLE=desk.path("t.csv"), RADIUS=1)
    new = result.map - town()
    assert new[zones == 40].sum() == 8
    assert np.argwhere(new * (zones == 7)).tolist() == [[5, 7], [6, 7]]  # beside the town, which lies in the other zone
    assert column(result["TABLE"], "new_cells_zone_7") == [2, 0, 0, 0]


def test_a_full_zone_is_named_by_its_own_number(desk):
    zones = desk.raster("zones", np.where(EAST == 1, 910, 3))
    result = desk.simulate(ZONES=zones, DEMAND_TABLE=desk.text("d.csv", "year,hectares,zone\n2004,20,910\n"))
    assert result["SHORTFALL_CELLS"] == 8
    assert "zone 910" in result.warnings
    assert "Zones 3 of" in result.warnings


def test_mistakes_in_the_settings_are_refused(desk):
    zones, factor = desk.raster("zones", town() + 1), desk.raster("slope", EAST)
    zoned = desk.text("zoned.csv", "year,hectares,zone\n2004,5,9\n")
    for words, parameters in [
        (["DEMAND", "DEMAND_TABLE"], {"DEMAND": None}),
        (["not both"], {"DEMAND": 3, "DEMAND_ROWS": [2004, 5]}),
        (["ZONES", "column"], {"ZONES": zones}),
        (["zoned.csv", "no zone map"], {"DEMAND_TABLE": zoned}),
        (["“9” was not found", "“1”, “2”"], {"DEMAND_TABLE": zoned, "ZONES": zones}),
        (["“slope” have no weight"], {"FACTORS": [factor]}),
        (["“W_RAODS” was not found", "W_ROADS"], {"CHANGES": [2001, "W_RAODS", 1]}),
        (["row 1", "“much” is not a number"], {"CHANGES": [2001, "W_ROADS", "much"]}),
        (["given twice"], {"CHANGES": [2001, "RADIUS", 1, 2001, "radius", 3]}),
        (["rows of 3"], {"CHANGES": [2001, "RADIUS"]}),
        (["was not found"], {"CHANGES": [2001, "ROADS", desk.path("absent.tif")]}),
        (["table"], {"DEMAND_ROWS": [2004, 5], "CHANGES": [2001, "DEMAND", 1]}),
        (["not an option", "Circle"], {"SHAPE": 2}),
    ]:
        desk.refuse("simulate", *words, **desk.growth(**parameters))


def test_a_simulated_map_cannot_silently_lose_its_excluded_classes(desk):
    desk.refuse("simulate", "Excluded land", **desk.growth(desk.simulate()["OUTPUT"], EXCLUDED_CLASSES="6"))
