"""The plugin and its Processing provider. This module loads even where SciPy or another package is missing."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsMessageLog, QgsProcessingProvider, QgsSettings
from qgis.PyQt.QtCore import QLocale, QTranslator
from qgis.PyQt.QtGui import QIcon

from ..core.about import NAME, PROVIDER_ID, ROOT, version
from ..core.text import tr, use_translator
from .menu import Menu
from .timeline import follow_clock

ICON = ROOT / "resources" / "icons" / "zssim.svg"
_REQUIRED = {"numpy": "numpy", "scipy": "scipy", "osgeo": "gdal", "jinja2": "jinja2"}


def missing_packages() -> str:
    """One sentence on what to install, or an empty text if nothing is missing."""
    missing = [package for module, package in _REQUIRED.items() if find_spec(module) is None]
    if not missing:
        return ""
    return tr(
        "ZSSIM needs {packages}: install with the OSGeo4W setup on Windows, with apt on Debian or Ubuntu, or else with "
        "pip in the Python of QGIS, and restart QGIS.",
        packages=", ".join(f"python3-{package}" for package in missing),
    )


class Provider(QgsProcessingProvider):
    """The ZSSIM branch of the toolbox."""

    def __init__(self, load_tools: Callable[[], Sequence[Any]]) -> None:
        super().__init__()
        self._load_tools = load_tools

    def id(self) -> str:
        return PROVIDER_ID

    def name(self) -> str:
        return NAME

    def longName(self) -> str:
        return tr("ZSSIM urban growth")

    def versionInfo(self) -> str:
        return version()

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def warningMessage(self) -> str:
        return missing_packages()

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff", "img", "asc"]

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return [*self.supportedOutputTableExtensions(), "shp", "geojson"]

    def supportedOutputTableExtensions(self) -> list[str]:
        return ["gpkg", "csv", "xlsx", "ods"]

    def supportsNonFileBasedOutput(self) -> bool:
        return False

    def loadAlgorithms(self) -> None:
        if problem := missing_packages():
            QgsMessageLog.logMessage(problem, NAME)
            return
        from .algorithm import Algorithm  # noqa: PLC0415 - needs the packages checked above
        from .graphical_models import add_models  # noqa: PLC0415

        for tool in self._load_tools():
            self.addAlgorithm(Algorithm(tool))
        add_models(self)


class Plugin:
    """What QGIS holds while the plugin is enabled. `iface` is None under qgis_process."""

    def __init__(self, iface: Any, load_tools: Callable[[], Sequence[Any]]) -> None:
        self._iface, self._load_tools = iface, load_tools
        self._provider: Provider | None = None
        self._menu: Menu | None = None
        self._open_in_modeler: Any = None
        install_translation(ROOT / "i18n")

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = Provider(self._load_tools)
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        from .model_editing import OpenInModeler  # noqa: PLC0415 - needs the desktop

        self.initProcessing()
        if problem := missing_packages():
            self._iface.messageBar().pushWarning(NAME, problem)
        self._menu, self._open_in_modeler = Menu(self._iface), OpenInModeler()
        self._open_in_modeler.add_to_toolbox()
        self._iface.mapCanvas().temporalRangeChanged.connect(self._on_clock)

    def _on_clock(self) -> None:
        follow_clock(self._iface.mapCanvas().temporalRange())

    def unload(self) -> None:
        if self._menu is not None:
            self._menu.remove()
            self._open_in_modeler.remove_from_toolbox()
            self._menu = self._open_in_modeler = None
            self._iface.mapCanvas().temporalRangeChanged.disconnect(self._on_clock)
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(PROVIDER_ID)
            self._provider = None


def install_translation(folder: Path) -> None:
    """Use `zssim_<locale>.qm` for the language of QGIS, if there is one. Call it before importing the tools."""
    settings, translator = QgsSettings(), QTranslator()
    chosen = settings.value("locale/userLocale", "") if settings.value("locale/overrideFlag", False, bool) else ""
    if translator.load(QLocale(chosen) if chosen else QLocale(), "zssim", "_", str(folder)):
        use_translator(lambda text: translator.translate(NAME, text.encode()) or text)
