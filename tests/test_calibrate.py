"""Calibration, the model file, and simulating under a model."""

import json
from pathlib import Path

import numpy as np
import pytest
from scipy import ndimage
from scipy.special import expit
from support import close, read, same, smooth
from zssim.zssim_plugin.calibration.model_file import dump_model, load_model

FIXTURES = Path(__file__).parent / "fixtures"
SIDE = 120


def seeds(seed=0):
    return ndimage.binary_dilation(np.random.default_rng(seed).random((SIDE, SIDE)) < 0.003, iterations=2)


def calibrate(desk, earlier, later, **parameters):
    result = desk.run("calibrate", EARLIER=earlier, LATER=later, EARLIER_YEAR=2000, LATER_YEAR=2010, **parameters)
    return result, json.loads(Path(result["OUTPUT"]).read_text(encoding="utf-8"))


@pytest.fixture
def driven(desk):
    """A city whose cells were built on with log odds of −3 + (price − 500) ÷ 40, and a factor that is only noise."""
    price, random = 300 + 400 * smooth(1, SIDE), np.random.default_rng(2)
    later = seeds() | (random.random(price.shape) < expit(-3 + (price - 500) / 40))
    factors = [desk.raster("noise", 9 * smooth(3, SIDE)), desk.raster("price", price)]
    return desk.raster("earlier", seeds()), desk.raster("later", later), factors


def under(desk, result, land, factors, **parameters):
    return desk.simulate(
        land,
        **{
            "MODEL": result["OUTPUT"],
            "FACTORS": factors,
            "START_YEAR": 2010,
            "END_YEAR": 2020,
            "DEMAND": 30,
            **parameters,
        },
    )


@pytest.mark.parametrize(("weights", "radius"), [((0.3, 0.5, 0.2, 0), 2), ((0.2, 0.45, -0.35, 0), 3)])
def test_recovers_the_weights_that_generated_the_maps(desk, weights, radius):
    names = ("roads", "slope", "noise")
    factors = [desk.raster(name, smooth(seed, SIDE)) for seed, name in enumerate(names)]
    earlier, matrix = desk.raster("earlier", seeds()), [cell for pair in zip(names, weights[1:]) for cell in pair]
    later = desk.simulate(
        earlier,
        END_YEAR=2010,
        DEMAND=200,
        FACTORS=factors,
        FACTOR_WEIGHTS=matrix,
        W_NEIGHBOURHOOD=weights[0],
        RADIUS=radius,
    )
    result, model = calibrate(desk, earlier, later["OUTPUT"], FACTORS=factors, METHOD=1, REPORT=desk.path("r.html"))
    found = [model["neighbourhood_weight"], *(factor["weight"] for factor in model["factors"])]
    assert found == pytest.approx(weights, abs=0.03)
    assert model["radius"] == radius
    assert result["FIGURE_OF_MERIT"] > 0.9
    assert list(model["origin"]["importance"])[-1] == "noise"

    typed = {
        "FACTOR_WEIGHTS": [cell for pair in zip(names, found[1:]) for cell in pair],
        "W_NEIGHBOURHOOD": found[0],
        "RADIUS": radius,
    }
    same(under(desk, result, earlier, factors).map, under(desk, result, earlier, factors, MODEL=None, **typed).map)


@pytest.mark.parametrize("method", [0, 1])
def test_ranks_a_real_driver_in_raw_units_above_noise(desk, driven, method):
    earlier, later, factors = driven
    result, model = calibrate(desk, earlier, later, FACTORS=factors, METHOD=method)
    importance = model["origin"]["importance"]
    assert importance["price"] > 0.8 > 0.1 > importance["noise"]
    new = under(desk, result, later, factors[::-1]).map > read(later)
    assert read(factors[1])[new].mean() > np.quantile(read(factors[1]), 0.8)


def test_the_learned_curve_has_the_true_slope(desk, driven):
    _, model = calibrate(desk, *driven[:2], FACTORS=driven[2][1:])
    curve = next(curve for curve in model["curves"] if curve["measure"] == "value")
    assert np.diff(np.interp([480, 600], curve["x"], curve["log_odds"]))[0] == pytest.approx(120 / 40, rel=0.2)


def test_the_score_is_of_land_that_the_fit_has_not_seen(desk):
    """Growth in blobs that nothing explains: a model could only score by remembering where they are."""
    blobs = smooth(50, SIDE) > np.quantile(smooth(50, SIDE), 0.9)
    factors = [desk.raster(f"noise{k}", smooth(k, SIDE)) for k in range(3)]
    result, _ = calibrate(desk, desk.raster("earlier", seeds()), desk.raster("later", seeds() | blobs), FACTORS=factors)
    assert result["FIGURE_OF_MERIT"] < 0.2  # chance is 0.05


@pytest.mark.parametrize("method", [0, 1])
def test_probabilities_come_true_on_another_city(desk, driven, method):
    result, _ = calibrate(desk, *driven[:2], FACTORS=driven[2], METHOD=method)
    price = 300 + 400 * smooth(11, SIDE)
    truth, urban = expit(-3 + (price - 500) / 40), seeds(5)
    elsewhere = [desk.layer(desk.raster("other_price", price), "Price"), driven[2][0]]
    run = under(
        desk,
        result,
        desk.raster("other", urban),
        elsewhere,
        DEMAND=round(truth[~urban].sum()),
        DEMAND_UNIT=3,
        RUNS=40,
        PROBABILITY=desk.path("p.tif"),
    )
    shares = read(run["PROBABILITY"])
    assert (shares[urban] == 1).all()
    assert shares[~urban].sum() == pytest.approx(run["NEW_CELLS"])
    for low, high in ((0, 0.05), (0.05, 0.2), (0.2, 0.5), (0.5, 1)):
        band = (truth >= low) & (truth < high) & ~urban
        assert shares[band].mean() == pytest.approx(truth[band].mean(), abs=0.1)
    assert method or "momentum is left out: it belongs to the city" in run.log


def test_a_constant_and_a_repeated_factor_are_left_out(desk, driven):
    earlier, later, factors = driven
    more = [*factors, desk.raster("flat", np.full((SIDE, SIDE), 7)), desk.raster("copy", read(factors[1]))]
    result, model = calibrate(desk, earlier, later, FACTORS=more)
    assert "“flat” is constant" in result.warnings
    assert "“copy” is identical to “price”" in result.warnings
    assert model == calibrate(desk, earlier, later, FACTORS=factors)[1]


def test_bad_dates_are_refused(desk, driven):
    earlier, later, _ = driven
    years = {"EARLIER_YEAR": 2000, "LATER_YEAR": 2010}
    desk.refuse("calibrate", "swapped", EARLIER=later, LATER=earlier, **years)
    desk.refuse("calibrate", "same map twice", EARLIER=later, LATER=later, **years)
    desk.refuse("calibrate", "swapped", EARLIER=earlier, LATER=later, EARLIER_YEAR=2010, LATER_YEAR=2000)
    desk.refuse("calibrate", "excluded land", EARLIER=earlier, LATER=later, EXCLUDED=later, **years)


def test_a_changed_factor_and_dated_changes_under_a_learned_model(desk, driven):
    earlier, later, factors = driven
    result, _ = calibrate(desk, earlier, later, FACTORS=factors)
    price = read(factors[1])
    site = price < np.quantile(price, 0.05)
    planned = desk.raster("planned", np.where(site, 700, np.minimum(price, 500)))
    before = read(under(desk, result, later, factors, YEAR=desk.path("a.tif"))["YEAR"])
    after = read(under(desk, result, later, factors, YEAR=desk.path("b.tif"), CHANGES=[2015, "price", planned])["YEAR"])
    same((after > 0) & (after <= 2015), (before > 0) & (before <= 2015))
    assert not (before[site] > 2010).any()
    assert site[after > 2015].mean() > 0.9
    idle = under(desk, result, later, factors, YEAR=desk.path("c.tif"), CHANGES=[2015, "price", factors[1]])
    same(read(idle["YEAR"]), before)
    desk.refuse(
        "simulate",
        "ROADS",
        "does not use",
        **desk.growth(later, MODEL=result["OUTPUT"], FACTORS=factors, CHANGES=[2001, "ROADS", planned]),
    )
    desk.refuse(
        "simulate",
        "needs the factor “price”",
        "“noise”, “planned”",
        **desk.growth(later, MODEL=result["OUTPUT"], FACTORS=[factors[0], planned]),
    )
    in_cents = desk.layer(desk.raster("cents", price * 100), "price")
    assert "same unit" in under(desk, result, later, [factors[0], in_cents]).warnings


def test_momentum_cannot_leak_into_a_run_of_the_calibration_period(desk, driven):
    earlier, later, factors = driven
    result, model = calibrate(desk, earlier, later, FACTORS=factors)
    bare = {"OUTPUT": desk.text("bare.json", json.dumps({**model, "momentum": None}))}
    runs = {
        start: [under(desk, file, later, factors, START_YEAR=start, END_YEAR=start + 10).map for file in (result, bare)]
        for start in (2009, 2010)
    }
    same(*runs[2009])
    assert (runs[2010][0] != runs[2010][1]).any()


def test_an_ensemble_of_typed_weights_uses_the_disturbance(desk):
    result = desk.simulate(ALPHA=1, RUNS=25, PROBABILITY=desk.path("p.tif"))
    shares = read(result["PROBABILITY"])
    close(shares * 25, np.round(shares * 25), 1e-4)
    assert shares.sum() == pytest.approx(16)
    assert ((shares > 0) & (shares < 1)).sum() > 12
    same(result.map, desk.simulate(ALPHA=1).map)
    assert "only where cells tie" in desk.simulate(RUNS=2, PROBABILITY=desk.path("p.tif")).warnings
    desk.refuse("simulate", "limit is 10,000", **desk.growth(RUNS=10_001))


def test_format_1_with_weights(desk):
    price = np.arange(144.0).reshape(12, 12)
    result = desk.simulate(
        MODEL=FIXTURES / "growth_weights_v1.json", FACTORS=[desk.raster("price", price)], POTENTIAL=desk.path("p.tif")
    )
    potential = read(result["POTENTIAL"])
    assert [potential[0, 0], potential[0, 11], potential[5, 5], potential[11, 11]] == pytest.approx(
        [0, -0.75 / 100, 0.25 * 4 / 9 - 0.75 * 0.55, -0.75]
    )


def test_format_1_with_curves(desk):
    land = np.array([[1, 4, 4, 5]] * 2)
    factors = {"FACTORS": [desk.raster("price", [[0, 5, 10, 99]] * 2)], "ROADS": desk.raster("roads", np.ones((2, 4)))}
    result = desk.simulate(
        desk.raster("land", land),
        URBAN_CLASSES="1",
        START_YEAR=2010,
        END_YEAR=2011,
        DEMAND=1,
        MODEL=FIXTURES / "growth_curves_v1.json",
        POTENTIAL=desk.path("p.tif"),
        **factors,
    )
    distance, price, cover, road, momentum = (
        -np.log([1, 1, 2, 3]),
        np.array([0, 1, 2, 2]),
        np.array([0, 0.5, 0.5, -1]),
        0.25,
        np.array([[0, 0, 0, 0], [0, 1, 0, -0.5]]),
    )
    close(read(result["POTENTIAL"]), 1 + (-3 + distance + price + cover + road + momentum) / 20)
    assert result.map[1, 1] == 1


@pytest.mark.parametrize("name", ["growth_weights_v1.json", "growth_curves_v1.json"])
def test_a_model_file_opens_whole(name):
    text = (FIXTURES / name).read_text()
    assert {**json.loads(dump_model(load_model(text.encode(), name))), "written_by": ""} == {
        **json.loads(text),
        "written_by": "",
    }


def damaged_copies(value):
    """The value with each part in turn removed or replaced by nonsense."""
    yield from (["x"], float("nan"))
    for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        if isinstance(value, dict) and key != "written_by" and key not in ("price", "(urban land)"):
            yield {other: part for other, part in value.items() if other != key}
        for part in damaged_copies(value[key]) if key != "written_by" else ():
            yield {**value, key: part} if isinstance(value, dict) else [*value[:key], part, *value[key + 1 :]]


@pytest.mark.parametrize("name", ["growth_weights_v1.json", "growth_curves_v1.json"])
def test_a_damaged_or_newer_model_file_is_named(desk, name):
    text = (FIXTURES / name).read_text()
    for content in ["", text[:200], "\x80\x04pickle", "[" * 10**5, *map(json.dumps, damaged_copies(json.loads(text)))]:
        desk.refuse("simulate", "“m.json”", **desk.growth(MODEL=desk.text("m.json", content)))
    newer = text.replace('"format_version": 1', '"format_version": 2')
    desk.refuse(
        "simulate", "“m.json” is from a newer version", "Update", **desk.growth(MODEL=desk.text("m.json", newer))
    )
    desk.refuse("simulate", "“absent.json” cannot be read", **desk.growth(MODEL=desk.path("absent.json")))


def test_reports_on_a_map_too_small_to_hold_land_out(desk):
    earlier, later = desk.raster("earlier", [[1, 0, 0]]), desk.raster("later", [[1, 1, 0]])
    result, _ = calibrate(desk, earlier, later, METHOD=1, REPORT=desk.path("report.html"))
    assert result["FIGURE_OF_MERIT"] is None
    assert "Matplotlib" not in Path(result["REPORT"]).read_text(encoding="utf-8")


def test_a_model_of_a_factor_with_a_huge_fill_value_can_be_read_back(desk):
    earlier, later = desk.raster("earlier", [[1, 0, 0, 0]]), desk.raster("later", [[1, 1, 0, 0]])
    factors = [desk.raster("height", [[1.0, 2.0, 3.0, 9.96921e36]])]  # NetCDF's NoData, undeclared
    result, model = calibrate(desk, earlier, later, METHOD=1, FACTORS=factors)
    assert model["factors"][0]["maximum"] == pytest.approx(9.96921e36)
    assert under(desk, result, later, factors, DEMAND=0.1)["NEW_CELLS"] == 1
