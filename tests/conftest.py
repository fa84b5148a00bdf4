"""Loads the checkout as the plugin `zssim` in a real QGIS, and gives the tests their fixtures."""

import sys
from pathlib import Path

import pytest

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from benchmarks import DATA  # which also makes `zssim` importable


@pytest.fixture(scope="session")
def plugin(qgis_app, qgis_processing):
    import zssim

    loaded = zssim.classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()


@pytest.fixture
def desk(plugin, tmp_path):
    """A folder to make layers in, and the means to run tools on them."""
    from qgis.core import QgsProject
    from support import Desk

    yield Desk(tmp_path)
    QgsProject.instance().removeAllMapLayers()


@pytest.fixture(scope="session")
def city(plugin, tmp_path_factory):
    """The results of a small sample city."""
    from support import Desk

    return Desk(tmp_path_factory.mktemp("city")).run("samplecity", SIZE=150)


@pytest.fixture(scope="session")
def headless(tmp_path_factory):
    from scripts.headless import Headless

    return Headless(tmp_path_factory.mktemp("profile"))


@pytest.fixture(scope="session")
def data():
    if not (DATA / "madrid").is_dir():
        pytest.skip("the real cities are absent: set ZSSIM_DATA to their folder")
    return DATA
