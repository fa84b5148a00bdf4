"""The graphical models in resources/models, as entries of the toolbox."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingProvider,
    QgsXmlUtils,
)
from qgis.PyQt.QtXml import QDomDocument

from ..core.about import ROOT
from ..core.text import tr

FILES = sorted((ROOT / "resources" / "models").glob("*.model3"))
_TEXTS = ("model_name", "model_group", "description", "component_description", "help")
"""The keys of a model file that hold what a user reads."""


def _reworded(value: Any, reword: Callable[[str], str], path: tuple[str, ...] = ()) -> Any:
    if isinstance(value, dict):
        return {key: _reworded(item, reword, (*path, key)) for key, item in value.items()}
    if isinstance(value, list):
        return [_reworded(item, reword, path) for item in value]
    if not isinstance(value, str) or not value:
        return value
    if path[-2:] == ("NAMES", "static_value"):  # the names of the scenarios that are compared
        return "; ".join(reword(name.strip()) for name in value.split(";"))
    return reword(value) if path[-1] in _TEXTS or path[0] == "help" else value


def _read(file: Path, reword: Callable[[str], str]) -> dict[str, Any]:
    document = QDomDocument()
    document.setContent(file.read_bytes())
    return _reworded(QgsXmlUtils.readVariant(document.documentElement()), reword)


def model_texts() -> list[str]:
    """What there is to translate in the model files."""
    found: dict[str, str] = {}
    for file in FILES:
        _read(file, lambda text: found.setdefault(text, text))
    return list(found)


class ShippedModel(QgsProcessingModelAlgorithm):
    """A model in the user's language. Its id is the name of its file, where QGIS would use the translated title."""

    def __init__(self, file: Path) -> None:
        super().__init__()
        self._file = file
        self.reload()

    def reload(self) -> None:
        """Read the file, and look up its tools."""
        self.loadVariant(_read(self._file, tr))

    def editable_copy(self) -> QgsProcessingModelAlgorithm:
        """An ordinary model that belongs to no file, so that saving it leaves the plugin's own alone."""
        model = QgsProcessingModelAlgorithm()
        model.loadVariant(self.toVariant())
        return model

    def createInstance(self) -> ShippedModel:
        return ShippedModel(self._file)

    def name(self) -> str:
        return self._file.stem

    def groupId(self) -> str:
        return "models"

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        """QGIS names each layer by the key of its output. Scripts use that key, so it is translated only here."""
        labels = {
            key: output.description()
            for child in self.childAlgorithms().values()
            for key, output in child.modelOutputs().items()
        }
        for path in context.layersToLoadOnCompletion():
            details = context.layerToLoadOnCompletionDetails(path)
            details.name = labels.get(details.name, details.name)
        return {}


def add_models(provider: QgsProcessingProvider) -> None:
    """Add the models to a provider that has its tools."""
    registry, models = QgsApplication.processingRegistry(), [ShippedModel(file) for file in FILES]
    for model in models:
        provider.addAlgorithm(model)

    def reload(provider_id: str) -> None:
        if provider_id == provider.id():
            registry.providerAdded.disconnect(reload)
            for model in models:
                model.reload()

    if registry.providerById(provider.id()) is None:  # a model has no outputs until the registry knows its tools
        registry.providerAdded.connect(reload)
