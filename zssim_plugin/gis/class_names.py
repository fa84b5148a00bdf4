"""The words by which tables name classes, and which of the user's codes each word stands for."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cached_property
from pathlib import Path

from ..core.about import ROOT
from ..core.errors import ZssimError, gather_both, gather_each
from ..core.legends import Entry
from ..core.progress import Progress
from ..core.text import listing, quoted, tr
from .class_styles import hex_colour
from .classes import ClassMap
from .parsing import ClassList, name_key, parse_classes, tidy
from .sheets import file_sheets
from .tables import Column, Table, read_table

CLASS = Column("class", ("classes", "code", "codes", "class code", "use", "land use", "clase"))
NAME_COLUMNS = (Column("name", ("state", "word")), CLASS)
LEGEND_COLUMNS = (
    Column("colour", ("color", "colours", "rgb")),
    CLASS,
    Column("name", ("state", "label"), required=False),
)
PRESETS = ROOT / "resources" / "rules"
_CODES = re.compile(r"[-0-9.,; ]*[0-9][-0-9.,; ]*")
_OPEN = ("open", "free", "vacant", "non-urban", "farmland", "cropland", "agriculture", name_key(tr("Farmland")))
_HOUSING = ("housing", "residential", name_key(tr("Housing")))
_COMMERCE = ("commerce", "commercial", name_key(tr("Commerce")))
_INDUSTRY = ("industry", "industrial", name_key(tr("Industry")))
_WATER = ("water", "sea", name_key(tr("Water")))
_KINDRED = {
    **{word: words for words in (_OPEN, _HOUSING, _COMMERCE, _INDUSTRY) for word in words},
    "urban": ("built", "built-up", *_HOUSING, *_COMMERCE, *_INDUSTRY),
    "obstacle": _WATER,
    "sea": _WATER,
}
"""What a map may call the classes of a preset's name, in English or in the language of QGIS."""


def shipped_table(file: Path, columns: Sequence[Column]) -> Table:
    """One of the tables that come with the plugin."""
    return read_table(file_sheets(file, None, Progress()), columns, quoted(file.name))


def only(code: int) -> ClassList:
    """The list of one class."""
    return ClassList(((code, code),))


def _code_key(text: str) -> str:
    """The `name_key` of a cell, with a whole number that a script wrote as 2.0e+00 made plain."""
    key = name_key(text)
    is_whole = re.fullmatch(r"-?[0-9](\.[0-9]+)?e\+[01][0-9]", key) and float(key).is_integer()
    return str(int(float(key))) if is_whole else key


def one_code(text: str, where: str) -> int:
    """A cell that must hold a single class code."""
    (first, last), *others = parse_classes(_code_key(text), where).ranges
    if others or first != last:
        raise ZssimError(
            tr("{where}: {text} is more than one class. Give a single class code.", where=where, text=quoted(text))
        )
    return first


def read_legend(table: Table) -> list[Entry]:
    """The rows of a colour legend. Several colours may share a class."""

    def read(row: int) -> Entry:
        code, colour = gather_both(
            lambda: one_code(table.columns["class"][row], table.where(row, "class")),
            lambda: _parse_colour(table.columns["colour"][row], table.where(row, "colour")),
        )
        return Entry(code, tidy(table.columns["name"][row]) if "name" in table.columns else "", colour)

    entries = gather_each(read, range(len(table)))
    table.check_unique([entry.colour for entry in entries], "colour")
    return entries


def _parse_colour(text: str, where: str) -> str:
    key = name_key(text)
    if re.fullmatch(r"#?[0-9a-f]{6}", key):
        return "#" + key[-6:]
    match = re.fullmatch(r"(?:rgb)?\(?([0-9]{1,3})[,; ]+([0-9]{1,3})[,; ]+([0-9]{1,3})\)?", key)
    if match and max(channels := [int(part) for part in match.groups()]) < 256:
        return hex_colour(channels)
    raise ZssimError(
        tr(
            "{where}: {text} is not a colour. Write it as #ff8000, or as red, green and blue: 255 128 0.",
            where=where,
            text=quoted(text),
        )
    )


def read_names(table: Table | None) -> dict[str, ClassList]:
    """The classes that the user gives to each name. `none` says that the map has no such class."""
    if table is None:
        return {}

    def read(row: int) -> tuple[str, ClassList]:
        name, text, where = tidy(table.columns["name"][row]), table.columns["class"][row], table.where(row, "class")
        if not name or _CODES.fullmatch(name):
            raise ZssimError(
                tr(
                    "{where}: {text} is not a name. Put a word first, and its class codes after it.",
                    where=table.where(row, "name"),
                    text=quoted(name),
                )
            )
        return name, ClassList((), where) if name_key(text) == "none" else parse_classes(text, where)

    pairs = gather_each(read, range(len(table)))
    table.check_unique([name_key(name) for name, _ in pairs], "name")
    return dict(pairs)


@dataclass(frozen=True)
class ClassNames:
    """A name means what the user says; else what the map calls so, or by a kindred word; else what a preset assumes."""

    given: Mapping[str, ClassList]
    on_map: Mapping[int, str]
    preset: Sequence[Entry] = ()

    @cached_property
    def assumed(self) -> list[Entry]:
        """The preset's classes that keep their usual code, which no other of its names has claimed."""
        told = self._told
        claims = [*self.given.values(), *(told[key] for e in self.preset if (key := name_key(e.label)) in told)]
        return [
            entry
            for entry in self.preset
            if name_key(entry.label) not in told and not any(int(entry.value) in classes for classes in claims)
        ]

    @cached_property
    def _told(self) -> dict[str, ClassList]:
        told = {name_key(label): only(code) for code, label in self.on_map.items()}
        told.update({name_key(name): classes for name, classes in self.given.items()})
        unclaimed = {
            code: name_key(label)
            for code, label in sorted(self.on_map.items())
            if not any(code in classes for classes in self.given.values())
        }
        for word in (name_key(entry.label) for entry in self.preset):
            if codes := [code for code, label in unclaimed.items() if label in _KINDRED.get(word, ())]:
                told.setdefault(word, ClassList(tuple((code, code) for code in codes)))
        return told

    @cached_property
    def meanings(self) -> dict[str, ClassList]:
        """The classes of every known name, by its `name_key`."""
        absent = {name_key(entry.label): ClassList(()) for entry in self.preset}
        return {**absent, **{name_key(e.label): only(int(e.value)) for e in self.assumed}, **self._told}

    def find(self, text: str, where: str, keywords: Sequence[str] = ()) -> ClassList:
        """The classes of a name, or of a text of codes. A mistake for one of the `keywords` is pointed out too."""
        key, meanings = _code_key(text), self.meanings
        if not key:
            raise ZssimError(tr("{where} is empty. Give the name or the code of a class.", where=where))
        if _CODES.fullmatch(key):
            return parse_classes(key, where)
        twins = [code for code, label in self.on_map.items() if name_key(label) == key]
        if len(twins) > 1 and key not in map(name_key, self.given):
            raise ZssimError(
                tr(
                    "{where}: {text} is found twice, as the name of the classes {codes}. Write a code, or say in "
                    "CLASS_NAMES which it means.",
                    where=where,
                    text=quoted(text),
                    codes=listing(twins),
                )
            )
        if key in meanings:
            return meanings[key]
        raise ZssimError(
            tr(
                "{where}: {text} was not found.{hint} Write a class code or one of the names found ({names}), or give "
                "the name its classes in CLASS_NAMES.",
                where=where,
                text=quoted(text),
                hint=suggestion(key, [*meanings, *keywords]),
                names=listing(map(quoted, meanings)),
            )
        )

    def several(self, text: str, where: str) -> ClassList:
        """The classes of a list of names and codes, parted by commas or semicolons."""
        words = (
            [text]
            if name_key(text) in self.meanings
            else [word for word in re.split("[,;、]", text.strip("[]()")) if tidy(word)]
        )
        found = gather_each(lambda word: self.find(word, where), words or [text])
        return ClassList(tuple(span for classes in found for span in classes.ranges), where)

    def code(self, text: str, where: str) -> int:
        """The one class that a name or a code stands for."""
        classes = self.find(text, where)
        if len(classes.ranges) != 1 or classes.ranges[0][0] != classes.ranges[0][1]:
            raise ZssimError(
                tr("{where}: {text} is not one class. Give a single class code.", where=where, text=quoted(text))
            )
        return classes.ranges[0][0]

    def labels(self, codes: Sequence[int]) -> dict[int, str]:
        """What to call those of the classes that have a name. The map's own names come first."""
        labels = {int(entry.value): entry.label for entry in self.assumed}
        for name, classes in self.given.items():
            members = [code for code in codes if code in classes]
            labels.update({code: name if len(members) == 1 else f"{name} ({code})" for code in members})
        return {code: label for code, label in {**labels, **self.on_map}.items() if code in codes}

    def preset_colours(self, codes: Sequence[int]) -> dict[int, str]:
        """The preset's colour of each of its names, for the first class that the name stands for."""
        meanings = self.meanings
        firsts = ((next((c for c in codes if c in meanings[name_key(e.label)]), None), e.colour) for e in self.preset)
        return {code: colour for code, colour in firsts if code is not None}

    def report(self, classes: ClassMap, codes: Sequence[int], progress: Progress) -> None:
        """Log which classes each name stands for, and point out what looks like a mistake."""
        meanings = self.meanings
        words = dict.fromkeys([*(name_key(entry.label) for entry in self.preset), *map(name_key, self.given)])
        if words:
            pairs = (f"{quoted(word)} = {str(meanings[word]) or tr('none')}" for word in words)
            progress.note(tr("Names and their classes: {pairs}.", pairs=listing(pairs)))
        for name, wanted in self.given.items():
            if wanted.ranges and not any(code in wanted for code in codes):
                raise ZssimError(
                    tr(
                        "{where}: {name} has no class {wanted} for {word}. Write none, or choose from those it has: "
                        "{classes}.",
                        where=wanted.label,
                        name=quoted(classes.name),
                        wanted=wanted,
                        word=quoted(name),
                        classes=classes.describe(),
                    )
                )
        doubtful = [
            f"{entry.value} = {quoted(entry.label)}"
            for entry in self.assumed
            if entry.value in classes.counts and (self.given or entry.value in self.on_map)
        ]
        if doubtful:
            progress.warn(
                tr(
                    "The preset's own codes were assumed for some classes of {name}: {pairs}. If that is wrong, give "
                    "these names their classes, or none, in CLASS_NAMES.",
                    name=quoted(classes.name),
                    pairs=listing(doubtful),
                )
            )


def suggestion(word: str, known: Sequence[str]) -> str:
    """A sentence that offers the nearest known word, after a space; or nothing."""
    near = get_close_matches(word, known, 1, 0.7)
    return " " + tr("Did you mean {word}?", word=quoted(near[0])) if near else ""
