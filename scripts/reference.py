"""Write the tool reference from the tools themselves, as Processing shows them."""

from __future__ import annotations

import os
import sys
from itertools import groupby
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProcessingParameterDefinition
from zssim import classFactory

_HEAD = """# Tool reference

This page is made from the tools by `make reference`. Run one headless with `qgis_process run <id> -- NAME=value …`.
Repeat a name to give several layers, and give a typed table as one comma-separated list. Names in **bold** must be
given; those in *italics* stand under Advanced.
"""
_KINDS = {
    "raster": "raster",
    "source": "layer",
    "multilayer": "layers",
    "string": "text",
    "boolean": "true or false",
    "enum": "option",
    "matrix": "typed table",
    "rasterDestination": "raster",
    "vectorDestination": "layer",
    "fileDestination": "file",
    "folderDestination": "folder",
}


def _row(*cells: str) -> str:
    return "| " + " | ".join(cell.replace("|", "\\|").replace("<", "&lt;") for cell in cells) + " |"


def _parameter(parameter: Any) -> str:
    flag, default = QgsProcessingParameterDefinition.Flag, parameter.defaultValue()
    is_needed = default is None and not parameter.flags() & flag.FlagOptional
    mark = "**" if is_needed else "*" if parameter.flags() & flag.FlagAdvanced else ""
    kind, help_text = _KINDS.get(parameter.type(), parameter.type()), parameter.help()
    if parameter.type() == "enum":
        help_text += " Options: " + "; ".join(f"{k} {label}" for k, label in enumerate(parameter.options())) + "."
    if parameter.type() == "matrix":
        help_text += f" Columns: {', '.join(parameter.headers())}."
    shown = "" if default is None else str(default).lower()
    return _row(f"{mark}`{parameter.name()}`{mark}", parameter.description(), kind, shown, help_text)


def _tool(tool: Any) -> list[str]:
    parameters = tool.parameterDefinitions()
    files = {parameter.name(): parameter for parameter in parameters if parameter.isDestination()}
    lines = [f"### {tool.displayName()}", "", f"`{tool.id()}`", "", tool.shortHelpString().replace("\n", "\n\n"), ""]
    lines += [_row("Input", "Shown as", "Type", "Default", "Meaning"), _row(*["---"] * 5)]
    lines += [_parameter(parameter) for parameter in parameters if not parameter.isDestination()]
    lines += ["", _row("Output", "Shown as", "Type", "Meaning"), _row(*["---"] * 4)]
    for output in tool.outputDefinitions():
        if file := files.get(output.name()):
            lines.append(_row(f"`{file.name()}`", file.description(), _KINDS[file.type()], file.help()))
        else:
            lines.append(_row(f"`{output.name()}`", output.description(), output.type()[len("output") :].lower(), ""))
    return [*lines, ""]


def page() -> str:
    """The reference of the provider that is loaded."""
    everything = QgsApplication.processingRegistry().providerById("zssim").algorithms()
    tools = [tool for tool in everything if not isinstance(tool, QgsProcessingModelAlgorithm)]
    tools.sort(key=lambda tool: (tool.group(), tool.displayName()))
    contents, body = [_row("Group", "Tools"), _row("---", "---")], []
    for group, members in groupby(tools, lambda tool: tool.group().partition(" ")[2]):
        body += [f"## {group}", ""]
        links = []
        for tool in members:
            anchor = "".join(letter for letter in tool.displayName().lower() if letter.isalnum() or letter in " -")
            links.append(f"[{tool.displayName()}](#{anchor.replace(' ', '-')})")
            body += _tool(tool)
        contents.append(_row(group, ", ".join(links)))
    return "\n".join([_HEAD, *contents, "", *body])


if __name__ == "__main__":
    os.environ.update(QT_QPA_PLATFORM="offscreen", LC_ALL="C.UTF-8")
    application = QgsApplication([], False)
    plugin = classFactory(None)
    plugin.initProcessing()
    Path(sys.argv[1]).write_text(page(), encoding="utf-8")
    plugin.unload()
