"""Mavroudi's automaton: an ordered table of IF–THEN rules on the counts of classes among a cell's neighbours."""

from __future__ import annotations

import operator
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Array, Cells, Mask, byte_histogram, count, strips
from ..core.progress import Progress
from .neighbourhood import Window, count_neighbours, neighbours

Group = frozenset[int]
"""Classes whose cells are counted together."""

COMPARISONS = {
    ">=": operator.ge,
    "<=": operator.le,
    ">": operator.gt,
    "<": operator.lt,
    "=": operator.eq,
    "!=": operator.ne,
}


@dataclass(frozen=True)
class Condition:
    """Compares the neighbours in a group with a number, or with those in another group."""

    left: Group
    comparison: str
    right: Group | int


@dataclass(frozen=True)
class Rule:
    """If all the conditions hold, a cell whose class is a key of `becomes` takes its value, which may be the same."""

    becomes: Mapping[int, int]
    conditions: tuple[Condition, ...] = ()


@dataclass(frozen=True)
class Generations:
    """What a run gave. The counts have a row for the start, and one for each generation."""

    land: Array
    last_change: Array
    """The generation in which each cell took its final class, or 0 if that is the class that it began with."""
    counts: Array
    """The cells of each class."""
    changed: Array
    """The cells whose class is not the one that they began with."""
    settled: int | None
    """The first generation in which nothing changed. Nothing can change after it."""


def counted_groups(rules: Iterable[Rule]) -> set[Group]:
    """The groups whose neighbours must be counted. Each costs one array."""
    sides = (side for rule in rules for test in rule.conditions for side in (test.left, test.right))
    return {side for side in sides if not isinstance(side, int)}


def _members(classes: Iterable[int]) -> Mask:
    table = np.zeros(256, bool)
    table[list(classes)] = True
    return table


class _Automaton:
    """Keeps the neighbour counts, and looks again only at the cells beside one that has changed."""

    def __init__(self, land: Array, rules: Sequence[Rule], window: Window, free: Mask | None) -> None:
        self.land, self._rules, self._window, self._free = land.copy(), rules, window, free
        self._groups = {group: _members(group) for group in counted_groups(rules)}
        self._applies = [_members(rule.becomes) for rule in rules]
        self._results = [np.array([rule.becomes.get(k, k) for k in range(256)], np.uint8) for rule in rules]
        self._may_change = _members({old for rule in rules for old, new in rule.becomes.items() if old != new})
        self._counts: dict[Group, Array] = {}
        self._stale = set(self._groups)
        self._due = np.ones(land.shape, bool)

    def step(self, progress: Progress) -> tuple[Cells, Array]:
        """Change all cells together. Returns those that changed, and the class that each had."""
        for group in self._stale:
            self._counts[group] = count_neighbours(self._groups[group][self.land], self._window, progress)
        found = [self._changes(rows, progress) for rows in strips(self.land.shape)]
        cells, new = (np.concatenate(parts) for parts in zip(*found))
        old = self.land.take(cells)
        self.land.put(cells, new)
        self._spread(cells, old, new, progress)
        return cells, old

    def _changes(self, rows: slice, progress: Progress) -> tuple[Cells, Array]:
        due = self._due[rows] if self._free is None else self._due[rows] & self._free[rows]
        cells = np.flatnonzero(due) + rows.start * self.land.shape[1]
        cells = cells[self._may_change.take(self.land.take(cells))]
        old = self.land.take(cells)
        around = {group: self._counts[group].take(cells) - table.take(old) for group, table in self._groups.items()}
        new, undecided = old.copy(), np.ones(len(cells), bool)
        for rule, applies, results in zip(self._rules, self._applies, self._results):
            progress.check()
            matches = undecided & applies.take(old)
            for test in rule.conditions:
                limit = test.right if isinstance(test.right, int) else around[test.right]
                matches &= COMPARISONS[test.comparison](around[test.left], limit)
            new[matches] = results.take(old[matches])
            undecided ^= matches
        differs = new != old
        return cells[differs], new[differs]

    def _spread(self, cells: Cells, old: Array, new: Array, progress: Progress) -> None:
        """Update the counts around a few changes. After many it is quicker to count again."""
        gains = {
            group: table.take(new).view(np.int8) - table.take(old).view(np.int8)
            for group, table in self._groups.items()
        }
        many = 3 * len(cells) * self._window.size > self.land.size
        self._stale = {group for group, gain in gains.items() if many and gain.any()}
        self._due.fill(many)
        if many:
            return
        for near in neighbours(cells, self._window, self.land.shape):
            progress.check()
            self._due.put(near, True)
        for group, gain in gains.items():
            counts = self._counts[group].reshape(-1)
            for sign, apply in ((1, np.add), (-1, np.subtract)):
                if (sources := cells[gain == sign]).size:
                    for near in neighbours(sources, self._window, self.land.shape):
                        progress.check()
                        counts[near] = apply(counts[near], 1)


def run_rules(
    land: Array, rules: Sequence[Rule], window: Window, generations: int, free: Mask | None, progress: Progress
) -> Generations:
    """Run the rules on a map of bytes. A cell is not its own neighbour, and only `free` cells change, if given."""
    automaton = _Automaton(land, rules, window, free)
    last_change = np.zeros(land.shape, np.int16)
    counts, changed = np.tile(byte_histogram(land), (generations + 1, 1)), np.zeros(generations + 1, np.int64)
    for generation in progress.each(range(1, generations + 1)):
        cells, old = automaton.step(progress)
        if not cells.size:
            return Generations(automaton.land, last_change, counts, changed, generation)
        new, first = automaton.land.take(cells), land.take(cells)
        last_change.put(cells, np.where(new == first, 0, generation))
        counts[generation:] += np.bincount(new, minlength=256) - np.bincount(old, minlength=256)
        changed[generation:] += count(old == first) - count(new == first)
    return Generations(automaton.land, last_change, counts, changed, None)
