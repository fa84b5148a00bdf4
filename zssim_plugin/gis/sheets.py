"""Text files and spreadsheets as rows of text, however they were saved."""

from __future__ import annotations

import codecs
import csv
import io
import locale
import sys
from collections.abc import Iterator
from pathlib import Path

from osgeo import gdal

from ..core.errors import ZssimError
from ..core.progress import Progress
from ..core.text import quoted, tr
from .calls import reading
from .tables import Sheet

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".tab", ".psv")
SPREADSHEET_SUFFIXES = (".xlsx", ".xlsm", ".ods", ".xls")
_MAX_BYTES = 20_000_000
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def too_large_error(name: str) -> ZssimError:
    """The refusal of a data set that was chosen in place of a table."""
    return ZssimError(
        tr("{name} is too large to be a table of settings. Check that it is the right one.", name=quoted(name))
    )


def file_sheets(path: Path, sheet_name: str | None, progress: Progress) -> list[Sheet]:
    """Every way in which a file may be a table: its worksheets, or its text under each likely separator."""
    with reading(path.name):
        if path.stat().st_size > _MAX_BYTES:
            raise too_large_error(path.name)
        if path.suffix.lower() in SPREADSHEET_SUFFIXES:
            return _worksheets(path, sheet_name, progress)
        data = path.read_bytes()
    return list(text_sheets(decode(data, path.name, progress)))


def decode(data: bytes, name: str, progress: Progress) -> str:
    """Text by its byte-order mark; else as UTF-16 if it is full of zeros, as UTF-8, or in the Windows code page."""
    encodings = [encoding for mark, encoding in _BYTE_ORDER_MARKS if data.startswith(mark)][:1]
    if not encodings and data.count(0) > len(data) / 4:
        encodings = ["utf-16-be" if data[::2].count(0) > data[1::2].count(0) else "utf-16-le"]
    code_page = locale.getpreferredencoding(False) if sys.platform == "win32" else "cp1252"
    for encoding in encodings or ["utf-8", code_page, "latin-1"]:
        try:
            text = data.decode(encoding)
        except UnicodeError:
            continue
        if not encoding.startswith("utf"):
            progress.note(
                tr(
                    "{name} is not Unicode, and was read as {encoding}. If its names come out wrong, save it as CSV "
                    "UTF-8.",
                    name=quoted(name),
                    encoding=encoding,
                )
            )
        return text
    raise ZssimError(tr("{name} is damaged, or is not a text file. Save it again as CSV UTF-8.", name=quoted(name)))


def text_sheets(text: str) -> Iterator[Sheet]:
    """The text split at each separator in turn. The one that reveals the header is the right one."""
    text = text.replace("\0", "").rstrip("\x1a")
    for separator in ",;\t| ":
        if separator == "," or separator in text:
            try:
                rows = list(csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True))
            except csv.Error:
                continue
            yield Sheet(
                [[] if row and row[0].startswith("# ") else row for row in rows], point_may_group=separator == ";"
            )


def _worksheets(path: Path, sheet_name: str | None, progress: Progress) -> list[Sheet]:
    raw = {
        f"OGR_{kind}_{key}": value
        for kind in ("XLSX", "ODS", "XLS")
        for key, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
    }
    with reading(path.name, **raw):
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        layers = [dataset.GetLayer(number) for number in range(dataset.GetLayerCount())]
        layers = [layer for layer in layers if sheet_name in (None, layer.GetName())]
        if len(layers) > 1:
            progress.note(
                tr("{name} has several sheets. The first that has the right columns is read.", name=quoted(path.name))
            )
        return [
            Sheet([[row.GetFieldAsString(field) for field in range(row.GetFieldCount())] for row in layer])
            for layer in layers
        ]
