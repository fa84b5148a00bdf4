"""Bring the Qt Linguist files in i18n/ into step with the text of the source and of the graphical models."""

from __future__ import annotations

import ast
from collections.abc import Mapping
from html import escape
from pathlib import Path
from xml.etree import ElementTree

from zssim.zssim_plugin.processing.graphical_models import model_texts

from . import ROOT

FILES = sorted(ROOT.glob("i18n/zssim_*.ts"))
_HEAD = """<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated: made by a language model, and not reviewed by a person. -->
<TS version="2.1" language="{language}" sourcelanguage="en_GB">
<context>
<name>ZSSIM</name>
"""


def messages() -> list[str]:
    """The distinct texts, in the order of the source."""
    found = []
    for file in sorted([*ROOT.glob("algorithms/*.py"), *ROOT.glob("zssim_plugin/**/*.py")]):
        calls = [
            node
            for node in ast.walk(ast.parse(file.read_text(encoding="utf-8")))
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == "tr"
        ]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if not isinstance(call.args[0], ast.Constant):
                raise SystemExit(f"{file}:{call.lineno}: tr needs a literal text")
            found.append(str(call.args[0].value))
    return list(dict.fromkeys([*found, *model_texts()]))


def read(file: Path) -> dict[str, str]:
    """The translation of each text, which is empty where there is none yet."""
    tree = ElementTree.parse(file)  # noqa: S314 - the project's own file
    return {entry.findtext("source", ""): entry.findtext("translation", "") for entry in tree.iter("message")}


def write(file: Path, translations: Mapping[str, str]) -> None:
    """Write a file with today's texts. Translations of others are dropped."""
    lines = [_HEAD.format(language=file.stem.partition("_")[2])]
    for text in messages():
        words = escape(translations.get(text, ""), False)
        translation = f"<translation>{words}</translation>" if words else '<translation type="unfinished"/>'
        lines.append(f"<message>\n <source>{escape(text, False)}</source>\n {translation}\n</message>\n")
    file.write_text("".join([*lines, "</context>\n</TS>\n"]), encoding="utf-8")


if __name__ == "__main__":
    for catalogue in FILES:
        write(catalogue, read(catalogue))
        print(f"{catalogue.name}: {sum(not words for words in read(catalogue).values())} texts to translate")
