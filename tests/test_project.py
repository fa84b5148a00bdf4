"""The shape of the project: its layers and its optional packages."""

import ast
import subprocess
import sys

import pytest
from support import town

from scripts import ROOT

LAYERS = ["core", "engine", "measures", "calibration", "gis", "sample", "report", "processing"]
OUTSIDE = {"osgeo": "gis", "jinja2": "report", "matplotlib": "report", "qgis": "processing"}


def imports(file):
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from ((0, alias.name.split(".")[0]) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield node.level, (node.module or "").split(".")[0]


def test_imports_are_relative_and_run_downwards():
    files = list(ROOT.glob("zssim_plugin/*/*.py"))
    assert len(files) > 30
    for file in files:
        for level, name in imports(file):
            needed = name if level == 2 else OUTSIDE.get(name, "core") if level == 0 else "core"
            assert LAYERS.index(needed) <= LAYERS.index(file.parent.name), f"{file} imports {name}"
            assert level < 3, file
            assert level or name not in ("zssim", "zssim_plugin", "algorithms"), file


def without(module, code):
    """Run code in a Python from which a package is missing."""
    start = f"import sys; sys.modules[{module!r}] = None; import benchmarks, zssim\n"
    return subprocess.run([sys.executable, "-c", start + code], cwd=ROOT, capture_output=True, text=True, check=False)


@pytest.mark.parametrize("module", ["scipy", "jinja2"])
def test_a_missing_package_gives_a_sentence_and_not_a_crash(module):
    done = without(
        module,
        "from qgis.core import QgsApplication\n"
        "app = QgsApplication([], False); plugin = zssim.classFactory(None); plugin.initProcessing()\n"
        "print(app.processingRegistry().providerById('zssim').warningMessage(), flush=True)",
    )
    assert f"ZSSIM needs python3-{module}" in done.stdout, done.stderr


def test_without_matplotlib_a_report_has_a_note(desk, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    land = desk.raster("land", town())
    desk.run("evaluate", SIMULATED=land, OBSERVED=land, REPORT=desk.path("r.html"))
    page = (desk.folder / "r.html").read_text()
    assert "Install python3-matplotlib" in page
    assert "Error matrix" in page
