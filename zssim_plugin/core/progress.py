"""The one channel for progress, the log and cancellation."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, wait
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

from .errors import CancelledError

Item = TypeVar("Item")


def _ignore(_: Any) -> None:
    """Stand in for a listener that nobody gave."""


@dataclass(frozen=True)
class Progress:
    """Reports on one span of a run. With no arguments it only records the messages."""

    on_fraction: Callable[[float], None] = _ignore
    on_note: Callable[[str], None] = _ignore
    on_warning: Callable[[str], None] = _ignore
    is_cancelled: Callable[[], bool] = bool
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    start: float = 0.0
    end: float = 1.0

    def check(self) -> None:
        """Raise `CancelledError` if the user has asked to stop."""
        if self.is_cancelled():
            raise CancelledError

    def reach(self, fraction: float) -> None:
        """Say how much of this span is done, and stop here if cancelled."""
        self.check()
        self.on_fraction(self._overall(fraction))

    def part(self, start: float, end: float) -> Progress:
        """The progress of a step that fills `start` to `end` of this span."""
        return replace(self, start=self._overall(start), end=self._overall(end))

    def parts(self, items: Sequence[Item]) -> Iterator[tuple[Item, Progress]]:
        """Each item with an equal part of this span."""
        for done, item in enumerate(items):
            self.reach(done / len(items))
            yield item, self.part(done / len(items), (done + 1) / len(items))

    def each(self, items: Sequence[Item]) -> Iterator[Item]:
        """Each item in turn, reporting progress between them."""
        return (item for item, _ in self.parts(items))

    def still(self) -> Progress:
        """A progress that logs and cancels, but leaves the bar where it is."""
        return replace(self, on_fraction=_ignore)

    def muted(self) -> Progress:
        """A progress that moves the bar and cancels, but keeps its messages out of the log."""
        return replace(self, on_note=_ignore, on_warning=_ignore, notes=[], warnings=[])

    def note(self, message: str) -> None:
        """Log what was read or assumed. A message is logged once, however often it is given."""
        if message not in self.notes:
            self.notes.append(message)
            self.on_note(message)

    def warn(self, message: str) -> None:
        """Log something that may make the result differ from what the user expects."""
        if message not in self.warnings:
            self.warnings.append(message)
            self.on_warning(message)

    def wait_for(self, call: Callable[[], Item]) -> Item:
        """Make one long library call cancellable. After a cancel it runs out in the background, unheeded."""
        future: Future[Item] = Future()

        def work() -> None:
            try:
                future.set_result(call())
            except BaseException as error:  # raised again in the waiting thread
                future.set_exception(error)

        threading.Thread(target=work, daemon=True).start()
        while not wait([future], timeout=0.1).done:
            self.check()
        return future.result()

    def _overall(self, fraction: float) -> float:
        return self.start + (self.end - self.start) * fraction
