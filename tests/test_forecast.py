"""The forecast tool and its report."""

import html
import re
import shlex
import subprocess
from pathlib import Path

import numpy as np
import pytest
from support import at, read, same, smooth, town

OUTPUTS = {
    "OUTPUT": "urban.tif",
    "YEAR": "year.tif",
    "PROBABILITY": "chance.tif",
    "MODEL": "model.json",
    "REPORT": "report.html",
}


def everything(desk, folder=""):
    return {name: desk.path(folder + file) for name, file in OUTPUTS.items()}


def page(result):
    return html.unescape(re.sub(r"data:image[^\"]*", "", Path(result["REPORT"]).read_text(encoding="utf-8")))


def of_city(city, years=(2000, 2010, 2020), **parameters):
    return {
        "MAPS": [city[f"LANDUSE_{year}"] for year in years],
        "URBAN_CLASSES": "1-3",
        "END_YEAR": 2035,
        "RUNS": 4,
        **parameters,
    }


def one_percent():
    return np.random.default_rng(1).random((60, 60)) < 0.01


def one_block():
    block = np.zeros((60, 60), bool)
    block[3:5, 50:52] = True
    return block


@pytest.mark.parametrize("change", [one_percent, one_block])
@pytest.mark.parametrize("noise", [False, True])
@pytest.mark.parametrize("start", [town(60), np.zeros((60, 60), np.uint8)], ids=["town", "empty"])
def test_adds_exactly_its_demand_however_little_there_is_to_learn(desk, change, noise, start):
    later = start | change()
    result = desk.run(
        "forecast",
        MAPS=[desk.raster("map_2000", start), desk.raster("map_2010", later)],
        FACTORS=[desk.raster("noise", np.random.default_rng(2).random((60, 60)))] if noise else None,
        END_YEAR=2025,
        DEMAND=77,
        DEMAND_UNIT=3,
        RUNS=2,
        REPORT=desk.path("r.html") if noise else None,
    )
    assert result["NEW_CELLS"] == (result.map > later).sum() == 77
    assert (result.map >= later).all()
    assert "little to learn from" in result.warnings


def test_demand_is_the_linear_trend_and_the_maps_may_come_in_any_order(desk):
    order = smooth(1, 60).argsort(axis=None).argsort().reshape(60, 60)
    maps = [desk.raster(f"lu{year}", order < cells) for year, cells in ((2010, 200), (2020, 400), (2000, 100))]
    result = desk.run("forecast", MAPS=maps, END_YEAR=2030)
    assert result["NEW_CELLS"] == 150
    same(desk.run("forecast", MAPS=maps[::-1], YEARS="2000 2020 2010", END_YEAR=2030).map, result.map)
    desk.refuse("forecast", "not after", MAPS=maps, END_YEAR=2020)
    desk.refuse("forecast", "two dates", MAPS=maps[:1], END_YEAR=2030)
    desk.refuse("forecast", "swapped", MAPS=maps, YEARS="2010 2000 2020", END_YEAR=2030)


def test_the_hindcast_is_a_forecast_from_the_earlier_maps_alone(desk, city):
    """Its score is that of a run which was never given the last map."""
    start, end = (read(city[f"LANDUSE_{year}"]) <= 3 for year in (2010, 2020))
    blind = desk.run(
        "forecast", **of_city(city, (2000, 2010), END_YEAR=2020, DEMAND=int((end > start).sum()), DEMAND_UNIT=3)
    )
    new = (blind.map == 1) > start
    tested = desk.run("forecast", **of_city(city))
    assert tested["FIGURE_OF_MERIT"] == pytest.approx((new & end).sum() / (new | (end > start)).sum())
    assert "asked to predict 2020" in tested.log
    assert "weaker test" in blind.log


def test_the_single_tools_and_the_saved_model_give_the_same_map(desk, city):
    layers = {"ROAD_LINES": city["ROADS"], "CENTRE_POINTS": city["TOWN_CENTRES"], "ELEVATION": city["ELEVATION"]}
    closed, land = {"EXCLUDED_CLASSES": "6,7", "EXCLUDED_AREAS": city["PROTECTED"]}, city["LANDUSE_2020"]
    result = desk.run("forecast", **of_city(city, END_YEAR=2045, DEMAND=40), **layers, **closed, **everything(desk))
    excluded = desk.run("constraint", LAND_USE=land, **closed)
    again = desk.simulate(
        land,
        URBAN_CLASSES="1-3",
        START_YEAR=2020,
        END_YEAR=2045,
        DEMAND=40,
        MODEL=result["MODEL"],
        ROADS=desk.run("distancedecay", INPUT=city["ROADS"], GRID=land)["OUTPUT"],
        CENTRES=desk.run("distancedecay", INPUT=city["TOWN_CENTRES"], GRID=land)["OUTPUT"],
        TERRAIN=desk.run("terrainfactor", INPUT=city["ELEVATION"])["OUTPUT"],
        FACTORS=[city["ELEVATION"]],
        EXCLUDED=excluded["OUTPUT"],
        RUNS=4,
        YEAR=desk.path("again.tif"),
        PROBABILITY=desk.path("shares.tif"),
    )
    for name in ("OUTPUT", "YEAR", "PROBABILITY"):
        same(read(again[name]), read(result[name]))
    assert not read(result["PROBABILITY"])[(excluded.map == 1) & (read(land) > 3)].any()
    desk.refuse(
        "simulate",
        "“ROADS”",
        "Distance-decay surface",
        "Terrain factor",
        **desk.growth(land, URBAN_CLASSES="1-3", MODEL=result["MODEL"]),
    )


def test_the_same_seed_gives_the_same_files_and_the_reports_command_repeats_them(desk, city, headless):
    runs = [
        desk.run("forecast", **of_city(city, SEED=seed), **everything(desk, folder))
        for seed, folder in ((5, "a/"), (5, "b/"), (6, "c/"))
    ]
    for name in OUTPUTS:
        assert Path(runs[0][name]).read_bytes() == Path(runs[1][name]).read_bytes(), name
    assert (read(runs[0]["PROBABILITY"]) != read(runs[2]["PROBABILITY"])).any()

    words = shlex.split(re.search(r"<pre>(qgis_process.*?)</pre>", page(runs[0]), re.S)[1].replace("\\\n", ""))
    subprocess.run(
        [headless.command("forecast")[0], *words[1:]],
        cwd=desk.folder,
        env=headless.environment,
        check=True,
        capture_output=True,
    )
    same(read(desk.path("probability.tif")), read(runs[0]["PROBABILITY"]))


def test_the_report_leads_with_its_verdict_and_stands_alone(desk, city):
    result = desk.run("forecast", **of_city(city, ROAD_LINES=city["ROADS"]), REPORT=desk.path("r.html"))
    text = page(result)
    parts = [
        f"grows by {result['NEW_HECTARES']:,.0f} ha",
        "beat both",
        "The city in 2035",
        "Urban area over time",
        "What drives growth",
        "Hits and misses",
        "TOC",
        "Error matrix",
        "Warnings",
        "SEED=1",
    ]
    places = [text.index(part) for part in parts]
    assert places == sorted(places)
    assert "Farmland (4)" in text
    assert not re.search(r"<script|<link|https?:|src=\"[^\"]", text)


def test_the_report_says_so_when_the_model_fails(desk):
    """The city grows on its edge, and then jumps to the far corner."""
    rows, columns = np.indices((60, 60))
    radius = np.hypot(rows - 15, columns - 15)
    maps = [
        desk.raster(f"y{year}", urban)
        for year, urban in ((2000, radius < 6), (2010, radius < 10), (2020, (radius < 10) | (radius > 52)))
    ]
    odd = desk.layer(desk.raster("odd", smooth(1, 60)), "<script>alert(1)</script> R&D $x^$ 地价")
    result = desk.run("forecast", MAPS=maps, FACTORS=[odd], END_YEAR=2030, RUNS=2, REPORT=desk.path("r.html"))
    assert result["FIGURE_OF_MERIT"] == 0
    assert "did not beat chance" in result.warnings
    assert 'class="verdict poor"' in page(result)
    assert odd.name() in page(result)
    assert "<script" not in Path(result["REPORT"]).read_text(encoding="utf-8")


def test_a_forecast_of_no_growth_still_has_a_report(desk, city):
    result = desk.run("forecast", **of_city(city, (2010, 2020), DEMAND=0), REPORT=desk.path("r.html"))
    assert "grows by 0 ha" in page(result)
    assert "Nothing grew" in page(result)


def roadside_town(desk):
    """Houses fill in at random along a road in the north. A second road is planned in the empty south."""
    random, rows = np.random.default_rng(3), np.indices((80, 80))[0]
    earlier = random.random((80, 80)) < 0.01
    later = earlier | (random.random((80, 80)) < 0.3 * np.exp(-abs(rows - 15) / 2))
    roads = [
        desk.vector(name, [f"LINESTRING ({at(row, 0)}, {at(row, 79)})"]) for name, row in (("road", 15), ("bypass", 60))
    ]
    maps = [desk.raster("map_2000", earlier), desk.raster("map_2010", later)]
    return {"MAPS": maps, "END_YEAR": 2020, "DEMAND": 20, "DEMAND_UNIT": 2, "ROAD_LINES": roads[0], "RUNS": 2}, roads[1]


def test_a_planned_road_draws_growth_once_it_opens_and_leaves_the_fit_alone(desk):
    given, bypass = roadside_town(desk)
    without = desk.run("forecast", **given, **everything(desk, "a_"))
    planned = desk.run("forecast", **given, PLANNED_ROADS=bypass, PLANNED_YEAR=2014, **everything(desk, "b_"))
    before, after = read(without["YEAR"]), read(planned["YEAR"])
    same(np.where(after <= 2014, after, 0), np.where(before <= 2014, before, 0))
    assert (after[56:65] > 2014).sum() > 30 > 5 > (before[56:65] > 2014).sum()
    assert read(planned["PROBABILITY"])[56:65].sum() > read(without["PROBABILITY"])[56:65].sum() + 20
    moved = int((planned.map > without.map).sum())
    assert (without["MOVED_HECTARES"], planned["MOVED_HECTARES"]) == (None, pytest.approx(moved))
    assert f"With the planned roads, {moved} ha" in page(planned)
    assert Path(planned["MODEL"]).read_bytes() == Path(without["MODEL"]).read_bytes()
    assert planned["FIGURE_OF_MERIT"] == without["FIGURE_OF_MERIT"]


def test_a_planned_road_needs_existing_roads_and_time(desk):
    given, bypass = roadside_town(desk)
    desk.refuse("forecast", "[ROAD_LINES]", **{**given, "ROAD_LINES": None}, PLANNED_ROADS=bypass)
    desk.refuse("forecast", "too late to change anything", **given, PLANNED_ROADS=bypass, PLANNED_YEAR=2020)


@pytest.mark.parametrize(("gap", "demand", "warned"), [(10, None, True), (10, 5, False), (0, None, False)])
def test_warns_when_the_trend_misses_part_of_the_city(desk, gap, demand, warned):
    earlier, later = np.zeros((2, 20, 20), np.uint8)
    earlier[:, :2] = later[:, :4] = 1
    earlier[:gap] = 255
    maps = [desk.raster("map_2000", earlier, nodata=255), desk.raster("map_2010", later)]
    result = desk.run("forecast", MAPS=maps, END_YEAR=2020, DEMAND=demand)
    assert result["NEW_CELLS"] == (10 * demand if demand else 2 * (20 - gap))
    assert ("only 50 % of the urban land of “map_2010”" in result.warnings) is warned
    assert ("The trend is measured" in result.warnings) is warned
