"""Collect the text of every `tr` call in a Qt Linguist file, from which translations start."""

from __future__ import annotations

import ast
import sys
from html import escape
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def messages() -> list[str]:
    """The distinct texts, in the order of the source."""
    found: dict[str, None] = {}
    for file in sorted([*ROOT.glob("algorithms/*.py"), *ROOT.glob("zssim_plugin/**/*.py")]):
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == "tr":
                if not isinstance(node.args[0], ast.Constant):
                    raise SystemExit(f"{file}:{node.lineno}: tr needs a literal text")
                found[str(node.args[0].value)] = None
    return list(found)


def template() -> str:
    """The .ts file with no translations."""
    entries = [
        f'<message><source>{escape(text, False)}</source><translation type="unfinished"/></message>'
        for text in messages()
    ]
    head = [
        '<?xml version="1.0" encoding="utf-8"?>',
        '<TS version="2.1" sourcelanguage="en_GB">',
        "<context><name>ZSSIM</name>",
    ]
    return "\n".join([*head, *entries, "</context>", "</TS>", ""])


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(template(), encoding="utf-8")
