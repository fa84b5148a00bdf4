"""Parameters that name outputs, and the safe writing of each kind."""

from __future__ import annotations

import os
from collections.abc import Collection
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterVectorDestination,
)

from ..core.errors import ZssimError
from ..core.legends import Legend
from ..core.progress import Progress
from ..core.text import listing, tr
from ..gis.staging import writing
from ..gis.writers import RASTER_DRIVERS, TABLE_DRIVERS, Map, Records, write_raster, write_records
from .features import VECTOR_DRIVERS, FeatureCopies, write_copies
from .parameters import Parameter
from .styles import on_loading, style

if TYPE_CHECKING:
    from .tool import Tool

_LEADING = ("YEAR", "OUTPUT")


@dataclass(frozen=True)
class Destination:
    """A file that the run will write. It takes its name only when the whole run has succeeded."""

    path: Path
    label: str
    tool: Tool

    def write_map(self, raster: Map, layer_name: str, progress: Progress) -> None:
        """Write a raster, which loads with its legend."""
        with writing(self.path):
            write_raster(self.tool.staging.path_for(self.path), raster, progress)
        self._on_loading(layer_name, raster.legend)

    def write_records(self, records: Records, layer_name: str) -> None:
        """Write a table or a vector layer."""
        with writing(self.path):
            write_records(self.tool.staging.path_for(self.path), records)
        self._on_loading(layer_name, None)

    def write_features(self, features: FeatureCopies, layer_name: str, progress: Progress) -> None:
        """Write copies of a layer's features, which load with their legend."""
        with writing(self.path):
            write_copies(self.tool.staging.path_for(self.path), features, progress)
        self._on_loading(layer_name, features.legend, features.styled_by)

    def write_text(self, text: str) -> None:
        """Write a report or a model file."""
        self.write_bytes(text.encode("utf-8", "replace"))

    def write_bytes(self, data: bytes) -> None:
        """Write a file that is no layer."""
        with writing(self.path):
            self.tool.staging.path_for(self.path).write_bytes(data)

    def _on_loading(self, layer_name: str, legend: Legend | None, field: str | None = None) -> None:
        for key in self.tool.context.layersToLoadOnCompletion():
            if Path(key) == self.path:
                details = self.tool.context.layerToLoadOnCompletionDetails(key)
                if details.name in ("", self.label):  # and not a name that the user chose, as in a graphical model
                    details.name = layer_name
                if legend:
                    on_loading(details, partial(style, legend=legend, field=field, shown=self._leads()))

    def _leads(self) -> bool:
        """The maps of one run hide each other, so only the one that says most is ticked."""
        loading, outputs = set(map(Path, self.tool.context.layersToLoadOnCompletion())), self.tool.destinations()
        paths = (
            outputs[name].path for name in _LEADING if name in outputs and outputs[name].path.suffix in RASTER_DRIVERS
        )
        return next((path for path in paths if path in loading), self.path) == self.path


class Output(Parameter[Destination]):
    """A parameter that names a file to write."""

    suffixes: Collection[str] = ()

    def __init__(self, label: str, help_text: str, *, by_default: bool = True) -> None:
        """An optional output that is made `by_default` starts in the dialog as a temporary file."""
        super().__init__(label, help_text)
        self._by_default = by_default

    def definition(self) -> QgsProcessingParameterDefinition:
        definition = super().definition()
        definition.setCreateByDefault(self._by_default)
        return definition

    def raw(self, tool: Tool) -> Any:
        raw = super().raw(tool)
        if isinstance(raw, QgsProcessingOutputLayerDefinition):
            return raw if raw.sink.valueAsString(tool.context.expressionContext())[0] else None
        if isinstance(raw, str) and raw.startswith("memory:"):
            return QgsProcessing.TEMPORARY_OUTPUT
        return str(raw) if isinstance(raw, Path) else raw

    def convert(self, raw: Any, tool: Tool) -> Destination:
        path = Path(os.path.abspath(self._resolve(raw, tool)))
        if self.suffixes and path.suffix.lower() not in self.suffixes:
            raise ZssimError(
                tr(
                    "{parameter}: {path} has a format that cannot be written. End the name in one of {suffixes}.",
                    parameter=self.title,
                    path=path,
                    suffixes=listing(self.suffixes),
                )
            )
        return Destination(path, self.label, tool)

    def _resolve(self, raw: Any, tool: Tool) -> str:
        return str(tool.algorithm.parameterAsFileOutput({self.name: raw}, self.name, tool.context))

    def arguments(self, tool: Tool) -> list[str]:
        """A plain name, so that repeating a run overwrites nothing of this one."""
        destination = self.__get__(tool)
        return [self.name.lower() + destination.path.suffix] if destination else []


class _LayerOutput(Output):
    def _resolve(self, raw: Any, tool: Tool) -> str:
        asked = {self.name: raw}
        if (
            isinstance(raw, QgsProcessingOutputLayerDefinition) and tool.is_trial
        ):  # a trial must not book a layer to load
            asked[self.name] = raw.sink.valueAsString(tool.context.expressionContext())[0]
        return str(tool.algorithm.parameterAsOutputLayer(asked, self.name, tool.context))


class RasterOutput(_LayerOutput):
    """A raster."""

    suffixes = tuple(RASTER_DRIVERS)

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterDestination(self.name, self.label)


class TableOutput(_LayerOutput):
    """A table."""

    suffixes = tuple(TABLE_DRIVERS)

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterVectorDestination(self.name, self.label, QgsProcessing.SourceType.TypeVector)


class PolygonOutput(_LayerOutput):
    """A layer of polygons."""

    suffixes = tuple(VECTOR_DRIVERS)

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterVectorDestination(
            self.name, self.label, QgsProcessing.SourceType.TypeVectorPolygon
        )


class ReportOutput(Output):
    """An HTML report."""

    suffixes = (".html", ".htm")

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFileDestination(self.name, self.label, tr("HTML files") + " (*.html)")


class AnimationOutput(Output):
    """An animated GIF."""

    suffixes = (".gif",)

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFileDestination(self.name, self.label, "GIF (*.gif)")


class FolderOutput(Output):
    """A folder. The tool names the files in it."""

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFolderDestination(self.name, self.label)
