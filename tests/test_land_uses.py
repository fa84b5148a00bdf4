"""The automaton for many land uses: against a plain loop, White's generic city and Madrid."""

from pathlib import Path

import numpy as np
import pytest
from land_use_reference import plain_year, random_curves
from support import at, column, read, rows, same
from zssim.zssim_plugin.engine.influence import ZONE_CELLS, zone_weights

from benchmarks import land_uses as benchmark

TABLES = Path(__file__).parent / "fixtures" / "tables"


def scenario(desk, land, demand, end=2004, **parameters):
    """The parameters of a run from 2000. `demand` is a table's text, or the cells of each use in the end year."""
    if not isinstance(demand, str):
        demand = "year,class,cells\n" + "\n".join(f"{end},{use},{cells}" for use, cells in demand.items())
    layer = land if isinstance(land, str) else desk.raster("land", land)
    table = desk.text("demand.csv", demand)
    return {
        "LAND_USE": layer,
        "START_YEAR": 2000,
        "END_YEAR": end,
        "DEMAND_TABLE": table,
        "TABLE": desk.path("t.csv"),
        **parameters,
    }


def simulate(desk, *arguments, **parameters):
    return desk.run("simulatelanduse", **scenario(desk, *arguments, **parameters))


def village():
    """Farmland 4 with forest 5, a river 6, 20 cells of housing and 4 of commerce."""
    land = np.full((20, 20), 4)
    land[:3], land[:, 15], land[8:12, 6:11], land[12:14, 6:8] = 5, 6, 1, 2
    return land


def test_the_neighbourhood_has_113_cells_in_a_centre_and_18_zones():
    assert (ZONE_CELLS.sum(), len(ZONE_CELLS), ZONE_CELLS[0]) == (113, 19, 1)
    np.testing.assert_allclose(zone_weights({1: 8, 2: -2})[:5], [8, 8, 8 - 10 * (2**0.5 - 1), -2, 0])


@pytest.mark.parametrize("seed", range(4))
def test_the_tool_matches_a_plain_loop(desk, seed):
    random = np.random.default_rng(seed)
    land = random.choice([1, 2, 3, 4, 5, 6, 99], (12, 15), p=[0.15, 0.1, 0.1, 0.4, 0.1, 0.1, 0.05])
    curves, inertia, reach = (
        random_curves(random, (1, 2, 3), (1, 2, 3, 5, 6)),
        {1: 3, 2: 0, 3: 20},
        {1: 800, 2: 90, 3: 300},
    )
    suitability = {use: random.random(land.shape).astype(np.float32) for use in inertia}
    points = [f"{use},{other},{d},{m}" for (use, other), curve in curves.items() for d, m in zip(*curve)]
    yearly = dict(zip(inertia, (6, -2, 1)))
    result = simulate(
        desk,
        desk.raster("land", land, nodata=99),
        {use: (land == use).sum() + 3 * more for use, more in yearly.items()},
        2003,
        FIXED_CLASSES="6",
        INFLUENCES=desk.text("m.csv", "\n".join(["class,neighbour,distance,weight", *points])),
        USES=[
            cell
            for use in inertia
            for cell in (use, desk.raster(f"s{use}", suitability[use]), reach[use], inertia[use])
        ],
        ROAD_LINES=desk.vector(
            "roads", [(f"LINESTRING({at(2, -5)}, {at(2, 30)})", "2001"), f"LINESTRING({at(11, -5)}, {at(11, 30)})"]
        ),
        OPENED_FIELD="class",
    )
    for year in (2001, 2002, 2003):
        metres = 100 * np.min(
            [abs(np.indices(land.shape)[0] - row) for row in ((11, 2) if year > 2001 else (11,))], axis=0
        )
        factor = {use: suitability[use] / (1 + metres / reach[use]) for use in inertia}
        demand = {use: (land == use).sum() + more for use, more in yearly.items()}
        land = plain_year(land, curves, demand, factor, None, inertia, (6, 99), 4)
    same(result.map, np.where(land == 99, np.nan, land))


@pytest.mark.parametrize("seed", range(12))
def test_every_use_meets_its_demand_and_fixed_land_never_changes(desk, seed):
    random = np.random.default_rng(seed)
    land, excluded = random.integers(1, 7, (18, 22)), random.random((18, 22)) < 0.05
    totals = {use: [(land == use).sum(), *random.integers(12, 100, 2)] for use in (1, 2, 3)}
    table = [f"{year},{use},{cells}" for use in totals for year, cells in zip((2003, 2007), totals[use][1:])]
    regions = {"REGIONS": desk.raster("regions", random.integers(3, size=land.shape)), "LINK": seed % 3 - 1}
    result = simulate(
        desk,
        land,
        "\n".join(["year,class,hectares", *table]),
        2007,
        FIXED_CLASSES="6",
        EXCLUDED=desk.raster("excluded", excluded),
        ALPHA=seed % 4,
        PRESET=seed % 2,
        INERTIA=[None, 0][seed // 6],
        SEED=seed,
        **(regions if seed % 3 else {}),
    )
    same(result.map[excluded | (land == 6)], land[excluded | (land == 6)])
    same(result.map == 6, land == 6)
    for use, cells in totals.items():
        assert (result.map == use).sum() == cells[-1]
        for year in range(2000, 2008):
            found = sum(
                int(row["cells"])
                for row in rows(result["TABLE"])
                if (row["year"], row["class"]) == (str(year), str(use))
            )
            assert found == int(np.interp(year, (2000, 2003, 2007), cells) + 0.5)


@pytest.mark.parametrize(("alpha", "seed"), [(0, 1), (1, 1), (1, 2), (2, 1), (2, 2), (2, 3)])
def test_a_generic_city_has_commerce_in_the_middle_and_a_dense_core(desk, alpha, seed):
    land = np.zeros((101, 101), np.uint8)
    land[48:53, 48:53] = np.random.default_rng(seed).permutation([1] * 17 + [2] * 3 + [3] * 5).reshape(5, 5)
    city = simulate(desk, land, {1: 1500, 2: 150, 3: 350}, 2040, PRESET=1, ALPHA=alpha, SEED=seed).map
    radius = np.hypot(*(np.indices(city.shape) - 50))
    housing, commerce, industry = (radius[city == use].mean() for use in (1, 2, 3))
    assert commerce < industry < housing
    radii = np.arange(3, min(radius[city > 0].max(), 50))
    x, y = np.log(radii), np.log([(radius[city > 0] <= r).sum() for r in radii])
    fits = [
        [np.polyfit(x[part], y[part], 1, full=True) for part in (slice(k + 1), slice(k, None))]
        for k in range(4, len(x) - 4)
    ]
    inner, outer = (fit[0][0] for fit in min(fits, key=lambda pair: pair[0][1] + pair[1][1]))
    assert inner > 1.7
    assert inner > outer + 0.3


def test_by_default_uses_grow_at_their_edges_and_shrink_into_the_commonest_vacant_class(desk):
    land = village()
    result = simulate(desk, land, {1: 12, 2: 10})
    assert not ((result.map == 1) & (land != 1)).any()
    assert set(result.map[(land == 1) & (result.map != 1)]) <= {2, 4}
    assert np.abs(np.argwhere(result.map == 2) - (12.5, 6.5)).max() <= 2.5
    same(simulate(desk, land, {1: 0}, VACANT_CLASS="90").map, np.where(land == 1, 90, land))
    unchanged = simulate(desk, land, {1: 20, 2: 4})
    same(unchanged.map, land)
    assert "no more and no less" in unchanged.warnings


def test_where_a_use_is_repelled_everywhere_it_still_takes_the_better_land(desk):
    repelled = desk.text("m.csv", "class,neighbour,distance,weight\n1,0,0,-5\n1,1,0,0")
    suitability = desk.raster("suitability", [[0, 0.2, 1, 0.9, 0.1, 0]])
    road = desk.vector("road", [f"POINT({at(0, 5)})"])
    for given, expected in (({"SUITABILITY": suitability}, [2, 3]), ({"ROAD_LINES": road}, [4, 5])):
        land = simulate(desk, np.zeros((1, 6), int), {1: 2}, INFLUENCES=repelled, **given).map
        same(np.flatnonzero(land), expected)


def test_by_default_a_use_stays_even_on_the_worst_land(desk):
    """Its one cell has 1 + Σ m·n = −99 and no suitability, which makes −198. The others have 1."""
    repelled = desk.text("m.csv", "class,neighbour,distance,weight\n1,1,0,-100")
    given = {"INFLUENCES": repelled, "SUITABILITY": desk.raster("suitability", [[0.0, 1, 1]])}
    same(simulate(desk, [[1, 0, 0]], {1: 1}, 2001, **given).map, [[1, 0, 0]])
    assert simulate(desk, [[1, 0, 0]], {1: 1}, 2001, INERTIA=198, **given).map[0, 0] == 0


@pytest.mark.parametrize(("columns", "metres"), [(5, 1000), (61, 3000), (125, 6000)])
def test_the_default_road_distance_is_the_mean_distance_to_the_first_network(desk, columns, metres):
    """The cells are 0 to 100 × (columns − 1) metres from the road."""
    road, planned = (desk.vector(f"r{k}", [f"LINESTRING({at(-1, k)}, {at(3, k)})"]) for k in (0, columns - 1))
    given = {"ROAD_LINES": road, "PLANNED_ROADS": planned, "PLANNED_YEAR": 2001}
    assert f"road distance {metres} m" in simulate(desk, np.zeros((3, columns), int), {1: 4}, **given).log


def test_fixed_classes_may_be_named(desk):
    given = {"CLASS_NAMES": "water,6,forest,5"}
    same(simulate(desk, [[4, 6, 1, 5, 7]], {1: 9}, FIXED_CLASSES="Water; 7, forest", **given).map, [[1, 6, 1, 5, 7]])
    parameters = scenario(desk, village(), {1: 30}, FIXED_CLASSES="watr", **given)
    desk.refuse("simulatelanduse", "[FIXED_CLASSES]", "Did you mean “water”?", **parameters)


def test_growth_typed_in_place_of_totals_is_pointed_out(desk):
    assert "falls from 20 cells to 6 in 2004" in simulate(desk, village(), {1: 6}).warnings
    assert not simulate(desk, village(), {1: 16}).warnings
    no_room = simulate(desk, village(), {1: 30}, FIXED_CLASSES="2-6")
    assert "10 cells in 2004" in no_room.warnings
    assert "no more and no less" not in no_room.warnings


def test_the_log_says_which_classes_gave_way(desk):
    assert "class 4 (2.00 ha), 6 (1.00 ha)." in simulate(desk, [[4, 6, 1, 4]], {1: 4}).log


def test_a_run_can_be_split_and_its_table_is_a_demand_table(desk):
    whole = simulate(desk, village(), {1: 60, 2: 12}, ALPHA=1, TABLE=desk.path("whole.csv"))
    same_rest = {"DEMAND_TABLE": whole["TABLE"], "ALPHA": 1}
    half = desk.run("simulatelanduse", LAND_USE=desk.path("land.tif"), START_YEAR=2000, END_YEAR=2002, **same_rest)
    same(
        desk.run("simulatelanduse", LAND_USE=half["OUTPUT"], START_YEAR=2002, END_YEAR=2004, **same_rest).map, whole.map
    )
    assert (simulate(desk, village(), {1: 60, 2: 12}, ALPHA=1, SEED=2).map != whole.map).any()


def test_with_no_vacant_land_growth_still_adjoins_the_town(desk):
    land = village()
    result = simulate(desk, land, {1: 27, 2: 4, 4: (land == 4).sum() - 6, 5: (land == 5).sum() - 1}, FIXED_CLASSES="6")
    assert (result.map == 1).sum() == 27
    assert np.abs(np.argwhere(result.map == 1) - (9.5, 8)).max() <= 4
    desk.refuse(
        "simulatelanduse", "5 cells without a use in 2001", "VACANT_CLASS", **scenario(desk, [[1] * 30], {1: 10})
    )


def test_demand_beyond_the_land_is_reported_with_the_year_and_the_excess(desk):
    result = simulate(
        desk, village(), {1: 420, 2: 104}, FIXED_CLASSES="6"
    )  # 380 cells of land; 149, 274, 399, 524 asked
    assert "19 cells in 2003, 144 cells in 2004" in result.warnings
    assert result["SHORTFALL_CELLS"] == 144
    assert [(result.map == use).sum() for use in (1, 2, 6)] == [305, 75, 20]
    assert column(result["TABLE"], "shortfall_cells")[-4:] == [15, 4, 115, 29]


def test_roads_open_and_close_after_their_year(desk):
    def new_rows(**parameters):
        flat = desk.text("flat.csv", "class,neighbour,distance,weight\n1,1,0,0")
        land = simulate(desk, np.zeros((9, 20), int), {1: 8}, INFLUENCES=flat, **parameters).map
        return np.bincount(np.nonzero(land)[0], minlength=9)[[1, 7]].tolist()

    old = desk.vector("old", [(f"LINESTRING({at(1, -1)}, {at(1, 21)})", "2003-06-30")])
    new = desk.vector("new", [f"LINESTRING({at(7, -1)}, {at(7, 21)})"])
    assert new_rows(ROAD_LINES=old) == [8, 0]
    assert new_rows(ROAD_LINES=old, CLOSED_FIELD="class", PLANNED_ROADS=new, PLANNED_YEAR=2003) == [6, 2]
    assert "outside the run" in simulate(desk, village(), {1: 30}, PLANNED_ROADS=new, PLANNED_YEAR=2004).warnings
    typed = desk.vector("typed", [(f"POINT({at(1, 1)})", "main")])
    desk.refuse(
        "simulatelanduse",
        "“typed”",
        "“main” is not a year",
        **scenario(desk, village(), {1: 30}, ROAD_LINES=typed, OPENED_FIELD="class"),
    )


def test_all_problems_are_reported_together(desk):
    parameters = scenario(
        desk,
        village(),
        {1: 30, 6: 20},
        FIXED_CLASSES="6",
        INFLUENCES=desk.text("m.csv", "class,neighbour,distance,weight\n2,1,1,5\n1,8,1,5"),
        SUITABILITY=desk.raster("metres", village() * 100.0),
        ROAD_LINES=desk.vector("abroad", ["LINESTRING(0 0, 9 9)"]),
        PLANNED_YEAR=2002,
    )
    words = ["Class 6 is fixed", "row 2, column class: “2”", "row 3, column neighbour: “8”", "Standardise factor"]
    desk.refuse("simulatelanduse", *words, "“abroad” does not overlap", "[PLANNED_ROADS]", **parameters)


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("year,class,cells\n2004,1,-3\n2004,homes,5", ["row 2, column cells", "negative", "“homes” was not found"]),
        ("year,class,cells\n2004,1,30\n2004-01-01,1.0,5", ["row 3", "twice"]),
        ('year,class,cells\n2004,1,"1,500"', ["ambiguous"]),
        ("year,class,acres\n2004,1,30", ["hectares or cells"]),
        ("year,class,cells,hectares\n2004,1,30,60\n2004,2,,", ["disagree", "row 3, column cells is empty"]),
        ("year,class,cells\n2004,1-2,30", ["not one class"]),
    ],
)
def test_a_bad_demand_table_is_refused(desk, table, words):
    desk.refuse("simulatelanduse", "“demand.csv”", *words, **scenario(desk, village(), table))


def test_other_bad_settings_are_refused(desk):
    def refuse(*words, demand=None, **parameters):
        desk.refuse("simulatelanduse", *words, **scenario(desk, village(), demand or {1: 30}, **parameters))

    refuse("not after the start year", end=2000)
    refuse("[FIXED_CLASSES]", "1 (20 cells)", FIXED_CLASSES="9")
    refuse("row 2", "in cells", INFLUENCES=desk.text("m.csv", "class,neighbour,distance,weight\n1,1,250,5"))
    refuse("row 3", "twice", INFLUENCES=desk.text("m.csv", "class,neighbour,distance,weight\n1,1,2,5\n1,1-2,2,4"))
    refuse("CLASS_NAMES", demand={5: 70}, PRESET=1)
    refuse("18 cells of class 1 in 2001", "20 of its cells", demand={1: 12}, EXCLUDED=desk.raster("x", village() == 1))


def test_messy_layers_give_the_same_map_as_clean_ones(desk):
    land, flatness = village(), np.random.default_rng(1).random((20, 20)).astype(np.float32)
    flatness[:, :2] = 0
    clean = simulate(desk, land, {1: 70, 2: 9}, SUITABILITY=desk.raster("flat", flatness))
    flatness[:, :2] = np.nan
    south_up = desk.raster("flipped", land[::-1].astype(np.float32), transform=(500_000, 100, 0, 4_498_000, 0, 100))
    table = "Plan of 2000\n\nYEAR;Class;Hectares\n2004-01-01;1;70,0\n\n2004;2.0e+00;9,0"
    messy = simulate(desk, south_up, table, SUITABILITY=desk.raster("holes", flatness, crs=None))
    same(messy.map, clean.map)
    assert "10 % of the study area" in messy.warnings


def test_stored_demand_influence_and_use_tables_still_open(desk):
    flatness = np.ones((20, 20), np.float32)
    flatness[:8] = 0
    desk.layer(desk.raster("flatness", flatness))
    tables = {"DEMAND_TABLE": "use_demand.csv", "INFLUENCES": "influences.csv", "USES_TABLE": "uses.csv"}
    result = simulate(desk, village(), {}, FIXED_CLASSES="6", **{name: TABLES / file for name, file in tables.items()})
    assert column(result["TABLE"], "cells") == [20, 4, 25, 6, 30, 8, 28, 10, 26, 12]
    assert not (result.map[:8] == 1).any()
    assert (result.map[:, [14, 16]] == 2).sum() == 8
    assert "Class 2: inertia 5000" in result.log


@pytest.mark.parametrize("active", [list(benchmark.BUILT), [*range(10), 11, 12, 13]])
def test_madrid_beats_random_allocation(desk, data, active):
    start, end = (read(data / "madrid" / f"landuse_{year}.tif") for year in (2000, 2006))
    totals = {code: (end == code).sum() for code in active}
    result = benchmark.simulate_madrid(desk.folder, 2006, totals)
    land = read(result["OUTPUT"])
    assert {code: (land == code).sum() for code in active} == totals
    merit, fuzzy, *_ = benchmark.score(desk.folder, result["OUTPUT"])
    assert merit == pytest.approx(((land != start) & (land == end)).sum() / ((land != start) | (end != start)).sum())
    chance = benchmark.score(desk.folder, benchmark.random_allocation(desk.folder, totals, 1))
    assert merit > 5 * chance[0]
    assert fuzzy > chance[1]


def test_hectares_are_on_the_ground_and_huge_demand_fills_the_land(desk):
    degrees = desk.raster("degrees", village(), cell=0.001, crs=4326, origin=(10, 60.01))  # 55.8 × 111.4 m at 60° N
    assert (simulate(desk, degrees, "year,class,hectares\n2004,1,62.17").map == 1).sum() == 100
    assert (simulate(desk, degrees, {1: "1e30", 2: "3e12"}, FIXED_CLASSES="6").map <= 2).sum() == 380
