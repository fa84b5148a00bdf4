"""The entry in the Plugins menu, which opens the two tools that a new user needs."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsApplication, QgsProject, QgsRasterLayer
from qgis.PyQt.QtWidgets import QAction

from ..core.about import NAME, PROVIDER_ID

SAMPLE_LAYER = "zssim/sample"
"""The custom property that says which output of Create sample city a layer is."""


class Menu:
    """Stands in the menu until it is removed."""

    def __init__(self, iface: Any) -> None:
        self._iface, self._actions = iface, []
        for tool in ("samplecity", "forecast"):
            if algorithm := QgsApplication.processingRegistry().algorithmById(f"{PROVIDER_ID}:{tool}"):
                self._actions.append(QAction(algorithm.icon(), algorithm.displayName() + "…", iface.mainWindow()))
                self._actions[-1].setObjectName(f"{PROVIDER_ID}_{tool}")
                self._actions[-1].triggered.connect(partial(_open, tool))
                iface.addPluginToMenu(NAME, self._actions[-1])

    def remove(self) -> None:
        """Take the entries out again."""
        for action in self._actions:
            self._iface.removePluginMenu(NAME, action)
            action.deleteLater()
        self._actions = []


def _open(tool: str, *_: Any) -> None:
    import processing  # noqa: PLC0415 - a plugin of QGIS, which may load after this one

    processing.execAlgorithmDialog(f"{PROVIDER_ID}:{tool}", _sample_forecast() if tool == "forecast" else {})


def _sample_forecast() -> dict[str, Any]:
    """A forecast of the sample city, unless the project has another raster: its class codes would not be these."""
    layers = QgsProject.instance().mapLayers().values()
    sample = {layer.customProperty(SAMPLE_LAYER): layer.id() for layer in layers}
    maps = [sample.get(f"LANDUSE_{year}") for year in (2000, 2010, 2020)]
    rasters = [layer for layer in layers if isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal"]
    if not all(maps) or not all(layer.customProperty(SAMPLE_LAYER) for layer in rasters):
        return {}
    return {
        "MAPS": maps,
        "URBAN_CLASSES": "1-3",
        "END_YEAR": 2040,
        "ROAD_LINES": sample.get("ROADS"),
        "CENTRE_POINTS": sample.get("TOWN_CENTRES"),
        "ELEVATION": sample.get("ELEVATION"),
        "EXCLUDED_CLASSES": "6, 7",
        "EXCLUDED_AREAS": sample.get("PROTECTED"),
    }
