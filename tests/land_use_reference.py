"""The automaton for many land uses, written plainly, cell by cell."""

import numpy as np


def plain_allocation(pairs, demand):
    """Go down the list of (potential, tie-break, cell, use)."""
    left, winners = dict(demand), {}
    for *_, cell, use in sorted(pairs, reverse=True):
        if left[use] and cell not in winners:
            winners[cell], left[use] = use, left[use] - 1
    return winners


def plain_year(land, curves, demand, quality, chance, inertia, fixed, vacant):
    """One step, cell by cell. `curves` holds the distances and weights of each pair, `quality` a · s and `chance` v."""
    pairs = []
    for cell, present in np.ndenumerate(land):
        distance = np.hypot(*(np.indices(land.shape) - np.reshape(cell, (2, 1, 1))))
        for use in demand if present not in fixed else ():
            effect = sum(
                np.interp(distance[(land == other) & (distance <= 6)], *curve, right=0).sum()
                for (drawn, other), curve in curves.items()
                if drawn == use
            )
            site = quality[use][cell] if quality else 1
            potential = (chance[use][cell] if chance else 1) * (site if effect > -1 else 2 - site) * (1 + effect)
            pairs.append((potential + inertia[use] * (present == use), cell, use))
    new = np.where(np.isin(land, list(demand)), vacant, land)
    for cell, use in plain_allocation(pairs, demand).items():
        new[cell] = use
    return new


def random_curves(random, uses, others):
    return {
        (use, other): ([0, 1, 2.5, int(random.integers(3, 7))], random.normal(0.3, 1, 4).round(2).tolist())
        for use in uses
        for other in others
    }
