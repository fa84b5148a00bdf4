"""The fast engine against a plain reference, over random scenarios."""

import dataclasses

import numpy as np
import pytest
from scipy import ndimage
from zssim.zssim_plugin.core.progress import Progress
from zssim.zssim_plugin.engine import pool
from zssim.zssim_plugin.engine.chance import cell_hashes, disturbance, uniform
from zssim.zssim_plugin.engine.growth import Scenario, grow
from zssim.zssim_plugin.engine.neighbourhood import Shape, Window, count_neighbours
from zssim.zssim_plugin.engine.pool import NO_ZONE, Rules


def kernel(window):
    rows, columns = np.ogrid[-window.radius : window.radius + 1, -window.radius : window.radius + 1]
    return ((rows**2 + columns**2 <= window.radius**2) | (window.shape is Shape.SQUARE)).astype(int)


def reference(scenario, seed):
    """The model as it is defined: score the whole map and sort it, every year. Only the hash is the engine's."""
    urban, years = scenario.urban.copy(), np.where(scenario.urban, scenario.start_year, 0)
    zones = np.zeros(urban.shape) if scenario.zones is None else scenario.zones
    cells = np.arange(urban.size)
    for year, demand in enumerate(scenario.demand, scenario.start_year + 1):
        rules = scenario.stages[max(date for date in scenario.stages if date < year)](urban)
        counts = ndimage.correlate(urban.astype(int), kernel(rules.window), mode="constant").astype(np.float32)
        potential = (
            rules.suitability + np.float32(rules.neighbourhood_weight / kernel(rules.window).sum()) * counts
        ).ravel()
        if rules.alpha:
            gamma = (cell_hashes(cells, seed, year) + 0.5) / 2**32
            potential = potential * (1 + (-np.log(gamma)) ** rules.alpha).astype(np.float32)
        order = np.lexsort((cell_hashes(cells, seed), potential))[::-1]
        free = scenario.valid & ~urban & (True if rules.excluded is None else ~rules.excluded)
        for zone, wanted in enumerate(demand):
            chosen = order[(free & (zones == zone)).ravel()[order]][:wanted]
            urban.flat[chosen], years.flat[chosen] = True, year
    return years


def random_scenario(seed, largest=45):
    random = np.random.default_rng(seed)
    shape = tuple(random.integers(1 if largest < 100 else largest // 2, largest, 2))
    valid = random.random(shape) > random.choice([0, 0.1])
    urban = valid & (random.random(shape) < random.choice([0, 0.01, 0.2]))
    steps = int(random.integers(1, 9))

    def rules():
        levels = random.choice([1, 3, 10**6])  # few levels make ties
        suitability = ndimage.uniform_filter(random.random(shape), random.choice([1, 9]))
        fixed = Rules(
            (np.floor(suitability * levels) / levels - random.choice([0, 0, 0.5, 2])).astype(np.float32),
            random.choice([0, 0.1, 0.1, 1, 5, -0.1, -2]),
            Window(int(random.choice([1, 2, 2, 3, 9])), Shape(random.integers(2))),
            random.random(shape) < 0.3 if random.random() < 0.5 else None,
            random.choice([0, 0, 0, 0.1, 1, 5]),
        )
        return lambda _: fixed

    stages = {year: rules() for year in (2000, *random.integers(2001, 2010, random.integers(3)).tolist())}
    zone_count = int(random.choice([1, 1, 2, 5]))
    zones = None if zone_count == 1 else random.choice([*range(zone_count), NO_ZONE], shape).astype(np.uint8)
    most = 2 + valid.size * random.choice([0.001, 0.01, 0.3]) / zone_count
    demand = random.integers(0, most, (steps, zone_count)) * (random.random((steps, zone_count)) > 0.15)
    return Scenario(urban, valid, 2000, demand, stages, zones)


def years_of(scenario, seed):
    return grow(scenario, seed, Progress()).year_built()


@pytest.mark.parametrize("seed", range(300))
def test_picks_the_same_cells_as_the_reference(seed):
    scenario = random_scenario(seed)
    np.testing.assert_array_equal(years_of(scenario, seed), reference(scenario, seed))


@pytest.mark.parametrize("seed", range(12))
def test_and_on_maps_large_enough_to_be_sampled_and_scanned_in_strips(seed):
    scenario = random_scenario(seed, largest=700)
    np.testing.assert_array_equal(years_of(scenario, seed), reference(scenario, seed))


def test_a_sample_that_misleads_costs_time_but_not_cells():
    suitability = np.zeros((600, 601), np.float32)
    suitability.flat[:: suitability.size // pool._SAMPLE_CELLS][:3000] = 1  # only the sampled cells are good
    land = np.ones(suitability.shape, bool)
    scenario = Scenario(~land, land, 2000, np.full((2, 1), 2500), {2000: lambda _: Rules(suitability, 0.1)})
    np.testing.assert_array_equal(years_of(scenario, 1), reference(scenario, 1))


@pytest.mark.parametrize("seed", range(300, 400))
def test_demand_is_exact_and_closed_land_never_changes(seed):
    scenario = random_scenario(seed)
    growth = grow(scenario, seed, Progress())
    years = growth.year_built()
    zones = np.zeros(years.shape) if scenario.zones is None else scenario.zones
    assert (years[scenario.urban] == 2000).all()
    assert not growth.urban[~scenario.valid | ((zones == NO_ZONE) & ~scenario.urban)].any()
    for year, demand in enumerate(scenario.demand, 2001):
        excluded = scenario.stages[max(date for date in scenario.stages if date < year)](None).excluded
        free = scenario.valid & ((years == 0) | (years >= year)) & (True if excluded is None else ~excluded)
        assert free[years == year].all()
        for zone, wanted in enumerate(demand):
            assert (years[zones == zone] == year).sum() == min(wanted, free[zones == zone].sum())
    assert growth.shortfall == scenario.demand.sum() - (years > 2000).sum()


@pytest.mark.parametrize("seed", range(400, 480))
def test_a_split_run_equals_a_single_one(seed):
    whole = random_scenario(seed)
    steps = (len(whole.demand) + 1) // 2
    whole = dataclasses.replace(whole, demand=np.vstack([whole.demand, whole.demand[:1]]))
    first = grow(dataclasses.replace(whole, demand=whole.demand[:steps]), seed, Progress())
    middle = 2000 + steps
    stages = {**whole.stages, middle: whole.stages[max(date for date in whole.stages if date <= middle)]}
    second = dataclasses.replace(
        whole, urban=first.urban, start_year=middle, demand=whole.demand[steps:], stages=stages
    )
    np.testing.assert_array_equal(grow(second, seed, Progress()).urban, grow(whole, seed, Progress()).urban)


def test_windows_have_the_sizes_of_the_papers():
    assert [Window(2).size, Window(2, Shape.CIRCLE).size, Window(6, Shape.CIRCLE).size] == [25, 13, 113]


def test_the_largest_window_does_not_overflow():
    assert count_neighbours(np.ones((201, 201), bool), Window(100), Progress())[100, 100] == 201 * 201


def test_ties_fall_evenly_and_not_in_scan_order():
    land = np.ones((200, 200), bool)
    rules = Rules(np.zeros(land.shape, np.float32), 0)
    maps = [
        grow(Scenario(~land, land, 0, np.array([[4000]]), {0: lambda _: rules}), seed, Progress()).urban
        for seed in (1, 2)
    ]
    assert np.abs(maps[0].reshape(4, 50, 4, 50).sum(axis=(1, 3)) - 250).max() < 60  # four standard deviations
    assert 320 < (maps[0] & maps[1]).sum() < 480  # independent seeds share a tenth


def test_chance_is_uniform_and_new_each_year():
    cells = np.arange(200_000)
    this, following = (uniform(cell_hashes(cells, 1, year)) for year in (2001, 2002))
    assert len(np.unique(this)) == len(cells)
    assert np.abs(np.histogram(this, 10, (0, 1))[0] - 20_000).max() < 600
    assert abs(np.corrcoef(this, following)[0, 1]) < 0.01
    assert abs(np.corrcoef(this[1:], this[:-1])[0, 1]) < 0.01
    assert disturbance(cell_hashes(cells, 1, 2001), 2).mean() == pytest.approx(3, abs=0.05)  # 1 + Γ(3)
