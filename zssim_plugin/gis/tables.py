"""The one table reader. A typed matrix, a file and a layer all become rows of text, and are then read alike."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ..core.errors import ZssimError, gather_each
from ..core.text import listing, quoted, tr
from .parsing import decimal_mark, name_key, parse_number, parse_year, tidy

_HEADER_WITHIN = 50


@dataclass(frozen=True)
class Column:
    """A column that a table may have, and other headings that mean the same."""

    name: str
    aliases: tuple[str, ...] = ()
    required: bool = True


@dataclass(frozen=True)
class Sheet:
    """Rows of text, in which the header has yet to be found."""

    rows: Sequence[Sequence[str]]
    point_may_group: bool = False
    """The layout is that of a region which writes 1.500 for fifteen hundred."""
    first_row: int = 1
    """The number by which the user knows the first row."""


@dataclass(frozen=True)
class Table:
    """The text in each known column, without blank rows."""

    name: str
    columns: dict[str, list[str]]
    row_numbers: list[int]
    marks: dict[str, str | None]
    """The decimal mark of each column."""

    def __len__(self) -> int:
        return len(self.row_numbers)

    def where(self, row: int, column: str) -> str:
        """The place of a cell, to begin a message with."""
        return tr("{table}, row {row}, column {column}", table=self.name, row=self.row_numbers[row], column=column)

    def only(self, rows: Sequence[int]) -> Table:
        """Some of the rows, under their old numbers."""
        columns = {column: [cells[row] for row in rows] for column, cells in self.columns.items()}
        return Table(self.name, columns, [self.row_numbers[row] for row in rows], self.marks)

    def plain_number(self, row: int, column: str) -> str:
        """A cell that must be a number, in a spelling that needs no column to be understood."""
        return f"{parse_number(self.columns[column][row], self.where(row, column), self.marks[column]):.17e}"

    def numbers(self, column: str, *, negative: bool = True) -> list[float]:
        """A column of numbers. All its bad cells are reported together."""

        def read(row: int) -> float:
            value = parse_number(self.columns[column][row], self.where(row, column), self.marks[column])
            if value < 0 and not negative:
                raise ZssimError(
                    tr("{where}: {value:g} is negative. Give 0 or more.", where=self.where(row, column), value=value)
                )
            return value

        return gather_each(read, range(len(self)))

    def years(self, column: str = "year") -> list[int]:
        """A column of years or dates."""
        return gather_each(lambda row: parse_year(self.columns[column][row], self.where(row, column)), range(len(self)))

    def match(self, column: str, names: Sequence[str]) -> list[int]:
        """For each row, the position of the one name that it gives. No two rows may give the same."""
        found = gather_each(
            lambda row: find_name(self.columns[column][row], names, self.where(row, column)), range(len(self))
        )
        self.check_unique(found, column)
        return found

    def check_unique(self, keys: Sequence[object], column: str) -> None:
        """Refuse rows that say the same thing twice."""
        seen: dict[object, int] = {}
        for row, key in enumerate(keys):
            if seen.setdefault(key, row) != row:
                raise ZssimError(
                    tr(
                        "{where}: {text} is given twice, here and in row {other}. Keep one of the two rows.",
                        where=self.where(row, column),
                        text=quoted(self.columns[column][row]),
                        other=self.row_numbers[seen[key]],
                    )
                )


def find_name(text: str, names: Sequence[str], where: str) -> int:
    """The position of the one name that matches, letter case and outer spaces aside. `#2` means the second."""
    key = name_key(text)
    matches = [position for position, name in enumerate(names) if name_key(name) == key]
    matches = matches or [position for position in range(len(names)) if key == f"#{position + 1}"]
    if len(matches) == 1:
        return matches[0]
    values = {"where": where, "text": quoted(text), "names": listing(map(quoted, names))}
    if matches:
        raise ZssimError(
            tr(
                "{where}: {text} is found twice among {names}. Rename one of them, or write #1, #2 and so on for "
                "their positions.",
                **values,
            )
        )
    raise ZssimError(tr("{where}: {text} was not found. Use one of the names found: {names}.", **values))


def matrix_table(cells: Sequence[str], columns: Sequence[Column], name: str) -> Table:
    """A table from the flat list in which Processing hands over a typed matrix."""
    width = len(columns)
    if len(cells) % width:
        raise ZssimError(
            tr(
                "{table} has {count} values, which do not make rows of {width} ({columns}). Fill every cell. On the "
                "command line, write decimals with a point, and put a name that holds a comma in double quotes.",
                table=name,
                count=len(cells),
                width=width,
                columns=listing(column.name for column in columns),
            )
        )
    rows = [cells[start : start + width] for start in range(0, len(cells), width)]
    if not rows or not _find_columns(rows[0], columns):
        return read_table([Sheet([[column.name for column in columns], *rows], first_row=0)], columns, name)
    return read_table([Sheet(rows)], columns, name)


def read_table(sheets: Iterable[Sheet], columns: Sequence[Column], name: str) -> Table:
    """The table under the first row, in any of the sheets, that names the required columns."""
    widest: list[str] = []
    for sheet in sheets:
        for top, row in enumerate(sheet.rows[:_HEADER_WITHIN]):
            if positions := _find_columns(row, columns):
                return _body(sheet, top, positions, name)
            widest = max(widest, [cell for cell in row if tidy(cell)], key=len)
    raise ZssimError(
        tr(
            "{table} has no header row with the columns {columns}. Found: {found}. Name the columns in the row above "
            "the values.",
            table=name,
            columns=listing(column.name for column in columns if column.required),
            found=listing(map(quoted, widest), 12),
        )
    )


def _heading_key(text: str) -> str:
    """A heading without case, accents or punctuation."""
    letters = unicodedata.normalize("NFKD", name_key(text))
    return " ".join(re.findall(r"[^\W_]+", "".join(letter for letter in letters if not unicodedata.combining(letter))))


def _find_columns(row: Sequence[str], columns: Sequence[Column]) -> dict[str, list[int]]:
    """Where each column is named in a row; nothing, unless all the required ones are."""
    keys = [_heading_key(cell) for cell in row]
    found = {}
    for column in columns:
        for heading in (column.name, *column.aliases):
            if heading in keys:
                found[column.name] = [position for position, key in enumerate(keys) if key == heading]
                break
    complete = all(column.name in found for column in columns if column.required)
    return found if complete and len(found) >= min(2, len(columns)) else {}


def _body(sheet: Sheet, top: int, positions: dict[str, list[int]], name: str) -> Table:
    for column, places in positions.items():
        if len(places) > 1:
            raise ZssimError(
                tr("{table} has two columns named {column}. Rename or remove one.", table=name, column=quoted(column))
            )
    header = sheet.rows[top]
    cells: dict[str, list[str]] = {column: [] for column in positions}
    numbers = []
    for number, row in enumerate(sheet.rows[top + 1 :], top + 1 + sheet.first_row):
        texts = {column: row[place].strip() if place < len(row) else "" for column, (place,) in positions.items()}
        if not any(map(tidy, texts.values())) or list(row) == list(header):
            continue
        last = max(place for place, heading in enumerate(header) if tidy(heading))
        if any(map(tidy, row[len(header) :])) or (last + 1 < len(row) and row[last + 1].strip().isdigit()):
            raise ZssimError(
                tr(
                    "{table}, row {row} has more values than the header has names. If a number there holds a comma, "
                    "write it with a point, or save the table with semicolons.",
                    table=name,
                    row=number,
                )
            )
        numbers.append(number)
        for column, text in texts.items():
            cells[column].append(text)
    return Table(
        name, cells, numbers, {column: decimal_mark(texts, sheet.point_may_group) for column, texts in cells.items()}
    )
