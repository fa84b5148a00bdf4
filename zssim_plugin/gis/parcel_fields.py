"""The fields of parcels, read as classes, as yes or no, or as numbers."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Union

import numpy as np

from ..core.arrays import Array, Floats, Mask, count
from ..core.errors import ZssimError
from ..core.progress import Progress
from ..core.text import listing, number_text, quoted, tr
from .parsing import decimal_mark, is_number, name_key, parse_classes, parse_number

Cell = Union[float, str, None]
NULL = -1
_HUGE = 3e38
_YES_AND_NO = {"true": "1", "yes": "1", "false": "0", "no": "0"}


def class_key(text: str) -> str:
    """The form in which the values of a field are compared: as names are, and yes is true is 1."""
    key = name_key(text)
    return _YES_AND_NO.get(key, key)


def _text(cell: Cell) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}" if abs(cell) < _HUGE else ""
    return (cell or "").strip()


@dataclass(frozen=True)
class Classes:
    """The distinct values of a field, and which of them each parcel has."""

    title: str
    labels: list[str]
    keys: list[str]
    codes: Array
    """A position in `labels`, or `NULL`."""

    @property
    def known(self) -> Mask:
        """The parcels that have a value."""
        return self.codes != NULL

    def mask(self, keys: Iterable[str]) -> Mask:
        """The parcels that have one of these values."""
        wanted = set(keys)
        return np.array([key in wanted for key in self.keys] + [False])[self.codes]

    def counts(self, among: Mask | None = None) -> Array:
        """How many parcels have each value."""
        return np.bincount(self.codes[self.known if among is None else self.known & among], minlength=len(self.keys))

    def describe(self) -> str:
        """The values with their counts, commonest first."""
        counts = self.counts()
        return listing(
            f"{quoted(self.labels[k])} ({number_text(counts[k])})" for k in np.argsort(-counts, kind="stable")
        )

    @property
    def is_flag(self) -> bool:
        """Whether it holds nothing but 0 and one other value."""
        return len(set(self.keys) - {"0"}) <= 1

    @property
    def is_set(self) -> Mask:
        """The parcels whose value is not null, 0, false or no."""
        return self.mask(set(self.keys) - {"0"})


@dataclass(frozen=True)
class Attribute:
    """The values of one field, for each parcel."""

    layer: str
    name: str
    cells: Sequence[Cell]

    @property
    def title(self) -> str:
        """How messages refer to it."""
        return tr("Field {field} of {layer}", field=quoted(self.name), layer=quoted(self.layer))

    def classes(self) -> Classes:
        """Values that differ only in letter case or outer spaces are one class."""
        labels: dict[str, str] = {}
        keys = {}
        for cell in dict.fromkeys(self.cells):
            keys[cell] = class_key(_text(cell))
            labels.setdefault(keys[cell], _text(cell))
        order = sorted(filter(None, labels))
        position = {key: code for code, key in enumerate(order)}
        codes = np.array([position.get(keys[cell], NULL) for cell in self.cells], int)
        return Classes(self.title, [labels[key] for key in order], order, codes)

    @property
    def holds_words(self) -> bool:
        """Whether at least half of its distinct texts are not numbers. Fewer are slips in a field of numbers."""
        texts = {cell.strip() for cell in self.cells if isinstance(cell, str)} - {""}
        return bool(texts) and 2 * sum(map(is_number, texts)) <= len(texts)

    def numbers(self) -> Floats:
        """The values as numbers, with NaN for a null. Numbers stored as text are read as a table's are."""
        texts = [cell for cell in dict.fromkeys(self.cells) if isinstance(cell, str) and cell.strip()]
        mark = decimal_mark(texts)
        parsed: dict[Cell, float] = {text: parse_number(text, self.title, mark) for text in texts}
        values = np.array([cell if isinstance(cell, float) else parsed.get(cell, np.nan) for cell in self.cells])
        return np.where(np.abs(values) < _HUGE, values, np.nan)


def warn_of_nulls(title: str, missing: Mask, among: Mask, outcome: str, progress: Progress) -> None:
    """Say how many of the parcels that matter have no value in a field, and what comes of it."""
    if nulls := count(missing & among):
        progress.warn(
            tr(
                "{field} is null in {nulls:,} of {parcels:,} parcels ({percent:.3g} %). {outcome}",
                field=title,
                nulls=nulls,
                parcels=count(among),
                percent=100 * nulls / count(among),
                outcome=outcome,
            )
        )


def _matches(word: str, keys: Sequence[str]) -> list[str]:
    """The values that a word stands for: itself, or the codes in a range such as 21-24."""
    if class_key(word) in keys:
        return [class_key(word)]
    with suppress(ZssimError):
        codes = parse_classes(word, "")
        return [key for key in keys if re.fullmatch(r"-?[0-9]{1,15}", key) and int(key) in codes]
    return []


def choose(text: str, where: str, fields: Sequence[Classes], progress: Progress) -> set[str]:
    """The values that a typed list names, of those in any of the fields.

    Commas or semicolons part them. So do spaces, unless the words together are a value. Quotes keep a value whole.
    """
    keys = list(dict.fromkeys(key for field in fields for key in field.keys))
    if class_key(text) in keys:
        return {class_key(text)}
    chosen, absent = set(), []
    for item in re.findall(r"""\s*"[^"]*"|\s*'[^']*'|[^,;，；、]+""", text.strip("[] ")):
        word = item.strip().strip("\"'")
        found = _matches(word, keys)
        if not found and all(parts := [_matches(part, keys) for part in word.split()]):
            found = [key for part in parts for key in part]
        chosen.update(found)
        absent += [word] if word and not found else []
    values = {
        "where": where,
        "absent": listing(map(quoted, absent)),
        "found": " ".join(f"{field.title}: {field.describe()}." for field in fields),
    }
    if not chosen:
        raise ZssimError(tr("{where}: no parcel has {absent}. Choose from the values found. {found}", **values))
    if absent:
        progress.warn(tr("{where}: no parcel has {absent}. Check the spelling. {found}", **values))
    return chosen


def urban_state(classes: Classes, urban: set[str] | None, usable: Mask, progress: Progress) -> tuple[Mask, Mask]:
    """The urban parcels, and those whose state is known. Without a list of values, the field must be a flag."""
    if not classes.keys:
        raise ZssimError(tr("{field} is null in every parcel. Choose another field.", field=classes.title))
    if urban is None and not classes.is_flag:
        raise ZssimError(
            tr(
                "{field} has several values, so say which are urban in Urban classes [URBAN_CLASSES]. Found: {found}.",
                field=classes.title,
                found=classes.describe(),
            )
        )
    is_urban = (classes.is_set if urban is None else classes.mask(urban)) & usable
    only_marks_urban = len(classes.keys) == 1 and is_urban.any()
    outcome = (
        tr("It has one other value, which is urban, so those parcels are taken to be open land.")
        if only_marks_urban
        else tr("Those parcels are outside the study area: never split for size, built on or scored.")
    )
    warn_of_nulls(classes.title, ~classes.known, usable, outcome, progress)
    progress.note(
        tr(
            "{field}: {found}. {urban:,} parcels are urban.",
            field=classes.title,
            found=classes.describe(),
            urban=count(is_urban),
        )
    )
    return is_urban, usable if only_marks_urban else usable & classes.known
