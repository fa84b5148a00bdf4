"""Costs worked by hand, routes against a plain search, and the comparison of scenarios."""

import re
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from support import at, close, column, read, rows
from zssim.zssim_plugin.core.progress import Progress
from zssim.zssim_plugin.measures.network import routes

from benchmarks.forms import sample_forms


def line(*cells):
    return "LINESTRING ({})".format(", ".join(at(*cell) for cell in cells))


def land(*cells):
    values = np.zeros((41, 41), np.uint8)
    values[tuple(np.transpose(cells))] = 1
    return values


START = [(0, 0), (0, 30), (40, 30)]
GROWN = [*START, (2, 1), (40, 26), (40, 25)]


@pytest.fixture
def case(desk):
    """Towns A, B and C along a road with a corner at B: 3 km from A to B, and 4 km on to C.

    The new hectares lie 0.2, 0.4 and 0.5 km from the road, and leave the towns with 2, 1 and 3 ha.
    """
    farms = np.zeros((41, 41))
    farms[2, 1], farms[40, 26], farms[0, 0] = 0.9, 0.3, 1
    return {
        "INITIAL": desk.raster("start", land(*START)),
        "ENVIRONMENT": [desk.raster("farms", farms), desk.raster("woods", np.full((41, 41), 0.8))],
        "ROAD_LINES": desk.vector("roads", [line(*START)]),
        "CENTRE_POINTS": desk.vector("towns", [(f"POINT ({at(*cell)})", name) for cell, name in zip(START, "ABC")]),
        "NAME_FIELD": "class",
        "PRICES": ["water", 10, "roads", 90],
    }


def load(a, b, c):
    return (a + b + c) * (a * b / 3 + b * c / 4 + a * c / 7) / (a * b / 9 + b * c / 16 + a * c / 49)


def test_all_costs_by_hand(desk, case):
    grown, other = desk.raster("grown", land(*GROWN)), desk.raster("real", land(*START, (10, 20), (1, 29), (1, 28)))
    outputs = {"FLOWS": desk.path("f.csv"), "REPORT": desk.path("r.html")}
    done = desk.run(
        "costs",
        URBAN=grown,
        REFERENCE=other,
        REFERENCE_COST=500,
        ENVIRONMENT_WEIGHTS="farms,3,woods,1",
        **case,
        **outputs,
    )
    network = 500 * load(2, 1, 3) / load(1, 4, 1)
    expected = {
        "NEW_HECTARES": 3,
        "ENVIRONMENTAL_COST": 0.75 * 0.4 + 0.25 * 0.8,
        "CONNECTION_LOAD": 1.1,
        "CONNECTION_COST": 110,
        "NETWORK_LOAD": load(2, 1, 3),
        "NETWORK_COST": network,
        "TOTAL_COST": 110 + network,
        "CONNECTION_SAVING": 1 - 1.1 / 1.2,
        "TOTAL_SAVING": 1 - (110 + network) / 620,
        "UNJOINED_TOWNS": 0,
    }
    assert {name: done[name] for name in expected} == pytest.approx(expected, rel=1e-6)
    close(column(done["OUTPUT"], "connection_cost_water"), [11, 12])
    close(column(done["OUTPUT"], "environment_1_farms"), [0.4, 0])
    close(column(done["FLOWS"], "road_km"), [3, 7, 4])
    close(sum(column(done["FLOWS"], "flow_hectares")), 6)
    assert not done.warnings


def test_the_same_costs_from_messy_layers(desk, case):
    for name in ("ROAD_LINES", "CENTRE_POINTS"):
        gdal.VectorTranslate(desk.path(f"{name}.shp"), case[name], dstSRS="EPSG:4326", dim="XYZ")
        case[name] = desk.path(f"{name}.shp")
    case["PRICES"], case["PRICES_TABLE"] = (
        None,
        desk.text("p.csv", "Tarifa\n\nSERVICE;Price\nagua;9,5\nvía;90,5\n", "cp1252"),
    )
    done = desk.run("costs", URBAN=desk.raster("grown", land(*GROWN) * 21.0), URBAN_CLASSES="21-24", **case)
    close([done["CONNECTION_COST"], done["NETWORK_LOAD"]], [110, load(2, 1, 3)], 0.01)
    assert (done["NETWORK_COST"], done["TOTAL_SAVING"]) == (None, None)


def test_stored_tables_still_open(desk, case):
    tables = Path(__file__).parent / "fixtures" / "tables"
    case.update(
        PRICES=None, PRICES_TABLE=tables / "prices.csv", ENVIRONMENT_WEIGHTS_TABLE=tables / "environment_weights.csv"
    )
    done = desk.run("costs", URBAN=desk.raster("grown", land(*GROWN)), **case)
    close(done["ENVIRONMENTAL_COST"], 0.75 * 0.4 + 0.25 * 0.8)
    close(done["CONNECTION_COST"], 1.1 * (1200.5 + 25_000 + 799.5), 0.01)


@pytest.mark.parametrize("label", ["Total", "TOTAL:", ""])
def test_a_row_of_totals_is_not_one_more_service(desk, case, label):
    case.update(URBAN=desk.raster("grown", land(*GROWN)), PRICES=None)
    table = f"service,price\nwater,10\nroads,90\n{label},100\n"
    done = desk.run("costs", PRICES_TABLE=desk.text("p.csv", table), **case)
    close(done["CONNECTION_COST"], 110, 1e-4)
    assert "row 4, column price is the total" in done.warnings
    desk.refuse("costs", "add up to 10", **{**case, "PRICES": "water,10,Total,25"})


def test_a_town_that_no_road_joins_is_reported_and_not_free(desk, case):
    case["URBAN"] = desk.raster("grown", land(*GROWN))
    case["ROAD_LINES"] = desk.vector("broken", [line((0, 0), (0, 30), (20, 30)), line((20.5, 30), (40, 30))])
    done = desk.run("costs", FLOWS=desk.path("f.csv"), REPORT=desk.path("r.html"), **case)
    assert (done["UNJOINED_TOWNS"], done["NETWORK_LOAD"]) == (1, pytest.approx(6 * 3))
    assert "to the rest: “C”" in done.warnings
    assert column(done["FLOWS"], "road_km")[1:] == [None, None]
    close(desk.run("costs", ROAD_GAP=60, **case)["NETWORK_LOAD"], load(2, 1, 3))
    case["ROAD_LINES"] = desk.vector("stub", [line((0, 0), (0, 2))])
    done = desk.run("costs", REFERENCE_COST=500, REPORT=desk.path("r.html"), **case)
    assert (done["UNJOINED_TOWNS"], done["NETWORK_LOAD"], done["NETWORK_COST"], done["TOTAL_COST"]) == (
        3,
        None,
        None,
        None,
    )
    assert "“B” (2,800 m from a road)" in done.warnings


def test_routes_turn_at_crossings_and_junctions_and_count_the_way_to_the_road():
    starts, ends = (
        np.array([[0, 0], [400, -300], [700, 5], [0, 0.0]]),
        np.array([[1000, 0], [400, 300], [700, 500], [1000, 0.0]]),
    )
    places = np.array([[0, 0], [400, 300], [730, 500], [100, -20.0]])
    close(routes(starts, ends, places, 10, 100, Progress()).between[0], [0, 700, 1230, 120], 1e-4)


@pytest.mark.parametrize("seed", range(5))
def test_routes_match_a_plain_search_over_lines_noded_by_geos(seed):
    starts, ends = np.random.default_rng(seed).uniform(0, 5000, (2, 14, 2)).round()
    wkt = ", ".join("({} {}, {} {})".format(*start, *end) for start, end in zip(starts, ends))
    lines = ogr.CreateGeometryFromWkt(f"MULTILINESTRING ({wkt})")
    pieces = [piece.GetPoints() for piece in lines.Union(lines.GetGeometryRef(0).Boundary())]
    nodes = sorted({point for piece in pieces for point in piece})
    metres = np.where(np.eye(len(nodes)), 0, np.inf)
    for first, last in pieces:
        one, other = nodes.index(first), nodes.index(last)
        metres[one, other] = metres[other, one] = np.hypot(*np.subtract(first, last))
    for via in range(len(nodes)):
        metres = np.minimum(metres, metres[:, [via]] + metres[via])
    chosen = [nodes.index(tuple(point)) for point in starts]
    close(routes(starts, ends, starts, 0, 1, Progress()).between, metres[np.ix_(chosen, chosen)], 1e-3)


def test_no_new_land_has_no_mean_cost(desk, case):
    done = desk.run("costs", URBAN=case["INITIAL"], REPORT=desk.path("r.html"), **case)
    assert (done["NEW_HECTARES"], done["ENVIRONMENTAL_COST"], done["CONNECTION_COST"]) == (0, None, 0)
    assert "no growth" in done.warnings


def test_bad_input_to_costs(desk, case):
    grown = desk.raster("grown", land(*GROWN))
    desk.refuse(
        "costs",
        "nothing to cost",
        "[PRICES] is of no use",
        "[REFERENCE_COST] is of no use",
        URBAN=grown,
        PRICES="a,1",
        REFERENCE_COST=1,
    )
    bad = {
        "PRICES": "water,-1,Water,2",
        "ROAD_LINES": case["CENTRE_POINTS"],
        "CENTRE_POINTS": desk.vector("one", [f"POINT ({at(0, 0)})"]),
    }
    desk.refuse(
        "costs", "negative", "given twice", "“towns” has no lines", "“one” has 1", URBAN=grown, **{**case, **bad}
    )
    desk.refuse("costs", "swapped", URBAN=case["INITIAL"], **{**case, "INITIAL": grown})
    desk.refuse("costs", "“plain” has no urban cell", URBAN=desk.raster("plain", land(*START) * 0), **case)


def test_compares_maps_of_any_legend_and_parcels(desk, case):
    corners = [(1.5, 0.5), (1.5, 1.5), (2.5, 1.5), (2.5, 0.5), (1.5, 0.5)]
    squares = ["POLYGON (({}))".format(", ".join(at(row + down, column) for row, column in corners)) for down in (0, 1)]
    parcels = desk.vector("parcels", list(zip(squares, ("2030", "0"))))
    store = ogr.Open(parcels, 1)
    store.ExecuteSQL("ALTER TABLE parcels RENAME COLUMN class TO urban_year")
    store = None
    simulated = desk.layer(desk.raster("grown", land(*GROWN)), "=<b>Plan & 城</b>")
    observed = desk.raster("observed", 1 + 4 * land(*START, (10, 20), (1, 29), (1, 28)))
    maps = {
        "MAPS": [simulated, observed],
        "REFERENCE": observed,
        "MAP_CLASSES": "observed,5 6",
        "PARCEL_MAPS": [parcels],
    }
    done = desk.run("comparescenarios", REPORT=desk.path("r.html"), **maps, **case)
    table = done["OUTPUT"]
    assert [row["scenario"] for row in rows(table)] == ["'=<b>Plan & 城</b>", "observed", "parcels"]
    assert column(table, "is_reference") == [0, 1, 0]
    assert column(table, "patches") == [5, 4, 4]
    close(column(table, "connection_saving"), [1 - 1.1 / 1.2, 0, 1 - 0.2 / 1.2])
    close(column(table, "network_load"), [load(2, 1, 3), load(1, 4, 1), load(2, 1, 1)])
    assert "from 1 to 3 ha of new land" in done.warnings
    page = (desk.folder / "r.html").read_text(encoding="utf-8")
    assert "<b>Plan" not in page
    assert "Lowest priced cost: “parcels”" in page
    assert page.count("<img") == 3
    desk.refuse("comparescenarios", "“urban_year” was not found", MAPS=[simulated], PARCEL_MAPS=[case["ROAD_LINES"]])


@pytest.mark.parametrize("suffix", [".csv", ".gpkg", ".xlsx"])
def test_form_alone_needs_only_maps_and_tells_twins_apart(desk, suffix):
    grown = desk.raster("grown", land(*GROWN))
    done = desk.run("comparescenarios", MAPS=[grown, grown], OUTPUT=desk.path("t" + suffix), REPORT=desk.path("r.html"))
    store = ogr.Open(done["OUTPUT"])
    assert [(row["scenario"], int(row["patches"])) for row in store.GetLayer()] == [("grown #1", 5), ("grown #2", 5)]


def test_compares_what_each_model_simulates(desk, city):
    start, urban = city["LANDUSE_2020"], {"URBAN_CLASSES": "1-3"}
    growth, years = {"DEMAND": 192, "DEMAND_UNIT": 1}, {"START_YEAR": 2020, "END_YEAR": 2025}
    housing = desk.text("d.csv", f"year,class,cells\n2025,1,{(read(start) == 1).sum() + 300}\n")
    maps = [
        desk.run("simulate", URBAN=start, **growth, **years, **urban)["OUTPUT"],
        desk.run("simulategreycells", URBAN=start, PRESET=5, **growth, **urban)["OUTPUT"],
        desk.run("simulatelanduse", LAND_USE=start, DEMAND_TABLE=housing, FIXED_CLASSES="2 3 6", **years)["OUTPUT"],
    ]
    fields = {"URBAN_FIELD": "use_2020", "URBAN_CLASSES": "housing, commerce, industry"}
    parcels = desk.run("simulateparcels", PARCELS=city["PARCELS"], **fields, **growth, **years)["OUTPUT"]
    done = desk.run("comparescenarios", MAPS=maps, PARCEL_MAPS=[parcels], INITIAL=start, **urban)
    *cells, on_parcels = column(done["OUTPUT"], "new_hectares")
    close(cells, 192)
    assert on_parcels == pytest.approx(192, rel=0.1)


def test_scenarios_take_the_names_given(desk):
    maps = {"MAPS": [desk.raster("grown", land(*GROWN)), desk.raster("start", land(*START))]}
    done = desk.run("comparescenarios", NAMES="Compact, one centre ; 分散;", REFERENCE=maps["MAPS"][1], **maps)
    assert [row["scenario"] for row in rows(done["OUTPUT"])] == ["Compact, one centre", "分散"]
    assert "Savings are against “分散”" in done.log
    desk.refuse("comparescenarios", "2 scenario maps but 1 names", NAMES="one, two", **maps)


def test_the_report_of_costs_names_its_reference(desk, case):
    maps = {"URBAN": desk.raster("grown", land(*GROWN)), "REFERENCE": desk.raster("real", land(*START, (10, 20)))}
    desk.run("costs", REPORT=desk.path("r.html"), **maps, **case)
    page = (desk.folder / "r.html").read_text(encoding="utf-8")
    assert "Savings are against “real”" in page
    assert '<td>Connection cost</td><td class="number">110</td><td class="number">100</td>' in page


def test_the_comparison_tells_long_names_apart_and_heads_with_real_savings_only(desk, case):
    stem = "land_use_" * 10
    maps = [desk.raster(stem + "near", land(*START, (1, 5))), desk.raster(stem + "far", land(*START, (9, 5)))]
    desk.run("comparescenarios", MAPS=maps, REPORT=desk.path("r.html"), **case)
    page = (desk.folder / "r.html").read_text(encoding="utf-8")
    assert re.search("Cheapest to connect: “land_use_[a-z_]*…[a-z_]*near”", page)
    assert f"{stem}near (reference)" in page
    assert "−800.0%" in page
    assert "at best" not in page


def test_the_sample_city_shows_the_papers_findings(desk):
    table = sample_forms(desk.run, desk.run("samplecity"), desk.folder)
    assert len({row["new_hectares"] for row in table}) == 1
    compact, valued, network = (
        {row["scenario"]: float(row[name]) for row in table}
        for name in ("agglomeration_index", "environmental_cost", "network_load")
    )
    assert compact["even"] > compact["dispersed 1"] > compact["dispersed 5"] > compact["dispersed 10"]
    for form in ("monocentric", "polycentric"):
        assert valued[f"{form} environmental"] < valued[form]
        # Not all compact forms beat α = 1 here, as they do in the paper. docs/urban-forms.md says why.
        assert compact[form] > compact[f"{form} environmental"] > compact["dispersed 5"]
    assert network["monocentric"] < network["polycentric"]
    assert network["monocentric environmental"] < network["polycentric environmental"]
