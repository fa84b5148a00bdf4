"""The pieces that a tool's input is made of. Each is worked out once a run, and its problems are kept."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from ..core.errors import ZssimError

if TYPE_CHECKING:
    from .tool import Tool

Value = TypeVar("Value", covariant=True)  # noqa: PLC0105
Result = TypeVar("Result")


class Step(Generic[Value]):
    """An attribute of a tool that is computed when first used.

    A step that failed raises the same problem again each time, so the steps that build on it add nothing new
    to the list that the planner sees.
    """

    name = ""
    reads_cells = False

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, tool: Tool, owner: type | None = None) -> Value:
        if self.name not in tool.outcomes:
            try:
                tool.outcomes[self.name] = self.compute(tool)
            except ZssimError as error:
                tool.outcomes[self.name] = ZssimError(*error.problems)  # without the traceback and its arrays
        outcome = tool.outcomes[self.name]
        if isinstance(outcome, ZssimError):
            raise ZssimError(*outcome.problems)
        return outcome

    def compute(self, tool: Tool) -> Value:
        """Work out the value, or raise `ZssimError`."""
        raise NotImplementedError


class _Method(Step[Value]):
    def __init__(self, method: Callable[[Any], Value], reads_cells: bool) -> None:
        self._method, self.reads_cells = method, reads_cells

    def compute(self, tool: Tool) -> Value:
        return self._method(tool)


def checked(method: Callable[[Any], Result]) -> Step[Result]:
    """A cheap step. It runs in the main thread, and its problems show in the dialog before the run starts."""
    return _Method(method, reads_cells=False)


def loaded(method: Callable[[Any], Result]) -> Step[Result]:
    """A step that reads cells or features. It runs in the worker thread, before any computing."""
    return _Method(method, reads_cells=True)
