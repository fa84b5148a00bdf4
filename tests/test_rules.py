"""The rule automaton: against a plain loop, the paper's figures and Conway's Life; and its tables."""

import operator
from pathlib import Path

import numpy as np
import pytest
from osgeo import osr
from support import NORTH, WEST, close, column, read, rows, same, srs, town
from zssim.zssim_plugin.core.progress import Progress
from zssim.zssim_plugin.engine.neighbourhood import Shape, Window
from zssim.zssim_plugin.engine.rules import Condition, Rule, run_rules

TABLES = Path(__file__).parent / "fixtures" / "tables"
SIGNS = {">=": operator.ge, "<=": operator.le, ">": operator.gt, "<": operator.lt, "=": operator.eq, "!=": operator.ne}


def around(land, row, col, shape, radius):
    """The classes of a cell's neighbours."""
    size = (lambda a, b: max(abs(a), abs(b)), np.hypot, lambda a, b: abs(a) + abs(b))[shape]
    return [
        land[r, c]
        for r in range(max(row - radius, 0), min(row + radius + 1, land.shape[0]))
        for c in range(max(col - radius, 0), min(col + radius + 1, land.shape[1]))
        if 0 < size(r - row, c - col) <= radius
    ]


def plain(land, decide, generations, shape=0, radius=1):
    for _ in range(generations):
        new = [decide(cell, around(land, *place, shape, radius)) for place, cell in np.ndenumerate(land)]
        land = np.reshape(new, land.shape)
    return land


def salonica(cell, near):
    homes, shops, roads, highways = (near.count(code) for code in (1, 2, 3, 4))
    if cell != 0 or {5, 6, 7} & set(near):
        return cell
    for_homes = homes >= 3 or (roads and homes)
    for_shops = shops >= 3 or ((roads or highways) and shops) or (shops >= 4 and highways)
    if for_homes and for_shops:
        return 2 if shops > homes else 1
    return 1 if for_homes else 2 if for_shops else 0


def custom(desk, land, *lines, **parameters):
    table = desk.text("rules.csv", "\n".join(["from,if,then", *lines]))
    return {"LAND_USE": desk.raster("land", land), "PRESET": 2, "RULES": table, "GENERATIONS": 1, **parameters}


@pytest.mark.parametrize("seed", range(30))
def test_random_rules_match_a_plain_loop(seed):
    random = np.random.default_rng(seed)
    land = random.choice([0, 1, 2, 3, 255], (13, 17), p=[0.8, 0.08, 0.05, 0.05, 0.02]).astype(np.uint8)

    def group():
        return frozenset(random.choice(4, random.integers(1, 3), replace=False).tolist())

    def condition():
        return Condition(
            group(), str(random.choice(list(SIGNS))), group() if random.random() < 0.3 else int(random.integers(4))
        )

    def decide(cell, near):
        def value(side):
            return side if isinstance(side, int) else sum(other in side for other in near)

        for rule in rules:
            if cell in rule.becomes and all(
                SIGNS[c.comparison](value(c.left), value(c.right)) for c in rule.conditions
            ):
                return rule.becomes[cell]
        return cell

    rules = [Rule(dict.fromkeys(group(), int(random.integers(4))), (condition(), condition())) for _ in range(5)]
    shape, radius = seed % 3, int(random.integers(1, 4))
    run = run_rules(land, rules, Window(radius, Shape(shape)), 5, None, Progress())
    expected = plain(land, decide, 5, shape, radius)
    same(run.land, expected)
    same(run.counts[-1], np.bincount(expected.ravel(), minlength=256))
    same(run.last_change > 0, expected != land)
    assert run.changed[-1] == (expected != land).sum()


@pytest.mark.parametrize(("shape", "radius"), [(0, 1), (0, 2), (1, 2), (1, 3), (2, 1), (2, 3)])
def test_salonica_matches_its_description_and_fixed_land_never_changes(desk, shape, radius):
    random = np.random.default_rng(10 * shape + radius)
    land = random.choice(8, (24, 24), p=[0.7, 0.11, 0.1, 0.04, 0.035, 0.005, 0.005, 0.005])
    result = desk.run(
        "simulaterules", LAND_USE=desk.raster("land", land), PRESET=1, GENERATIONS=4, SHAPE=shape, RADIUS=radius
    )
    same(result.map, plain(land, salonica, 4, shape, radius))
    same(result.map[land != 0], land[land != 0])
    assert result["NEW_CELLS"] == (result.map != land).sum() > 0


def test_the_artificial_city_keeps_clear_of_obstacles_and_excluded_land(desk):
    land = np.random.default_rng(1).choice([0, 1, 2, 9], (20, 20), p=[0.74, 0.2, 0.03, 0.03])
    layer = desk.raster("land", land, nodata=9)
    expected = plain(land, lambda cell, near: 1 if cell == 0 and near.count(1) >= 3 and 2 not in near else cell, 10)
    same(desk.run("simulaterules", LAND_USE=layer).map, np.where(land == 9, np.nan, expected))
    grown = desk.run("simulaterules", LAND_USE=layer, EXCLUDED=desk.raster("west", np.ones((20, 10), np.uint8))).map
    same(grown[:, :10] == 1, land[:, :10] == 1)
    assert (grown == 1).sum() > (land == 1).sum()


def test_life_moves_a_glider_one_cell_diagonally_in_four_generations(desk):
    land = np.zeros((40, 40), np.uint8)
    land[1:4, 1:4] = [[0, 1, 0], [0, 0, 1], [1, 1, 1]]
    life = ["dead,exactly 3 alive,alive", "alive,fewer than 2 alive,dead", "alive,more than 3 alive,dead"]
    for generations in (4, 100):
        result = desk.run(
            "simulaterules", **custom(desk, land, *life, CLASS_NAMES="dead,0,alive,1", GENERATIONS=generations)
        )
        same(result.map, np.roll(land, (generations // 4,) * 2, (0, 1)))


@pytest.mark.parametrize(
    ("cells", "hectares", "people", "years"), [(84_159, 2364.03, 378_244, 53.8), (22_882, 642.76, 102_841, 14.6)]
)
@pytest.mark.parametrize("georeferenced", [True, False])
def test_the_papers_cells_give_its_hectares_people_and_years(desk, cells, hectares, people, years, georeferenced):
    land = np.full(300 * 300, 1, np.uint8)
    land[:cells], land[-7:] = 0, 3
    parameters = custom(desk, land.reshape(300, 300), "free,,residential", PRESET=1, TABLE=desk.path("t.csv"))
    size = (
        {"LAND_USE": desk.raster("sized", land.reshape(300, 300), cell=280.9**0.5)}
        if georeferenced
        else {"CELL_AREA": 280.9}
    )
    first, last = rows(desk.run("simulaterules", **{**parameters, **size})["TABLE"])
    assert (first["cells"], int(last["cells"]), int(last["cells_1"])) == ("0", cells, 300 * 300 - 7)
    assert [round(float(last[name]), digits) for name, digits in (("hectares", 2), ("people", 0), ("years", 1))] == [
        hectares,
        people,
        years,
    ]


def test_only_homes_hold_people_and_other_cities_get_no_borrowed_density(desk):
    parameters = custom(desk, [[1, 0, 0, 2, 0]], "0,at least 1 1,1", "0,at least 1 2,2", TABLE=desk.path("t.csv"))
    assert column(desk.run("simulaterules", **parameters)["TABLE"], "people") == [None, None]
    table = desk.run("simulaterules", **parameters, DENSITY=50, POPULATION_GROWTH=20, RESIDENTIAL_CLASSES="2")["TABLE"]
    assert [column(table, name) for name in ("cells", "people", "years")] == [[0, 3], [0, 100], [0, 5]]


def test_each_new_area_has_its_distance_from_the_centre(desk):
    land = np.zeros((9, 12), np.uint8)
    land[0, 0], land[3, 3:6], land[8, 0], land[4, 4] = 1, 2, 2, 3
    parameters = custom(desk, land, "2,,1", "3,at least 3 1,1", GENERATIONS=5, AREAS=desk.path("a.csv"))
    x, y = WEST + 50, NORTH - 50
    degrees = osr.CoordinateTransformation(srs(32630), srs(4326)).TransformPoint(x, y)
    for centre in (None, f"{x},{y}", f"{degrees[0]},{degrees[1]} [EPSG:4326]"):
        result = desk.run("simulaterules", **parameters, CENTRE=centre, GENERATION_MAP=desk.path("g.tif"))
        assert [(row["cells"], row["class"], row["generation"]) for row in rows(result["AREAS"])] == [
            ("4", "1", "1"),
            ("1", "1", "1"),
        ]
        close(column(result["AREAS"], "distance_m"), [np.hypot(400, 325), 800], 0.01)
    same(read(result["GENERATION_MAP"]), np.maximum(land.astype(int) - 1, 0))
    assert "Nothing changes after generation 2" in result.log
    desk.refuse("simulaterules", "[CENTRE]", "not a point", **parameters, CENTRE="town hall")
    desk.refuse("simulaterules", "[CENTRE]", "outside the map", **parameters, CENTRE="3,40")


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("At Least 3 Road and Rail", True),
        ("at least 4 road and rail", False),
        ("road and rail ≥ 3 AND 住宅 = 2", True),
        ("road and rail + 住宅 == 5", True),
        ("at most 4 road and rail or 住宅", False),
        ("no sea & no 0", False),
        ("No sea.", True),
        ("more road and rail than 住宅", True),
        ("fewer 1 than 2", False),
        ("1 > 2", True),
        ("2 > class 1", False),
        ("exactly 5 1-2", True),
        ("住宅 <> 2", False),
        ("IF 3 or more road and rail neighbours", True),
        ("4 or more road and rail cells", False),
        ("2 or fewer 住宅 and 1 or 2 > 4", True),
        ("1 or fewer 住宅", False),
        ("always", True),
    ],
)
def test_conditions_as_people_write_them(desk, condition, holds):
    names = ["road and rail", 1, "住宅", 2, "sea", "none"]
    parameters = custom(desk, [[1, 1, 1], [2, 5, 2], [0, 0, 0]], f"5,{condition},1", CLASS_NAMES=names)
    assert desk.run("simulaterules", **parameters).map[1, 1] == (1 if holds else 5)


def test_every_mistyped_rule_is_reported_with_its_row_and_word(desk):
    lines = {
        "open,at least 3 Urbn,urban": ["row 2, column if: “Urbn” was not found. Did you mean “urban”?"],
        "opne,,urban": ["row 3, column from: “opne”"],
        "open,at least three urban,urban": ["row 4, column if: “three”", "whole number"],
        "open,at leats 3 urban,urban": ["row 5, column if: “leats”"],
        "open,urban >= 3 adn no obstacle,urban": ["row 6, column if: “adn”"],
        "open,urban >= 3 or obstacle > 1,urban": ["row 7, column if: “or”", "a row for each"],
        "open,at least 3,urban": ["row 8, column if: “at least 3” ends too soon"],
        "open,,sty": ["row 9, column then: “sty”", "“stay”"],
        "open,urban >> 2,": ["row 10, column if: “>>”", "row 10, column then"],
        "open,len('urban') > 2,urban": ["row 11, column if: “len”"],
        "open,urban > 2.5,urban": ["row 12, column if: “2.5”"],
    }
    words = [word for some in lines.values() for word in some]
    desk.refuse("simulaterules", "“rules.csv”", *words, **custom(desk, town(), *lines, PRESET=0))
    desk.refuse("simulaterules", "row 2, column if: class “7”", "1 (4 cells)", **custom(desk, town(), "0,no 7,1"))
    desk.refuse("simulaterules", "[RULES]", LAND_USE=desk.raster("town", town()), PRESET=2)


def test_a_preset_takes_the_users_classes(desk):
    land = np.random.default_rng(2).choice(3, (15, 15), p=[0.7, 0.27, 0.03])
    expected = desk.run("simulaterules", LAND_USE=desk.raster("usual", land)).map
    recoded = np.choose(land, [2, 11100, 0])
    recoded[:5][land[:5] == 0], recoded[:5][land[:5] == 1] = 3, 11200
    layer = desk.raster("own", recoded)
    result = desk.run(
        "simulaterules", LAND_USE=layer, CLASS_NAMES=["Open", "2-3", "urban", "11100 11200", "obstacle", 0]
    )
    same(result.map, np.where(expected != land, 11100, recoded))
    assert not result.warnings
    assert "0 = “open”" in desk.run("simulaterules", LAND_USE=layer, CLASS_NAMES="urban,11100").warnings
    desk.refuse("simulaterules", "row 1", "no class 5", "11100 (", LAND_USE=layer, CLASS_NAMES="obstacle,5")


def test_the_presets_know_the_sample_city_by_its_names(desk, city):
    """It has housing 1, commerce 2, industry 3, farmland 4, forest 5, water 6 and parks 7, and no class 0."""
    layer = city["LANDUSE_2020"]
    land = read(layer).astype(int)

    def artificial(cell, near):
        return 1 if cell == 4 and 6 not in near and sum(other < 4 for other in near) >= 3 else cell

    same(desk.run("simulaterules", LAND_USE=layer, GENERATIONS=1).map, plain(land, artificial, 1))
    log = desk.run("simulaterules", LAND_USE=layer, PRESET=1, GENERATIONS=1).log
    assert "“free” = 4, “residential” = 1, “commercial” = 2, “road” = none, “highway” = none, “sea” = 6" in log
    log = desk.run("simulaterules", LAND_USE=layer, GENERATIONS=1, CLASS_NAMES="obstacle,3").log
    assert "“open” = 4, “urban” = 1, 2, “obstacle” = 3" in log


def test_the_table_of_areas_stops_at_its_limit(desk):
    land = np.zeros((450, 450), np.uint8)
    land[::2, ::2], land[-2, -3] = 2, 2
    result = desk.run("simulaterules", **custom(desk, land, "2,,1", AREAS=desk.path("a.csv")))
    assert column(result["AREAS"], "cells") == [3] + [1] * 49_999
    assert "50,624 new areas" in result.warnings


def test_a_run_that_changes_nothing_says_why(desk):
    result = desk.run("simulaterules", **custom(desk, town(), "0,at least 5 1,1", SHAPE=2))
    same(result.map, town())
    assert "only 4 neighbours" in result.warnings
    assert "No rule changed any cell" in result.warnings


def test_a_map_of_one_value_is_a_town_on_open_land(desk):
    land = np.pad(np.ones((3, 3), np.uint8), 3)
    expected = desk.run("simulaterules", LAND_USE=desk.raster("clean", land)).map
    assert expected.sum() > 9
    result = desk.run("simulaterules", LAND_USE=desk.raster("burnt", land * 255, nodata=0))
    same(result.map, expected * 255)
    assert "NoData as open land" in result.warnings


def test_stored_rule_and_name_tables_still_open(desk):
    land = [[1, 1, 4, 2, 2], [4, 4, 4, 5, 2], [7, 4, 4, 4, 4]]
    result = desk.run(
        "simulaterules",
        LAND_USE=desk.raster("land", land),
        PRESET=2,
        RULES=TABLES / "rules.csv",
        CLASS_NAMES_TABLE=TABLES / "class_names.csv",
        GENERATIONS=1,
    )
    same(result.map, [[1, 1, 4, 2, 2], [4, 4, 4, 2, 2], [7, 4, 4, 4, 4]])
