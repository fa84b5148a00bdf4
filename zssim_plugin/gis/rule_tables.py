"""Rule tables as planners write them. The text is parsed word by word, and never evaluated."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Any, NamedTuple, NoReturn

from ..core.errors import ZssimError, gather, gather_each
from ..core.legends import Entry
from ..core.progress import Progress
from ..core.text import listing, quoted, tr
from ..engine.neighbourhood import Window
from ..engine.rules import COMPARISONS, Condition, Group, Rule
from .class_maps import with_new_codes
from .class_names import LEGEND_COLUMNS, PRESETS, ClassNames, read_legend, shipped_table, suggestion
from .classes import ClassMap
from .parsing import ClassList, name_key
from .tables import Column, Table

RULE_COLUMNS = (
    Column("from", ("state", "states", "cell", "applies to")),
    Column("if", ("when", "condition", "conditions")),
    Column("then", ("to", "becomes", "result")),
)
MAX_RULES = 1000
_SIGNS = {"≥": ">=", "=>": ">=", "≤": "<=", "=<": "<=", "==": "=", "≠": "!=", "<>": "!=", "&": "and"}
_AMOUNTS = {"at least": ">=", "at most": "<=", "more than": ">", "fewer than": "<", "less than": "<", "exactly": "="}
_CONTESTS = {"more": ">", "fewer": "<", "less": "<"}
_PLUS = ("+", "or", ",", ";")
_BOUNDS = {"more": ">=", "fewer": "<=", "less": "<="}
_NOUNS = ("neighbours", "neighbour", "neighbors", "neighbor", "cells", "cell")
_STAY = ("stay", "stays", "unchanged")
_KEYWORDS = (*_AMOUNTS, *_CONTESTS, *_STAY, "than", "and", "or", "no", "any", "always", "class")
_CODE = r"-?[0-9]{1,15}(?:-[0-9]{1,15})?"


class Preset(IntEnum):
    """In the order of simulaterules' PRESET parameter."""

    ARTIFICIAL_CITY = 0
    SALONICA = 1
    CUSTOM = 2

    def table(self) -> Table:
        """Its rules."""
        return shipped_table(PRESETS / f"{self.name.lower()}.csv", RULE_COLUMNS)

    def legend(self) -> list[Entry]:
        """The names that its rules use, each with its usual code and colour."""
        file = PRESETS / f"{self.name.lower()}_legend.csv"
        return [] if self is Preset.CUSTOM else read_legend(shipped_table(file, LEGEND_COLUMNS))


class Term(NamedTuple):
    """A name or a code in a rule, and its place in the table."""

    word: str
    where: str
    classes: ClassList


Sum = tuple[Term, ...]
Test = tuple[Sum, str, "Sum | int"]


@dataclass(frozen=True)
class WrittenRule:
    """A row that has been understood, but not yet set against a map."""

    sources: Sum
    """Empty for any class."""
    tests: tuple[Test, ...]
    result: Term | None
    """None if the cell stays as it is."""

    def terms(self) -> list[Term]:
        """Those that it looks for on the map."""
        sides = [side for left, _, right in self.tests for side in (left, right) if not isinstance(side, int)]
        return [term for side in (self.sources, *sides) for term in side]


class _Words:
    """The words of one cell of the table, which are taken from left to right."""

    def __init__(self, table: Table, row: int, column: str, names: ClassNames) -> None:
        self._where, self._names, self._text = table.where(row, column), names, table.columns[column][row]
        self._known = names.meanings
        phrases = sorted({*self._known, *_AMOUNTS} - {""}, key=len, reverse=True)  # a name may hold spaces or “and”
        pattern = rf"(?<!\w)(?:{'|'.join(map(re.escape, phrases))})(?!\w)|[<>=!]+|-?\w+(?:[-.]\w+)*|\S"
        self._words = [_SIGNS.get(word, word) for word in re.findall(pattern, name_key(self._text))]
        if self._words[:1] == [column] and column not in self._known:  # IF … | THEN …
            self._words.pop(0)
        if self._words[-1:] == ["."]:
            self._words.pop()

    def _peek(self, ahead: int = 0) -> str:
        return self._words[ahead] if ahead < len(self._words) else ""

    def _take(self, *options: str) -> str:
        """The next word, if it is one of these."""
        return self._words.pop(0) if self._words and self._words[0] in options else ""

    def _is_only(self, *options: str) -> bool:
        return len(self._words) == 1 and self._words[0] in options

    def _typed(self, word: str) -> str:
        """A word in the letter case in which it was typed."""
        match = re.search(re.escape(word), self._text, re.IGNORECASE)
        return match[0] if match else word

    def _refuse(self, expected: str) -> NoReturn:
        values = {"where": self._where, "text": quoted(self._text), "expected": expected}
        if not self._words:
            raise ZssimError(tr("{where}: {text} ends too soon. Add {expected}.", **values))
        word = self._peek()
        raise ZssimError(
            tr(
                "{where}: {word} is not understood in {text}.{hint} In its place, write {expected}.",
                word=quoted(self._typed(word)),
                hint="" if word in _KEYWORDS else suggestion(word, _KEYWORDS),
                **values,
            )
        )

    def _term(self) -> Term:
        if self._take("class") and not re.fullmatch(_CODE, self._peek()):
            self._refuse(tr("a class code"))
        word = self._peek()
        if word not in self._known and (word in _KEYWORDS or not re.match(r"-?\w", word)):
            self._refuse(tr("the name or the code of a class"))
        if word == "at" and word not in self._known:
            self._words.pop(0)
            self._refuse(tr("“least” or “most”"))
        self._words.pop(0)
        return Term(word, self._where, self._names.find(self._typed(word), self._where, _KEYWORDS))

    def _sum(self) -> Sum:
        terms = [self._term()]
        while self._take(*_PLUS):
            terms.append(self._term())
        self._take(*_NOUNS)
        return tuple(terms)

    def _number(self) -> int:
        if not re.fullmatch("[0-9]{1,9}", self._peek()):
            self._refuse(tr("a whole number of neighbours"))
        return int(self._words.pop(0))

    def _test(self) -> Test:
        if amount := self._take(*_AMOUNTS):
            number = self._number()
            return self._sum(), _AMOUNTS[amount], number
        if self._peek(1) == "or" and self._peek(2) in _BOUNDS:
            number = self._number()
            self._take("or")
            sign = _BOUNDS[self._take(*_BOUNDS)]
            return self._sum(), sign, number
        if self._take("no"):
            return self._sum(), "=", 0
        contest = self._take(*_CONTESTS)
        left = self._sum()
        if contest:
            if not self._take("than"):
                self._refuse(tr("“than” and another class"))
            return left, _CONTESTS[contest], self._sum()
        sign = self._take(*COMPARISONS) or self._refuse(tr("a comparison, such as >= 3, or begin with “at least”"))
        is_amount = self._peek() not in self._known and re.match("-?[0-9]", self._peek())
        return left, sign, self._number() if is_amount or not self._words else self._sum()

    def sources(self) -> Sum:
        """The column `from`."""
        if self._is_only("any", "*"):
            return ()
        terms = self._sum()
        if self._words:
            self._refuse(tr("“or” between two classes"))
        return terms

    def tests(self) -> tuple[Test, ...]:
        """The column `if`."""
        if not self._words or self._is_only("always"):
            return ()
        tests = [self._test()]
        while self._take("and"):
            tests.append(self._test())
        if self._words:
            self._refuse(tr("“and” between two conditions. For a choice of conditions, write a row for each"))
        return tuple(tests)

    def result(self) -> Term | None:
        """The column `then`."""
        if self._is_only(*_STAY):
            return None
        term = self._term()
        if self._words:
            self._refuse(tr("nothing: a rule gives one class"))
        return term


def parse_rules(table: Table, names: ClassNames) -> list[WrittenRule]:
    """The rules in the order of their rows. The mistakes of all rows are reported together."""
    if len(table) > MAX_RULES:
        raise ZssimError(
            tr(
                "{table} has {count:,} rules, and the limit is {limit:,}. Merge or remove some.",
                table=table.name,
                count=len(table),
                limit=MAX_RULES,
            )
        )

    def parse(row: int) -> WrittenRule:
        source, tests, result = (_Words(table, row, column.name, names) for column in RULE_COLUMNS)
        parts: list[Any] = gather([source.sources, tests.tests, result.result])
        return WrittenRule(*parts)

    return gather_each(parse, range(len(table)))


def bind_rules(
    written: Sequence[WrittenRule], classes: ClassMap, window: Window, progress: Progress
) -> tuple[list[int], list[Rule]]:
    """The codes that the run may hold, and the rules in terms of positions among them."""
    results = [_result_code(rule.result, classes) for rule in written]
    codes = with_new_codes(classes, (code for code in results if code is not None))
    terms = [term for rule in written for term in rule.terms()]
    gather_each(lambda term: _check_present(term, codes, classes), terms)

    def group(terms: Sequence[Term]) -> Group:
        return frozenset(k for k, code in enumerate(codes) if any(code in term.classes for term in terms))

    rules = []
    for rule, code in zip(written, results):
        sources = group(rule.sources) if rule.sources else range(len(codes))
        there = group([rule.result] if rule.result else [])
        becomes = {k: k if code is None or k in there else codes.index(code) for k in sources}
        tests = [
            Condition(group(left), sign, min(right, window.size) if isinstance(right, int) else group(right))
            for left, sign, right in rule.tests
        ]
        rules.append(Rule(becomes, tuple(tests)))
        _warn_out_of_reach(rule, window, progress)
    named = group([*terms, *(rule.result for rule in written if rule.result)])
    idle = [code for k, code in enumerate(codes) if k not in named]
    if idle and all(rule.sources for rule in written):
        progress.warn(
            tr(
                "No rule names class {codes} of {name}, so that land never changes and is not counted as a neighbour. "
                "To bring it in, add it to a name in CLASS_NAMES.",
                codes=listing(idle),
                name=quoted(classes.name),
            )
        )
    if new := [code for code in codes if code not in classes.counts]:
        progress.warn(
            tr(
                "The rules can make class {codes}, which {name} does not have.",
                codes=listing(new),
                name=quoted(classes.name),
            )
        )
    return codes, rules


def _result_code(result: Term | None, classes: ClassMap) -> int | None:
    """Of a name's classes, the first that the map has. A rule that would give a name with no class changes nothing."""
    if result is None or not result.classes.ranges:
        return None
    present = (code for first, last in result.classes.ranges for code in classes.codes if first <= code <= last)
    return next(present, result.classes.ranges[0][0])


def _check_present(term: Term, codes: list[int], classes: ClassMap) -> None:
    """A named class may be absent from this map, but a bare code that is absent is more likely a slip."""
    if re.fullmatch(_CODE, term.word) and not any(code in term.classes for code in codes):
        raise ZssimError(
            tr(
                "{where}: class {word} was not found in {name}. Choose from those it has: {classes}.",
                where=term.where,
                word=quoted(term.word),
                name=quoted(classes.name),
                classes=classes.describe(),
            )
        )


def _warn_out_of_reach(rule: WrittenRule, window: Window, progress: Progress) -> None:
    for left, sign, right in rule.tests:
        if isinstance(right, int) and sign in (">=", ">", "=") and right + (sign == ">") >= window.size:
            progress.warn(
                tr(
                    "{where}: a cell has only {count} neighbours, so this rule can never match. Lower its number, or "
                    "widen the neighbourhood.",
                    where=left[0].where,
                    count=window.size - 1,
                )
            )
