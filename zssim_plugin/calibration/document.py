"""The JSON envelope of every model file: its kind and format version, and checked access to what is inside."""

from __future__ import annotations

import json
import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.about import version
from ..core.arrays import Floats
from ..core.errors import ZssimError
from ..core.text import listing, quoted, tr

_LARGEST = 1e30


def dump_document(kind: str, format_version: int, body: dict[str, Any]) -> str:
    """Indented JSON, with each list of numbers on one line."""
    document = {"format": kind, "format_version": format_version, "written_by": f"ZSSIM {version()}", **body}
    text = json.dumps(document, indent=2, ensure_ascii=False, allow_nan=False)
    return re.sub(r"\[\n[-+0-9.e,\s]*\]", lambda match: "[" + " ".join(match[0][1:-1].split()) + "]", text) + "\n"


@dataclass(frozen=True)
class Node:
    """A value in a model file. Each accessor checks it, and names the file and the place if it is wrong."""

    value: Any
    file: str
    place: str = ""

    def damaged(self, cause: str) -> ZssimError:
        """The error for a fault at this place."""
        return ZssimError(
            tr(
                "The model file {name} is damaged: {cause}. Restore it from a copy, or calibrate again.",
                name=quoted(self.file),
                cause=f"{self.place} {cause}".strip(),
            )
        )

    def __getitem__(self, key: str) -> Node:
        child = Node(self.value.get(key) if isinstance(self.value, dict) else None, self.file, f"{self.place}/{key}")
        if not isinstance(self.value, dict) or key not in self.value:
            raise child.damaged(tr("is missing"))
        return child

    def each(self) -> list[Node]:
        """The items of a list."""
        if not isinstance(self.value, list):
            raise self.damaged(tr("is not a list"))
        return [Node(item, self.file, f"{self.place}/{position}") for position, item in enumerate(self.value)]

    def text(self, *options: str) -> str:
        """A text, which must be one of `options` if there are any."""
        if not isinstance(self.value, str):
            raise self.damaged(tr("is not a text"))
        if options and self.value not in options:
            raise self.damaged(tr("is not one of {options}", options=listing(options)))
        return self.value

    def number(self, low: float = -_LARGEST, high: float = _LARGEST) -> float:
        """A number within a range."""
        if isinstance(self.value, bool) or not isinstance(self.value, (int, float)) or not low <= self.value <= high:
            raise self.damaged(tr("is not a number from {low:g} to {high:g}", low=low, high=high))
        return float(self.value)

    def integer(self, low: float = -1e15, high: float = 1e15) -> int:
        """A whole number within a range."""
        if not self.number(low, high).is_integer():
            raise self.damaged(tr("is not a whole number"))
        return int(self.value)

    def numbers(self, low: float = -_LARGEST, high: float = _LARGEST) -> Floats:
        """A list of numbers within a range."""
        return np.array([item.number(low, high) for item in self.each()])


def load_document(data: bytes, file: str, kind: str, newest_version: int) -> Node:
    """The body of a model file of this kind, in a format that this version knows."""
    try:
        root = Node(json.loads(data), file)
    except (ValueError, RecursionError):
        raise Node(None, file).damaged(tr("it is not complete JSON")) from None
    found = root.value.get("format") if isinstance(root.value, dict) else None
    if found != kind:
        raise ZssimError(
            tr(
                "{name} is not a model file for this tool: its format is {found}, and {kind} is needed. Choose a file "
                "that the matching calibration tool wrote.",
                name=quoted(file),
                found=quoted(found) if found else tr("not stated"),
                kind=quoted(kind),
            )
        )
    if root["format_version"].integer(1) > newest_version:
        raise ZssimError(
            tr(
                "The model file {name} is from a newer version of ZSSIM: it has format version {found}, and this one "
                "reads up to {newest}. Update the plugin, or calibrate again.",
                name=quoted(file),
                found=root["format_version"].integer(),
                newest=newest_version,
            )
        )
    return root
