"""The fast paths of the automaton for many land uses, against plain ones."""

import numpy as np
import pytest
from land_use_reference import plain_allocation, plain_year, random_curves
from support import same
from zssim.zssim_plugin.core.progress import Progress
from zssim.zssim_plugin.engine.chance import cell_hashes, uniform
from zssim.zssim_plugin.engine.competition import compete, use_seed
from zssim.zssim_plugin.engine.influence import Neighbourhood, zone_weights
from zssim.zssim_plugin.engine.land_uses import LandScenario, Use, run_land_uses


@pytest.mark.parametrize("alpha", [0.5, 2.5])
def test_the_disturbed_engine_matches_a_plain_loop(alpha):
    random = np.random.default_rng(1)
    land = random.integers(4, size=(11, 14)).astype(np.uint8)
    curves, inertia, demand = random_curves(random, (0, 1), range(4)), {0: 5, 1: 1}, {0: 60, 1: 25}
    weights = np.zeros((2, 256, 19))
    for pair, curve in curves.items():
        weights[pair] = zone_weights(dict(zip(*curve)))
    uses = [Use(use, weights[use], inertia[use]) for use in demand]
    run = run_land_uses(
        LandScenario(land, land != 3, uses, 2, 2000, np.array([[60, 25]] * 2), alpha=alpha), 7, Progress()
    )
    cells = np.arange(land.size).reshape(land.shape)
    for year in (2001, 2002):
        factor = {use: 1 + (-np.log(uniform(cell_hashes(cells, use_seed(7, use), year)))) ** alpha for use in demand}
        land = plain_year(land, curves, demand, None, factor, inertia, (3,), 2)
    same(run.land, land)


@pytest.mark.parametrize(
    ("size", "demand"),
    [(50, (20, 0, 30)), (9000, (4000, 10, 4990)), (70_000, (300, 200, 1)), (70_000, (30_000, 25_000, 15_000))],
)
def test_bidding_in_batches_equals_going_down_the_list_even_with_ties(size, demand):
    random, cells = np.random.default_rng(size), np.arange(size) * 3
    potentials = (random.integers(-5, 40, size) + random.integers(3, size=(3, size))).astype(float)
    winners = compete(cells, lambda use, part: potentials[use, part], np.array(demand), 1, Progress())
    ties = [cell_hashes(cells, use_seed(1, use)).tolist() for use in range(3)]
    pairs = [
        (p, tie, cell, use)
        for use in range(3)
        for cell, (p, tie) in enumerate(zip(potentials[use].tolist(), ties[use]))
    ]
    assert {cell: use for cell, use in enumerate(winners.tolist()) if use != 255} == plain_allocation(
        pairs, enumerate(demand)
    )


def test_updating_the_neighbourhoods_equals_summing_them_afresh():
    random = np.random.default_rng(1)
    land, weights = random.integers(4, size=(300, 290)).astype(np.uint8), np.zeros((1, 256, 19))
    weights[0, :4] = random.normal(0, 50, (4, 19))
    kept, cells = Neighbourhood(land, weights, Progress()), np.arange(land.size)
    for amount in (1, 900, 30_000):
        changed, classes = random.choice(land.size, amount, replace=False), random.integers(4, size=amount)
        kept.change(changed, classes.astype(np.uint8), Progress())
        land.put(changed, classes)
        same(kept.pull(0, cells), Neighbourhood(land, weights, Progress()).pull(0, cells))
