"""Numbers, years and class lists as people type them. Each parser gives a value or a `ZssimError`."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

from ..core.errors import ZssimError
from ..core.limits import LAST_YEAR
from ..core.text import quoted, tr

_DASHES = dict.fromkeys(map(ord, "−‐‑‒–—"), "-")
_PLAIN = re.compile(r"[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,3})?")
_GROUPED = re.compile(
    r"[+-]?[1-9][0-9]{0,2}(?P<group>[., '’])(?:[0-9]{2,3}(?P=group))*[0-9]{3}(?:(?!(?P=group))(?P<mark>[.,])[0-9]*)?"
)
_EITHER_WAY = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_CODE = r"-?[0-9]{1,15}(?:\.0+)?"
_TIME = r"(?:[ T][0-9:.]+ ?(?:[AP]M|Z|[+-][0-9:]+)?)?"
_YEAR_FORMS = (
    re.compile(r"([0-9]{1,4})(?:[.,]0{1,2}|\.|年)?"),
    re.compile(r"([1-9][0-9]{3})[.,]0+"),
    re.compile(r"([12][., '][0-9]{3})(?:[.,]00?)?"),
    re.compile(r"([0-9]{4})[-/.年][0-9]{1,2}(?:[-/.月][0-9]{1,2}日?)?" + _TIME),
    re.compile(r"(?:[0-9]{1,2}|[^\W\d]{3,10})[-/., ]+(?:(?:[0-9]{1,2}|[^\W\d]{3,10})[-/., ]+)?([0-9]{4})" + _TIME),
)


def tidy(text: str) -> str:
    """Text without outer or doubled spaces, invisible marks, full-width forms or typographic dashes."""
    plain = unicodedata.normalize("NFKC", text).translate(_DASHES)
    return " ".join("".join(letter for letter in plain if unicodedata.category(letter) != "Cf").split())


def name_key(text: str) -> str:
    """The form in which names are compared: letter case and outer spaces do not matter, and 1.0 is 1."""
    key = tidy(text).casefold()
    return re.sub(r"^(-?[0-9]+)[.,]0{1,2}$|^(-?[0-9]+)\.0+$", r"\1\2", key)


def decimal_mark(texts: Iterable[str], point_may_group: bool = False) -> str | None:
    """The decimal mark that the unambiguous numbers of a column use, if they agree on one.

    A point before three digits, as in 1.500, is a decimal point unless the file's layout suggests otherwise.
    """
    marks = set()
    for text in map(tidy, texts):
        grouped = _GROUPED.fullmatch(text)
        if _EITHER_WAY.fullmatch(text):
            continue
        if grouped:
            marks.add(grouped["mark"] or {".": ",", ",": "."}.get(grouped["group"]))
        elif _PLAIN.fullmatch(text):
            marks.update(mark for mark in ".," if mark in text)
    marks.discard(None)
    if len(marks) == 1:
        return marks.pop()
    return None if marks or point_may_group else ""


def parse_number(text: str, where: str, mark: str | None = "") -> float:
    """A finite number. `mark` is from `decimal_mark`, and settles whether 1,500 is one and a half."""
    clean = tidy(text)
    either_way, grouped = _EITHER_WAY.fullmatch(clean), _GROUPED.fullmatch(clean)
    if either_way and (mark is None or (mark == "" and either_way[1] == ",")):
        raise ZssimError(
            tr(
                "{where}: {text} is ambiguous. Write {whole} for the larger number, or {fraction} for the smaller.",
                where=where,
                text=quoted(text),
                whole=clean.replace(either_way[1], ""),
                fraction=clean.replace(",", ".") + "0",
            )
        )
    if grouped and (not either_way or either_way[1] != (mark or ".")):
        clean = clean.replace(grouped["group"], "")
    if _PLAIN.fullmatch(clean) and math.isfinite(value := float(clean.replace(",", "."))):
        return value
    raise ZssimError(
        tr("{where}: {text} is not a number. Write digits only, as in 1250 or 0.75.", where=where, text=quoted(text))
    )


def is_number(text: str) -> bool:
    """Whether a text is written as a number, ambiguous or not."""
    return bool(_PLAIN.fullmatch(tidy(text)) or _GROUPED.fullmatch(tidy(text)))


def parse_year(text: str, where: str) -> int:
    """A year, or the year of a date."""
    clean = tidy(text)
    for form in _YEAR_FORMS:
        if match := form.fullmatch(clean):
            return int(re.sub(r"\D", "", match[1]))
    raise ZssimError(
        tr(
            "{where}: {text} is not a year. Write it as 2030 or 2030-01-01, up to {last}.",
            where=where,
            text=quoted(text),
            last=LAST_YEAR,
        )
    )


def parse_years(text: str, where: str) -> list[int]:
    """Years parted by commas, semicolons or spaces."""
    return [parse_year(word, where) for word in re.split(r"[,;、 ]+", tidy(text)) if word]


@dataclass(frozen=True)
class ClassList:
    """Class codes and ranges of them, and the label of the parameter that gave them."""

    ranges: tuple[tuple[int, int], ...]
    label: str = ""

    def __contains__(self, code: int) -> bool:
        return any(first <= code <= last for first, last in self.ranges)

    def __str__(self) -> str:
        return ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in self.ranges)

    def absent_from(self, codes: list[int]) -> ClassList:
        """The entries that match none of the codes."""
        unmatched = [(first, last) for first, last in self.ranges if not any(first <= code <= last for code in codes)]
        return ClassList(tuple(unmatched), self.label)


def parse_classes(text: str, where: str) -> ClassList:
    """Codes parted by commas, semicolons or spaces, with ranges such as 21-24."""
    joined = re.sub(r"(?<=[0-9])(?: - |- )", "-", tidy(text).strip("[]()"))
    ranges = []
    for word in filter(None, re.split(r"[,;、 ]+", joined)):
        match = re.fullmatch(f"({_CODE})(?:-({_CODE}))?", word)
        if not match:
            raise ZssimError(
                tr(
                    "{where}: {text} is not a class code. Write whole numbers or ranges, as in 5, 6, 21-24.",
                    where=where,
                    text=quoted(word),
                )
            )
        first, last = sorted(int(float(code)) for code in (match[1], match[2] or match[1]))
        ranges.append((first, last))
    if not ranges:
        raise ZssimError(
            tr("{where}: {text} holds no class code. Write them as in 5, 6, 21-24.", where=where, text=quoted(text))
        )
    return ClassList(tuple(ranges), where)
