"""Parameters that read and write model files."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
)

from ..core.text import tr
from ..gis.calls import reading
from .destinations import Output
from .parameters import Parameter
from .steps import Value

if TYPE_CHECKING:
    from .tool import Tool

_FILTER = tr("Model files") + " (*.json)"
_MOST_BYTES = 100_000_000


class ModelInput(Parameter[Value]):
    """A model file, which `load` reads from its bytes and its name."""

    def __init__(self, label: str, help_text: str, load: Callable[[bytes, str], Value]) -> None:
        super().__init__(label, help_text)
        self._load = load

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFile(self.name, self.label, fileFilter=_FILTER)

    def convert(self, raw: Any, tool: Tool) -> Value:
        path = Path(str(raw))
        tool.input_files.append(str(path))
        with reading(path.name), path.open("rb") as file:
            data = file.read(_MOST_BYTES)
        return self._load(data, path.name)


class ModelOutput(Output):
    """A model file to write."""

    suffixes = (".json",)

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFileDestination(self.name, self.label, _FILTER)
