"""What a release promises: its interface, the rules of the plugin repository, and nothing known to break on Qt 6."""

import ast
import re
import zipfile
from configparser import ConfigParser
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingParameterDefinition
from support import town

from scripts import ROOT, package
from scripts.headless import Headless

SOURCES = [ROOT / "__init__.py", *ROOT.glob("algorithms/*.py"), *ROOT.glob("zssim_plugin/**/*.py")]
REQUIRED = ("name", "description", "about", "version", "qgisMinimumVersion", "author", "email", "tracker", "repository")


def interface():
    """A line for each thing that a script or a graphical model can rely on."""
    for tool in QgsApplication.processingRegistry().providerById("zssim").algorithms():
        for given in tool.parameterDefinitions():
            name = f"{tool.name()} {given.name()}"
            yield f"{name} takes {given.type()}"
            if given.defaultValue() is not None:
                yield f"{name} defaults to {given.defaultValue()}"
            elif given.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional:
                yield f"{name} may be empty"
            if given.type() == "enum":
                yield from (f"{name} option {k} is {label}" for k, label in enumerate(given.options()))
        yield from (f"{tool.name()} {out.name()} gives {out.type()}" for out in tool.outputDefinitions())


def test_the_interface_only_grows(plugin):
    promised = set((Path(__file__).parent / "fixtures" / "interface.txt").read_text(encoding="utf-8").splitlines())
    today = set(interface())
    assert not promised - today, "a release promised these"
    assert not today - promised, "add to fixtures/interface.txt:\n" + "\n".join(sorted(today - promised))


def test_the_zip_meets_the_rules_of_the_repository_and_runs_on_its_own(desk, tmp_path):
    built, metadata = package.build(tmp_path), ConfigParser(interpolation=None)
    with zipfile.ZipFile(built) as archive:
        names = archive.namelist()
        metadata.read_string(archive.read("zssim/metadata.txt").decode())
        archive.extractall(tmp_path / "unpacked")
    assert built.stat().st_size < 25e6
    assert {"zssim/__init__.py", "zssim/LICENSE", "zssim/i18n/zssim_es.qm"} <= set(names)
    assert [name for name in names if not name.startswith("zssim/") or "/." in name] == []
    texts, pictures = {"", ".py", ".txt", ".md", ".csv", ".html", ".model3"}, {".svg", ".png", ".gif"}
    assert {Path(name).suffix for name in names} <= {*texts, *pictures, ".qm"}
    assert all(metadata["general"][key] for key in REQUIRED)
    assert f"zssim/{metadata['general']['icon']}" in names
    installed, land = Headless(tmp_path / "profile", tmp_path / "unpacked" / "zssim"), desk.raster("land", town())
    files = {"OUTPUT": desk.path("o.tif"), "REPORT": desk.path("r.html")}
    assert installed.run("evaluate", SIMULATED=land, OBSERVED=land, **files)["KAPPA"] == 1


def unscoped_enums(source):
    """Such as Qt.red for Qt.GlobalColor.red, which Qt 6 refuses. QVariant's are kept for QGIS before 3.38."""
    from qgis import core, gui
    from qgis.PyQt import QtCore, QtGui, QtWidgets

    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name) and node.value.id != "QVariant":
            for module in (core, gui, QtCore, QtGui, QtWidgets):
                value = getattr(getattr(module, node.value.id, None), node.attr, None)
                if isinstance(value, int) and type(value) is not int:
                    yield ast.unparse(node)


def test_the_source_is_written_for_qt_5_and_qt_6():
    assert list(unscoped_enums("Qt.red, Qt.GlobalColor.red")) == ["Qt.red"]
    for file in SOURCES:
        source = file.read_text(encoding="utf-8")
        assert not re.search(r"PyQt[56]|\bexec_\(|QRegExp\b", source), file
        assert list(unscoped_enums(source)) == [], file
