"""Calibration on parcels whose coefficients are known, on awkward factors, and on a real town."""

import html
import json
import re
from pathlib import Path

import numpy as np
import pytest
from parcel_support import areas, box, field, line, load, reproject, simulate, squares, write
from scipy.special import expit
from support import same


def given(parcels, **parameters):
    return {"PARCELS": parcels, "URBAN_FIELD": "use", "TARGET_FIELD": "later", **parameters}


def calibrate(desk, parcels, **parameters):
    result = desk.run("calibrateparcels", **given(parcels, **parameters))
    model = json.loads(Path(result["OUTPUT"]).read_text(encoding="utf-8"))
    terms = {term.get("value", term["name"]): term["coefficient"] for term in model["terms"]}
    return result, {"Intercept": model["intercept"], **terms}


def intervals(result):
    page = html.unescape(Path(result["REPORT"]).read_text(encoding="utf-8"))
    found = re.findall(r"<tr><td>([^<]*)</td><td[^>]*>[^<]*</td><td[^>]*>([^ <]+) to ([^ <]+)</td>", page)
    return {name: (float(low), float(high)) for name, low, high in found}


def test_known_coefficients_are_recovered_within_their_intervals(desk):
    random, count = np.random.default_rng(1), 6400
    height, zone = random.normal(700, 50, count), random.choice(["rural", "rural", "zoned", "green"], count)
    kilometres = (np.arange(count) % 80 + 0.5) / 10
    chance = expit(14 - 0.02 * height + 1.5 * (zone == "zoned") - (zone == "green") - 0.4 * kilometres)
    later = (random.random(count) < chance).astype(int)
    parcels = write(desk, squares(80, 80), use=[0] * count, later=later, height=height, zone=zone)
    roads = desk.vector("roads", [line((0, -100), (0, 9000))])
    result, found = calibrate(
        desk, parcels, FACTOR_FIELDS=["height", "zone"], DISTANCE_LAYERS=[roads], REPORT=desk.path("r.html")
    )
    truth = {"Intercept": 14, "height": -0.02, "zoned": 1.5, "green": -1, "roads": -0.4}
    design = np.column_stack([np.ones(count), height, zone == "zoned", zone == "green", kilometres])
    errors = np.sqrt(np.diag(np.linalg.inv(design.T * (chance * (1 - chance)) @ design)))
    spans = {name.split()[-1]: span for name, span in intervals(result).items()}
    assert found["rural"] == 0
    page = Path(result["REPORT"]).read_text(encoding="utf-8")
    assert re.search("height.*where it is low.*green.*Less likely.*zoned.*Likelier.*roads.*near it", page, re.DOTALL)
    for (name, value), error in zip(truth.items(), errors):
        assert found[name] == pytest.approx(value, abs=2.5 * error)
        assert np.mean(spans[name]) == pytest.approx(found[name], rel=1e-3)
        assert np.ptp(spans[name]) == pytest.approx(2 * 1.96 * error, rel=0.1)


def test_one_flag_gives_the_log_odds_ratio_and_woolfs_interval(desk):
    flag, later = np.repeat([0, 0, 1, 1], [160, 40, 40, 60]), np.repeat([0, 1, 0, 1], [160, 40, 40, 60])
    parcels = write(desk, squares(20, 15), use=[0] * 300, later=later, flag=flag)
    result, found = calibrate(desk, parcels, FACTOR_FIELDS="flag", REPORT=desk.path("r.html"))
    assert found == pytest.approx({"Intercept": np.log(1 / 4), "flag": np.log(6)}, abs=1e-3)
    margin = 1.96 * np.sqrt(1 / 160 + 1 / 40 + 1 / 40 + 1 / 60)
    assert intervals(result)["flag"] == pytest.approx((np.log(6) - margin, np.log(6) + margin), abs=2e-3)


def test_a_field_that_separates_perfectly_gives_a_finite_model_that_reproduces_the_target(desk):
    random = np.random.default_rng(2)
    later = (random.random(200) < 0.2).astype(int)
    parcels = write(desk, squares(20, 10), use=[0] * 200, later=later, zoned=later, noise=random.normal(size=200))
    result, found = calibrate(desk, parcels, FACTOR_FIELDS=["zoned", "noise"], REPORT=desk.path("r.html"))
    assert 5 < found["zoned"] < 50
    assert abs(found["noise"]) < 1
    assert (result["KAPPA"], result["FIGURE_OF_MERIT"], result["HELD_OUT_FIGURE_OF_MERIT"]) == (1, 1, 1)
    assert "“zoned” separates" in result.warnings
    assert intervals(result) == {}
    run = simulate(desk, parcels, MODEL=result["OUTPUT"], DEMAND=int(later.sum()), DEMAND_UNIT=1)
    same(np.array(field(run)) > 0, later)


@pytest.fixture
def town(desk):
    """Parcels of uneven size, of which those near the town in the west are developed, give or take."""
    random = np.random.default_rng(3)
    shapes = [box(100 * (k % 20), 100 * (k // 20), *random.uniform(40, 100, 2)) for k in range(400)]
    east, slope = np.arange(400) % 20, random.uniform(0, 10, 400)
    use, later = (east < 3).astype(int), ((east < 3) | (east + 0.3 * slope + random.normal(size=400) < 8)).astype(int)
    fields = {"slope": slope, "twin": 2 * slope, "flat": [7] * 400, "zone": east % 3, "new": later - use}
    return write(desk, shapes, use=use, later=later, **fields, gaps=[None] * 40 + slope[40:].tolist())


def test_the_weight_and_the_scores_are_those_of_the_best_simulation_by_area(desk, town):
    result, _ = calibrate(desk, town, FACTOR_FIELDS=["slope"])
    rows = load(town)
    area, use, later = np.array([(row["shape"].GetArea(), row["use"], row["later"]) for row in rows]).T
    run = {"MODEL": result["OUTPUT"], "DEMAND": area @ (later - use) / 10_000, "DEMAND_UNIT": 1}
    scores = {}
    for weight in np.arange(11) / 2:
        years = field(simulate(desk, town, START_YEAR=0, END_YEAR=10, W_NEIGHBOURHOOD=float(weight), **run))
        built, new, share = np.array(years) > 0, later > use, area / area.sum()
        one, other = share @ (built + use), share @ later
        chance = one * other + (1 - one) * (1 - other)
        scores[weight] = (share @ (built == new) - chance) / (1 - chance), area @ (built & new) / (area @ (built | new))
    best = max(scores, key=lambda weight: scores[weight][0])
    assert result["W_NEIGHBOURHOOD"] == best > 0
    assert (result["KAPPA"], result["FIGURE_OF_MERIT"]) == pytest.approx(scores[best])


def test_a_search_that_ends_at_its_edge_or_cannot_fit_the_parcels_says_so(desk, town):
    result, _ = calibrate(desk, town, FACTOR_FIELDS="slope", MAX_W_NEIGHBOURHOOD=1)
    assert result["W_NEIGHBOURHOOD"] == 1
    assert "highest that was tried" in result.warnings
    row = write(desk, squares(5), "row", use=[1, 0, 0, 0, 0], later=[1, 1, 1, 0, 0])
    assert (
        "100 % of the target's growth is on parcels larger than one step of 0.2 ha" in calibrate(desk, row)[0].warnings
    )


def test_with_no_factor_nothing_is_held_out_and_the_neighbourhood_beats_chance(desk, town):
    result, _ = calibrate(desk, town, REPORT=desk.path("r.html"))
    assert result["HELD_OUT_FIGURE_OF_MERIT"] is None
    assert "The model beats chance, but" in Path(result["REPORT"]).read_text(encoding="utf-8")


def test_land_held_out_shows_up_a_factor_that_only_names_the_parcels(desk):
    later = (np.random.default_rng(4).random(196) < 0.3).astype(int)
    parcels = write(desk, squares(14, 14), use=[0] * 196, later=later, code=[f"p{k}" for k in range(196)])
    result, _ = calibrate(desk, parcels, FACTOR_FIELDS=["code"], REPORT=desk.path("r.html"))
    report = Path(result["REPORT"]).read_text(encoding="utf-8")
    assert "does not clearly beat chance" in report
    assert "goes by the figure of merit on land held out" in report
    assert result["FIGURE_OF_MERIT"] > 0.95
    assert result["HELD_OUT_FIGURE_OF_MERIT"] < 0.35
    assert "unreliable" in result.warnings


def test_constant_identical_coded_and_holed_factors_work_and_are_named(desk, town):
    _, alone = calibrate(desk, town, FACTOR_FIELDS="slope")
    result, found = calibrate(desk, town, FACTOR_FIELDS="slope, twin;flat")
    assert found["flat"] == 0
    assert found["slope"] + 2 * found["twin"] == pytest.approx(alone["slope"], rel=1e-3)
    assert "“slope”, “twin” are identical" in result.warnings
    assert re.search("Constant.*“flat”", result.warnings)
    result, found = calibrate(desk, town, FACTOR_FIELDS="gaps", CLASS_FIELDS="zone")
    assert set(found) == {"Intercept", "gaps", "0", "1", "2"}
    assert "“gaps” of “parcels” is null in 34 of 340 parcels (10 %)" in result.warnings


def test_a_plan_may_mark_only_the_new_land(desk, town):
    observed, expected = calibrate(desk, town, FACTOR_FIELDS="slope")
    for kind in (0, 1):
        result, found = calibrate(
            desk, town, FACTOR_FIELDS="slope", TARGET_FIELD="new", TARGET_KIND=kind, REPORT=desk.path("r.html")
        )
        assert (found, result["KAPPA"]) == (expected, observed["KAPPA"])
        assert "a plan, not an observation" in Path(result["REPORT"]).read_text()


@pytest.mark.parametrize("crs", [4326, 3857])
def test_distances_are_on_the_ground(desk, town, crs):
    layers = [desk.vector("centre", ["POINT (500000 4501000)"]), write(desk, [box(300, 0, 300, 900)], "park")]
    _, expected = calibrate(desk, town, DISTANCE_LAYERS=layers)
    result, found = calibrate(desk, reproject(desk, town, crs), DISTANCE_LAYERS=layers)
    assert found == pytest.approx(expected, rel=0.002)
    assert re.search(r"are 0.000 to \S+ km from “park”", result.log)


def test_a_target_that_teaches_nothing_is_refused(desk, town):
    desk.refuse("calibrateparcels", "no growth", "swapped", **given(town, URBAN_FIELD="later", TARGET_FIELD="use"))
    desk.refuse("calibrateparcels", "no growth", **given(town, TARGET_FIELD="use"))
    desk.refuse("calibrateparcels", "nothing to tell apart", **given(town, TARGET_FIELD="flat"))
    desk.refuse("calibrateparcels", "cannot be a factor", **given(town, FACTOR_FIELDS=["later"]))
    desk.refuse("calibrateparcels", "“slop” was not", "“z” was not", **given(town, FACTOR_FIELDS=["slop", "z"]))
    desk.refuse("calibrateparcels", "340 classes", **given(town, CLASS_FIELDS=["slope"]))


def test_names_stay_text_in_the_report(desk):
    parcels = write(desk, squares(6), use=[1] + [0] * 5, later=[1, 1, 1, 0, 0, 0], note=["<b>&", "x"] * 3)
    result, _ = calibrate(desk, parcels, FACTOR_FIELDS="note", REPORT=desk.path("r.html"))
    assert "note = &lt;b&gt;&amp;" in Path(result["REPORT"]).read_text()


def test_los_santos_runs_through_all_three_tools(desk, data):
    """Its USE_2050 is a scenario, so this shows that the tools fit together, and not that they forecast."""
    source = data / "los_santos_parcels"
    classes = ",".join(json.loads((source / "dataset.json").read_text())["urban_classes"])
    land = {"URBAN_FIELD": "USE_2018", "URBAN_CLASSES": classes, "EXCLUDED_CLASSES": "green_zones"}
    before = load(source / "parcels.gpkg")
    pieces = desk.run("subdivideparcels", PARCELS=source / "parcels.gpkg", PIECE_SIZE=2, **land)
    factors = {"TARGET_FIELD": "USE_2050", "TARGET_KIND": 1, "FACTOR_FIELDS": "ACCES;HEIGHT", "CLASS_FIELDS": "ZONIF"}
    fit, _ = calibrate(desk, pieces["OUTPUT"], **factors, **land)
    assert fit["HELD_OUT_FIGURE_OF_MERIT"] > 2 * fit["CHANCE_FIGURE_OF_MERIT"]
    assert fit["KAPPA"] > fit["NO_CHANGE_KAPPA"]
    period = {"START_YEAR": 2018, "END_YEAR": 2050, "DEMAND": 60, "DEMAND_UNIT": 1}
    run = simulate(desk, pieces["OUTPUT"], MODEL=fit["OUTPUT"], REJOIN=True, **period, **land)
    assert 59.9 < run["NEW_HECTARES"] <= 60
    expected = np.bincount([row["ID"] for row in before], [row["shape"].GetArea() for row in before])
    for result in (pieces, run):
        np.testing.assert_allclose(np.bincount(field(result, "ID"), areas(result)), expected, rtol=1e-6)
        assert all(shape.IsValid() for shape in field(result, "shape"))
