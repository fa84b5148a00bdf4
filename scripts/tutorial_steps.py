"""The clicks of docs/tutorial.md, which pictures.py plays inside the desktop."""

from __future__ import annotations

from collections.abc import Generator
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QDockWidget
from qgis.utils import iface


def _photograph_window(user: Any, name: str) -> Generator[Any, None, None]:
    for dock in iface.mainWindow().findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    iface.messageBar().clearWidgets()
    iface.mainWindow().resize(1200, 860)
    yield from user.pause(1)
    iface.mapCanvas().zoomToFullExtent()
    yield from user.pause(1)
    user.photograph(name, iface.mapCanvas() if name == "bypass" else None)


def steps(user: Any) -> Generator[Any, None, dict[str, Any]]:
    """Returns the results of Animate growth."""
    yield from user.run((yield from user.choose("samplecity")))
    sample = user.layers()
    yield from _photograph_window(user, "city")

    dialog = yield from user.choose("forecast")
    dialog.resize(1000, 800)
    yield from user.pause()
    user.photograph("dialog", dialog)
    given = dialog.createProcessingParameters()
    results = yield from user.run(dialog)
    yield from _photograph_window(user, "forecast")
    animation = yield from user.run((yield from user.open("animate", {"YEAR": results["YEAR"], "PIXELS": 480})))

    QgsProject.instance().removeMapLayers([layer.id() for name, layer in user.layers().items() if name not in sample])
    bypass = sample["Planned roads"].id()
    yield from user.run((yield from user.open("forecast", {**given, "PLANNED_ROADS": bypass, "PLANNED_YEAR": 2025})))
    QgsProject.instance().layerTreeRoot().insertLayer(0, sample["Planned roads"])
    yield from _photograph_window(user, "bypass")
    return animation
