"""The regional model: against plain arithmetic, and what must hold for any regions."""

from dataclasses import replace

import numpy as np
import pytest
from support import close, rows, same
from test_land_uses import TABLES, scenario, simulate, village
from zssim.zssim_plugin.engine.regions import Interaction, RegionalModel, Regions


def series(result, name, region=None, use=1):
    """A column by year, for one region or summed over all."""
    totals = {}
    for row in rows(result["TABLE"]):
        if row["class"] == str(use) and region in (None, int(row["region"] or -1)):
            totals[row["year"]] = totals.get(row["year"], 0) + float(row[name] or 0)
    return list(totals.values())


def twin_towns(desk, **parameters):
    """Two equal towns in two equal regions, 101 in the west and 205 in the east."""
    land, regions = np.zeros((20, 40), int), np.tile(np.repeat([101, 205], 20), (20, 1))
    land[8:12, 8:12] = land[8:12, 28:32] = 1
    return simulate(desk, land, {1: 132}, 2010, **{"REGIONS": desk.raster("regions", regions), **parameters})


def random_model(random, regions, uses):
    cells = random.integers(1, 30, (regions, uses))
    activity, apart = cells * random.uniform(1, 9, cells.shape), random.uniform(1, 20, (regions, regions))
    totals = activity.sum(axis=0, keepdims=True) * random.uniform(0.7, 1.5, uses)
    how = Interaction(1, random.random(), *random.uniform(0, 2, 5))
    return Regions(None, apart + apart.T, activity, np.ones(uses), totals, how), cells


@pytest.mark.parametrize("seed", range(5))
def test_a_year_of_the_regions_matches_the_documented_formulas(seed):
    random = np.random.default_rng(seed)
    regions, cells = random_model(random, 4, 2)
    land, demand = cells.sum(axis=1) + random.integers(50, 200, 4), cells.sum(axis=0) + 20
    potential, suitability, how = *random.uniform(0.1, 1, (2, 4, 2)), regions.interaction
    model = RegionalModel(regions, cells, 0 * cells, land)
    wanted = model.plan(0, demand, potential, suitability)

    density, moved = regions.activity / cells, np.zeros((4, 2))
    for use in range(2):
        x, total = regions.activity[:, use], regions.totals[0, use]
        w, p, s = density[:, use], potential[:, use], suitability[:, use]
        for i in range(4):
            pull = [
                (0.9 * x[r] / x.sum() + 0.1 * land[r] / land.sum())
                * regions.distances[i, r] ** -how.distance
                * (w[r] / w[i]) ** -how.crowding
                * (p[r] / p[i]) ** how.potential
                * (s[r] / s[i]) ** how.suitability
                for r in range(4)
            ]
            staying = (1 - how.mobility) * x[i] * min(1, total / x.sum())
            moved[i, use] += staying
            moved[:, use] += (x[i] * total / x.sum() - staying) * np.array(pull) / sum(pull)
    asked = moved / density / (moved / density).sum(axis=0) * demand
    density *= (((1 + asked.sum(axis=1) / land) / (1 + cells.sum(axis=1) / land)) ** how.pressure)[:, None]
    close(wanted, moved / density / (moved / density).sum(axis=0) * demand)
    targets = model.targets(wanted, demand)
    assert np.abs(targets - wanted).max() < 1
    model.settle(targets)
    close(model.activity, targets * density / (targets * density).sum(axis=0) * regions.totals[0])


@pytest.mark.parametrize("seed", range(40))
def test_targets_fit_their_regions_and_activity_is_conserved(seed):
    random = np.random.default_rng(seed)
    regions, cells = random_model(random, int(random.integers(1, 7)), int(random.integers(1, 4)))
    kept = random.integers(cells + 1)
    room = (cells - kept).sum(axis=1) + random.integers(0, 40, len(cells)) * (random.random(len(cells)) < 0.6)
    model = RegionalModel(replace(regions, totals=regions.totals.repeat(8, axis=0)), cells, kept, room)
    for step in range(8):
        demand = random.multinomial(room.sum() // (1 + step % 2), random.dirichlet(np.ones(cells.shape[1])))
        targets = model.targets(model.plan(step, demand, *random.integers(3, size=(2, *cells.shape))), demand)
        same(targets.sum(axis=0), demand)
        assert (targets >= 0).all()
        assert (targets.sum(axis=1) <= room).all()
        model.settle(targets + kept)
        close(model.activity.sum(axis=0), regions.totals[0])


@pytest.mark.parametrize("link", [0, 1])
def test_one_region_is_the_same_as_none(desk, link):
    alone = simulate(desk, village(), {1: 70, 2: 9}, ALPHA=1).map
    regions = desk.raster("one", np.full((20, 20), 7))
    same(simulate(desk, village(), {1: 70, 2: 9}, ALPHA=1, REGIONS=regions, LINK=link).map, alone)


@pytest.mark.parametrize("link", [0, 1])
def test_crowding_repels_and_activity_is_conserved(desk, link):
    table = desk.text("people.csv", "year,class,region,activity\n2000,1,101,3200\n2000,1,205,800\n2010,1,,9000")
    crowded, free = (
        twin_towns(desk, LINK=link, ACTIVITY=table, CROWDING_EXPONENT=exponent, TABLE=desk.path(f"{exponent}.csv"))
        for exponent in (3, 0)
    )
    assert series(crowded, "cells", 101)[-1] < series(free, "cells", 101)[-1] - 10
    assert (crowded.map[:, :20] == 1).sum() == series(crowded, "cells", 101)[-1]
    close(series(crowded, "activity"), np.linspace(4000, 9000, 11), 1e-5)
    close(
        series(crowded, "density", 101), np.divide(*(series(crowded, name, 101) for name in ("activity", "hectares")))
    )
    assert series(crowded, "density", 101)[0] == 200


@pytest.mark.parametrize("exponent", ["POTENTIAL_EXPONENT", "SUITABILITY_EXPONENT"])
def test_potential_and_suitability_come_back_from_the_cells(desk, exponent):
    suitability = desk.raster("suitability", np.tile(np.repeat([1.0, 0.3], 20), (20, 1)))
    deaf = {"LINK": 1, "SUITABILITY": suitability, "POTENTIAL_EXPONENT": 0, "SUITABILITY_EXPONENT": 0}
    assert abs(series(twin_towns(desk, **deaf), "cells", 101)[-1] - 66) <= 1
    assert series(twin_towns(desk, **{**deaf, exponent: 1}), "cells", 101)[-1] > 80


def test_a_full_region_overflows_grows_denser_and_is_named_by_its_own_id(desk):
    regions = np.full((20, 40), 70_001)
    regions[7:12, 8:12], regions[:, -1] = 28_079, 0
    result = twin_towns(desk, REGIONS=desk.raster("districts", regions, nodata=0), LINK=1)
    assert series(result, "cells", 28_079)[-1] == 20
    assert series(result, "cells") == list(range(32, 133, 10))
    assert sum(series(result, "overflow_cells", 28_079)) > 0 == sum(series(result, "overflow_cells", 70_001))
    assert series(result, "density", 28_079)[-1] > 1.2 * series(result, "density", 28_079)[0]
    close(series(result, "activity"), range(32, 133, 10))
    assert "Region 28079 of “districts” is full" in result.warnings
    assert "20 cells of the study area are in no region" in result.warnings


def test_the_stored_activity_table_still_opens_and_bad_ones_name_the_users_regions(desk):
    regions = desk.raster("regions", np.tile(np.repeat([101, 205, 999], [9, 6, 5]), (20, 1)))
    parameters = scenario(desk, village(), {1: 40, 2: 8}, REGIONS=regions, LINK=1)
    result = desk.run("simulatelanduse", **parameters, ACTIVITY=TABLES / "activity.csv")
    assert [series(result, "density", region)[0] for region in (101, 205)] == [100, 50]
    close(series(result, "activity"), [1600, 1800, 2000, 2200, 2400])
    close(series(result, "activity", use=2), [90, 112.5, 135, 157.5, 180])
    for lines, words in {
        "2000,1,102,5": ["row 2", "“102” was not found", "“101”, “205”, “999”"],
        "2000,1,101,5": ["no activity", "region 205"],
        "2000,2,101,5\n2000,2,999,5": ["region 999", "no cell"],
        "2002,1,101,5\n2000,3,,5": ["row 2, column year", "row 3, column class"],
        "2000,2,101,5\n2000,2,,6": ["total of class 2"],
    }.items():
        table = desk.text("bad.csv", "year,class,region,activity\n" + lines)
        desk.refuse("simulatelanduse", "“bad.csv”", *words, **parameters, ACTIVITY=table)
