"""The grey-cell model against a plain loop, and its tool on maps that a reader can follow."""

import math

import numpy as np
import pytest
from scipy import ndimage
from support import at, close, read, same, town
from zssim.zssim_plugin.core.progress import Progress
from zssim.zssim_plugin.engine.chance import cell_hashes
from zssim.zssim_plugin.engine.grey_cells import grow_grey

TOOL = "simulategreycells"


def plain(urban, rate, demand, alpha=0, radius=2, seed=1):
    """The paper's loop over the whole map. It shares only the random numbers with the engine."""
    urban, grey, when, cells = urban.copy(), np.zeros(urban.shape), np.zeros(urban.shape), np.arange(urban.size)
    disc = np.hypot(*np.mgrid[-radius : radius + 1, -radius : radius + 1]) <= radius
    iteration = 0
    while demand:
        iteration += 1
        gamma = (cell_hashes(cells, seed, iteration).reshape(urban.shape) + 0.5) / 2**32
        q = ndimage.correlate(urban.astype(float), disc, mode="constant")
        gain = (1 + (-np.log(gamma)) ** alpha) * q / (math.pi * radius**2) * rate * ~urban
        if not gain.any():
            break
        grey += gain
        ripe = np.flatnonzero((grey >= 1) & ~urban)
        turned = ripe[np.lexsort((cell_hashes(ripe, seed), np.float32(grey.flat[ripe] - 1)))[::-1][:demand]]
        urban.flat[turned], when.flat[turned] = True, iteration
        demand -= turned.size
    return urban, np.where(urban, 1, np.minimum(grey, 0.999)), when


@pytest.mark.parametrize("alpha", [0, 1, 5, 10])
@pytest.mark.parametrize("seed", range(8))
def test_matches_the_plain_loop(alpha, seed):
    random = np.random.default_rng(seed)
    shape, radius = random.integers(20, 110, 2), (2, 2, 1, 3)[seed % 4]
    urban = random.random(shape) < 0.02
    rate = random.uniform(0.1 if alpha else 0.005, 1, shape) ** (seed % 2) * (random.random(shape) > 0.2)
    demand = int(urban.size * random.uniform(0.02, 0.6)) if seed else urban.size
    expected, grey, when = plain(urban, rate, demand, alpha, radius, seed)
    found = grow_grey(urban, rate, demand, alpha, radius, seed, Progress())
    same(found.urban, expected)
    same(found.iterations, when.flat[found.built])
    close(found.grey, grey)


@pytest.mark.parametrize("alpha", [0, 1, 20])
@pytest.mark.parametrize("rate", [1e-9, 1e-200])
def test_ends_with_the_exact_total_when_the_gain_is_tiny(alpha, rate):
    rates = rate * np.random.default_rng(1).uniform(0.01, 1, (60, 60))
    found = grow_grey(town(60) == 1, rates, 2000, alpha, 2, 1, Progress())
    assert (found.urban.sum(), len(set(found.built))) == (2004, 2000)


def test_slow_growth_with_the_mean_disturbance_is_close_to_the_plain_loop():
    urban, rate = town(40) == 1, np.random.default_rng(1).uniform(0.002, 0.006, (40, 40))
    expected, _, when = plain(urban, rate, 300, alpha=2)
    found = grow_grey(urban, rate, 300, 2, 2, 1, Progress())
    assert found.averaged
    assert found.iterations.max() == pytest.approx(when.max(), rel=0.05)
    assert (found.urban & expected).sum() > 0.95 * expected.sum()


def test_a_long_run_that_is_not_slow_keeps_its_disturbance_to_the_end():
    urban, rate = np.tile(np.arange(900) == 0, (3, 1)), np.ones((3, 900))
    expected, _, when = plain(urban, rate, 2500, alpha=1)
    found = grow_grey(urban, rate, 2500, 1, 2, 1, Progress())
    assert when.max() > 1000
    same(found.urban, expected)
    same(found.iterations, when.flat[found.built])


def test_fast_land_behind_a_slow_strip_is_built_outwards():
    urban, rate = np.arange(40)[None] == 0, np.ones((1, 40))
    rate[0, 1:3] = 1e-30
    same(grow_grey(urban, rate, 10, 0, 1, 1, Progress()).urban[0], np.arange(40) <= 10)


def test_grey_values_and_order_by_hand(desk):
    """Each urban neighbour adds 2 ÷ 4π. Cell 2 has two and turns in iteration 4; cell 3 has one, then two: 4 + 2·2."""
    land = desk.raster("row", [[1, 1, 0, 0, 0, 0, 0, 9]], nodata=9)
    done = desk.run(TOOL, URBAN=land, DEMAND=2, PRESET=7, GREY=desk.path("g.tif"), ORDER=desk.path("o.tif"))
    same(done.map, [[1, 1, 1, 1, 0, 0, 0, np.nan]])
    close(read(done["GREY"]), [[1, 1, 1, 1, 2 / (2 * math.pi), 0, 0, np.nan]])
    same(read(done["ORDER"]), [[0, 0, 1, 2, -1, -1, -1, np.nan]])
    assert (done["NEW_CELLS"], done["NEW_HECTARES"], done["ITERATIONS"]) == (2, 2, 6)


@pytest.fixture
def region(desk):
    random = np.random.default_rng(5)
    urban, values = random.random((30, 40)) < 0.03, random.uniform(0, 0.7, (2, 30, 40)).astype(np.float32)
    rows, columns = np.indices(urban.shape)
    main, one, other = (np.hypot(rows - row, columns - column) / 10 for row, column in ((9, 8), (22, 30), (4, 33)))
    parameters = {
        "URBAN": desk.raster("land", urban),
        "DEMAND": 200,
        "MAIN_CENTRE": desk.vector("main", [f"POINT ({at(9, 8)})"]),
        "SUBCENTRES": desk.vector("subs", [f"POINT ({at(22, 30)})", f"POINT ({at(4, 33)})"]),
        "ENVIRONMENT": [desk.raster("farms", values[0]), desk.raster("woods", values[1])],
    }
    return parameters, urban, main, np.minimum(one, other), values.astype(float)


@pytest.mark.parametrize("preset", range(7))
def test_each_preset_is_the_papers(desk, region, preset):
    parameters, urban, main, sub, values = region
    form, spared = [np.exp(-0.8 * main), np.exp(-0.8 * sub)], ((1 - values) ** 3).mean(axis=0)
    rate = [*form, form[0] * spared, form[1] * spared, 1, 1, 1][preset]
    expected = plain(urban, rate, 200, [0, 0, 0, 0, 1, 5, 10][preset], seed=3)[0]
    same(desk.run(TOOL, PRESET=preset, BETA=0.8, SEED=3, **parameters).map, expected)


def test_custom_values_and_weights(desk, region):
    parameters, urban, main, sub, values = region
    form = np.exp(-0.5 * np.sqrt(9 * main**2 + 16 * sub**2) / 5)
    rate = form * (0.25 * (1 - values[0]) ** 2 + 0.75 * (1 - values[1]) ** 2)
    custom = {"ALPHA": 2, "W_MAIN_CENTRE": 3, "W_SUBCENTRES": 4, "BETA": 0.5, "STRICTNESS": 2, "RADIUS": 3}
    table = desk.text("w.csv", "Weights\nLayer;Weight\n WOODS;1,5\nfarms;0,5\n", "utf-16")
    for weights in ({"ENVIRONMENT_WEIGHTS": ["woods", 3, "#1", 1]}, {"ENVIRONMENT_WEIGHTS_TABLE": table}):
        done = desk.run(TOOL, PRESET=7, **custom, **weights, **parameters)
        same(done.map, plain(urban, rate, 200, 2, 3)[0])
        assert "0.25 × “farms”, 0.75 × “woods”" in done.log


def test_the_default_decay_gives_the_same_form_at_any_scale(desk):
    urban, maps = np.random.default_rng(1).random((40, 40)) < 0.03, []
    for cell in (4, 512):
        centre = desk.vector(f"c{cell}", [f"POINT ({at(9, 8, cell)})"])
        land = desk.raster(f"land{cell}", urban, cell)
        maps.append(desk.run(TOOL, URBAN=land, DEMAND=200, DEMAND_UNIT=3, MAIN_CENTRE=centre).map)
    same(*maps)
    assert (maps[0] - urban)[:20, :20].sum() > 100  # a quarter of the map, so 50 by chance


def test_of_several_main_centres_the_largest_town_is_taken(desk):
    land = town(20)
    land[0, 0] = 1
    both = desk.vector("both", [f"POINT ({at(0, 0)})", f"POINT ({at(10, 10)})"])
    growth = {"URBAN": desk.raster("land", land), "DEMAND": 30}
    done = desk.run(TOOL, MAIN_CENTRE=both, **growth)
    same(done.map, desk.run(TOOL, MAIN_CENTRE=desk.vector("one", [f"POINT ({at(10, 10)})"]), **growth).map)
    assert "Point #2 was taken" in done.warnings


def test_a_preset_names_all_that_it_lacks(desk):
    growth = {"URBAN": desk.raster("land", town()), "DEMAND": 5}
    desk.refuse(TOOL, "one centre", "[MAIN_CENTRE]", **growth)
    desk.refuse(
        TOOL, "3 problems", "[SUBCENTRES]", "[ENVIRONMENT]", "must be a total", PRESET=3, DEMAND_UNIT=0, **growth
    )
    assert "[ALPHA]" in desk.run(TOOL, PRESET=4, ALPHA=3, **growth).warnings


def test_bad_layers_are_reported_together(desk):
    empty, metres = desk.raster("empty", np.zeros((12, 12), int)), desk.raster("metres", np.full((12, 12), 250.0))
    words = "“empty” has no urban cell", "“metres” has values from 250", "Standardise factor"
    desk.refuse(TOOL, *words, URBAN=empty, DEMAND=5, PRESET=7, ENVIRONMENT=[metres])


@pytest.mark.parametrize(
    ("weights", "words"),
    [
        ("farms,1", "no weight for “woods”"),
        ("farms,0,woods,0", "sum to 0"),
        ("farms,1,wood,1", "“wood” was not found"),
        ("farms,1,woods,-1", "negative"),
    ],
)
def test_bad_weights(desk, region, weights, words):
    desk.refuse(TOOL, words, PRESET=2, ENVIRONMENT_WEIGHTS=weights, **region[0])


def test_stops_with_a_message_when_the_gain_is_zero_everywhere(desk):
    growth = {"URBAN": desk.raster("land", town()), "ENVIRONMENT": [desk.raster("prime", np.ones((12, 12)))]}
    desk.refuse(TOOL, "zero everywhere", "140 have an environmental value of 1", DEMAND=5, PRESET=7, **growth)


@pytest.mark.parametrize("preset", [4, 7])
def test_no_demand_and_too_much(desk, preset):
    growth = {
        "URBAN": desk.raster("row", [[1, 3, 3, 2, 2, 3, 3]]),
        "URBAN_CLASSES": 1,
        "EXCLUDED_CLASSES": 2,
        "PRESET": preset,
    }
    done = desk.run(TOOL, DEMAND=0, ORDER=desk.path("o.tif"), **growth)
    same(done.map, [[1, 0, 0, 0, 0, 0, 0]])
    assert "unchanged" in done.warnings
    done = desk.run(TOOL, DEMAND=1e30, **growth)
    same(done.map, [[1, 1, 1, 0, 0, 0, 0]])
    assert "2 cells are excluded" in done.warnings
    assert "2 are more than 2 cells from" in done.warnings
    assert desk.run(TOOL, DEMAND=5, **growth)["SHORTFALL_CELLS"] == 3
    desk.refuse(TOOL, "negative", DEMAND=-1, **growth)
