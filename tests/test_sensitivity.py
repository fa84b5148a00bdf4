"""The sensitivity tool, against the same runs made one by one."""

import numpy as np
import pytest
from support import close, read, rows, smooth, town


def test_each_run_is_the_simulation_that_it_names(desk):
    land = town(40)
    given = desk.growth(
        desk.raster("land", land),
        DEMAND=40,
        ROADS=desk.raster("roads", smooth(1, 40)),
        PLAN=desk.raster("plan", smooth(2, 40)),
        W_PLAN=-0.2,
    )
    observed = desk.run("simulate", **given, W_ROADS=0.45)
    result = desk.run(
        "sensitivity", **given, OBSERVED=observed["OUTPUT"], TABLE=desk.path("t.csv"), REPORT=desk.path("r.html")
    )

    names = ("W_NEIGHBOURHOOD", "W_ROADS", "W_PLAN")
    runs = [{}, *({name: weight * times} for name, weight in zip(names, (0.1, 0.3, -0.2)) for times in (1.5, 0.5))]
    runs += [
        dict(zip(names, 0.6 * np.array(shares)))
        for shares in ((0.9, 0.05, -0.05), (0.05, 0.9, -0.05), (0.05, 0.05, -0.9))
    ]
    runs += [{"RADIUS": radius} for radius in (1, 2, 5, 10)]
    maps = np.array([desk.run("simulate", **{**given, **run}).map for run in runs])
    new, happened = maps > land, observed.map > land

    table = rows(result["TABLE"])
    assert [row["experiment"] for row in table] == ["base", *["up", "down"] * 3, *["dominant"] * 3, *["window"] * 4]
    close([float(row["share_moved"]) for row in table], (new[0] > new).sum(axis=(1, 2)) / 160)
    close(
        [float(row["figure_of_merit"]) for row in table],
        (new & happened).sum(axis=(1, 2)) / (new | happened).sum(axis=(1, 2)),
    )
    close(result.map, maps.mean(axis=0))
    assert result["ROBUST_SHARE"] == pytest.approx((maps.mean(axis=0)[new[0]] >= 0.8).mean())
    assert "best match to the observed map is “roads: weight × 1.5”" in (desk.folder / "r.html").read_text()


def test_a_learned_model_is_varied_by_its_drivers(desk, city):
    shared = {"URBAN_CLASSES": "1-3", "FACTORS": [city["ELEVATION"]]}
    model = desk.run(
        "calibrate",
        EARLIER=city["LANDUSE_2000"],
        LATER=city["LANDUSE_2010"],
        EARLIER_YEAR=2000,
        LATER_YEAR=2010,
        **shared,
    )
    given = desk.growth(
        city["LANDUSE_2010"], START_YEAR=2010, END_YEAR=2025, DEMAND=40, MODEL=model["OUTPUT"], **shared
    )
    result = desk.run("sensitivity", **given, REPORT=desk.path("r.html"))
    assert (result["RUN_COUNT"], result["FIGURE_OF_MERIT"]) == (7, None)
    assert 0 < result["MOST_MOVED"] <= 1
    assert (result.map[read(desk.run("simulate", **given)["OUTPUT"]) == 1] > 0).all()


def test_with_no_growth_there_is_nothing_to_compare(desk):
    result = desk.run("sensitivity", **desk.growth(DEMAND=0), REPORT=desk.path("r.html"))
    assert (result["ROBUST_SHARE"], result["MOST_MOVED"]) == (None, None)
    assert "Nothing grew" in result.warnings


def test_runs_keep_the_dated_changes_zones_and_exclusions(desk):
    first, second = (desk.raster(f"roads{seed}", smooth(seed, 40)) for seed in (1, 2))
    park = desk.raster("park", smooth(3, 40) > 0.6)
    given = desk.growth(
        desk.raster("land", town(40)),
        DEMAND_TABLE=desk.text("d.csv", "year,zone,hectares\n2004,1,120\n2004,2,40\n"),
        ZONES=desk.raster("zones", 1 + np.indices((40, 40))[1] // 20),
        ROADS=first,
        ALPHA=0.5,
        CHANGES=[2002, "ROADS", second, 2003, "EXCLUDED", park],
    )
    table = rows(desk.run("sensitivity", **given, THREADS=3, TABLE=desk.path("t.csv"))["TABLE"])
    base = desk.run("simulate", **given).map
    for row, run in ((3, {"W_ROADS": 0.45}), (-1, {"RADIUS": 10})):
        moved = (base > desk.run("simulate", **given, **run).map).sum() / 160
        assert 0 < moved == pytest.approx(float(table[row]["share_moved"]))
