"""The one error type whose message is meant for the planner, and the means to report many at once."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, TypeVar

from .text import tr

Item = TypeVar("Item")
Result = TypeVar("Result")


class ZssimError(Exception):
    """One or more problems, each a sentence or two that name the input, the cause and the cure."""

    def __init__(self, *problems: str) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(*self.problems)

    def __str__(self) -> str:
        if len(self.problems) == 1:
            return self.problems[0]
        numbered = [f"{number}. {problem}" for number, problem in enumerate(self.problems, 1)]
        return "\n".join([tr("There are {count} problems:", count=len(self.problems)), *numbered])


class CancelledError(Exception):
    """The user asked the run to stop."""


def gather(steps: Iterable[Callable[[], Result]]) -> list[Result]:
    """Run every step, even after one has failed, and raise all their problems together."""
    results: list[Result] = []
    problems: list[str] = []
    for step in steps:
        try:
            results.append(step())
        except ZssimError as error:
            problems.extend(error.problems)
    if problems:
        raise ZssimError(*problems)
    return results


def gather_each(read: Callable[[Item], Result], items: Iterable[Item]) -> list[Result]:
    """`gather` for one function over many items."""
    return gather(partial(read, item) for item in items)


def gather_both(first: Callable[[], Item], second: Callable[[], Result]) -> tuple[Item, Result]:
    """`gather` for two steps whose results differ in type."""
    steps: list[Callable[[], Any]] = [first, second]
    one, other = gather(steps)
    return one, other
