"""What a report is made of, and its HTML. All text is escaped, so a layer's name stays a name."""

from __future__ import annotations

import base64
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, Union

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ..core.about import ROOT, version
from ..core.legends import Legend
from ..core.text import tr


@dataclass(frozen=True)
class Picture:
    """A map or a chart. Its words are HTML beside it, since the browser has fonts for every language."""

    png: bytes | None
    """None where Matplotlib is missing."""
    title: str
    caption: str = ""
    legend: Legend | None = None
    x_label: str = ""
    y_label: str = ""


@dataclass(frozen=True)
class Gallery:
    """Small pictures side by side, under the legend that they share."""

    pictures: Sequence[Picture]
    legend: Legend | None = None


@dataclass(frozen=True)
class Listing:
    """A table. The columns in `numeric` are set flush right."""

    columns: Sequence[str]
    rows: Sequence[Sequence[str]]
    numeric: Sequence[int] = ()
    title: str = ""


Block = Union[str, Picture, Gallery, Listing]


@dataclass(frozen=True)
class Section:
    """A heading over paragraphs, pictures and tables."""

    title: str
    blocks: Sequence[Block]


@dataclass(frozen=True)
class Verdict:
    """The answer in plain words, and the few figures that bear it out."""

    tone: Literal["good", "mixed", "poor"]
    headline: str
    paragraphs: Sequence[str]
    figures: Sequence[tuple[str, str]] = ()


@dataclass(frozen=True)
class Report:
    """A whole report, but for the record of its run."""

    title: str
    verdict: Verdict
    sections: Sequence[Section]


@dataclass(frozen=True)
class RunRecord:
    """The inputs of a run, the command that repeats it, and its log."""

    settings: Sequence[tuple[str, str]]
    command: str
    warnings: Sequence[str]
    notes: Sequence[str]


def render(report: Report, record: RunRecord) -> str:
    """One HTML file that needs nothing else. It holds no date, so the same run gives the same file."""
    environment = Environment(
        loader=FileSystemLoader(str(ROOT / "resources")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["base64"] = lambda data: base64.b64encode(data).decode()
    environment.filters["kind"] = lambda block: type(block).__name__
    words = {
        "language": tr("en"),
        "warnings": tr("Warnings"),
        "no_warnings": tr("The run gave no warnings."),
        "repeat": tr("Inputs, and how to repeat this run"),
        "command": tr(
            "This command repeats the run from the files. What was set on a layer in QGIS, such as its name, a "
            "selection or NoData, is not part of it."
        ),
        "log": tr("What was read and assumed"),
        "no_picture": tr(
            "This picture is missing because Matplotlib is not installed. Install python3-matplotlib to get it."
        ),
        "made_with": tr("Made with ZSSIM {version}.", version=version()),
    }
    return environment.get_template("report.html").render(report=report, record=record, words=words)
