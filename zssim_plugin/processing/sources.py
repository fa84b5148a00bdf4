"""Parameters that bring in layers, files and tables."""

from __future__ import annotations

import csv
import os
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterBand,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterRasterLayer,
    QgsVectorLayer,
)

from ..core.errors import ZssimError, gather_each
from ..core.text import quoted, tr
from ..gis.rasters import Raster
from ..gis.sheets import SPREADSHEET_SUFFIXES, TEXT_SUFFIXES, file_sheets, too_large_error
from ..gis.tables import Column, Sheet, Table, find_name, matrix_table, read_table
from .layers import Vector, file_of, known_layer, raster_from, vector_from
from .parameters import Integer, Parameter, as_text, is_empty
from .steps import Value

if TYPE_CHECKING:
    from .tool import Tool

_MAX_ROWS = 300_000
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon


def _each_item(raw: Any) -> list[Any]:
    """The items of a list, or of a text that parts them with semicolons."""
    if isinstance(raw, (list, tuple)):
        return [item for part in raw for item in _each_item(part)]
    if isinstance(raw, str) and not os.path.exists(raw):
        return [part for part in raw.split(";") if part]
    return [] if is_empty(raw) else [raw]


class Spatial(Parameter[Value]):
    """A parameter whose layers have a CRS, or borrow one from the other inputs."""

    def declared_crs(self, tool: Tool) -> list[str]:
        """The CRS of each layer given, before any is assumed."""
        raise NotImplementedError


class _Rasters(Spatial[Value]):
    def __init__(self, label: str, help_text: str, *, main: bool = False) -> None:
        """The tool's BAND parameter applies to its `main` rasters."""
        super().__init__(label, help_text)
        self._main = main

    def _band(self, tool: Tool) -> int | None:
        return getattr(tool, "BAND", None) if self._main else None

    def _items(self, raw: Any) -> list[Any]:
        return [] if raw is None else [raw]

    def declared_crs(self, tool: Tool) -> list[str]:
        return [raster_from(item, tool.context, None).grid.crs for item in self._items(self.raw(tool))]

    def arguments(self, tool: Tool) -> list[str]:
        value: Any = self.__get__(tool)
        return [raster.path for raster in (value if isinstance(value, list) else [value] if value else [])]


class RasterInput(_Rasters[Raster]):
    """One raster."""

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterLayer(self.name, self.label)

    def convert(self, raw: Any, tool: Tool) -> Raster:
        return tool.open_raster(raw, self._band(tool))


class RasterInputs(_Rasters[list[Raster]]):
    """Any number of rasters."""

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterMultipleLayers(self.name, self.label, QgsProcessing.SourceType.TypeRaster)

    def _items(self, raw: Any) -> list[Any]:
        return _each_item(raw)

    def convert(self, raw: Any, tool: Tool) -> list[Raster]:
        return gather_each(lambda item: tool.open_raster(item, self._band(tool)), self._items(raw))


class Band(Integer):
    """A band of the main raster."""

    def __init__(self, label: str, help_text: str, raster: str | None) -> None:
        super().__init__(label, help_text, None, 1, 65535)
        self._raster = raster

    def define(self) -> QgsProcessingParameterDefinition:
        return (
            QgsProcessingParameterBand(self.name, self.label, None, self._raster) if self._raster else super().define()
        )

    def raw(self, tool: Tool) -> Any:
        raw = super().raw(tool)
        return None if raw in (-1, "-1") else raw  # the dialog's “Not set”


def _open_vector(parameter: Parameter[Any], raw: Any, tool: Tool) -> Vector:
    values = {parameter.name: str(raw) if isinstance(raw, Path) else raw}
    source = tool.algorithm.parameterAsSource(values, parameter.name, tool.context)
    named = _source_of(values[parameter.name], tool)
    layer = tool.algorithm.parameterAsVectorLayer({parameter.name: named}, parameter.name, tool.context)
    vector = vector_from(layer, source, named, parameter.title)
    tool.input_files.append(vector.path)
    return vector


def _placed_vector(parameter: Parameter[Any], raw: Any, tool: Tool) -> Vector:
    vector = _open_vector(parameter, raw, tool)
    return vector if vector.crs else replace(vector, crs=tool.assume_crs(vector.name, vector.bounds))


def _source_of(raw: Any, tool: Tool) -> Any:
    """The layer or path inside a value that also carries a selection."""
    if isinstance(raw, QgsProcessingFeatureSourceDefinition):
        return raw.source.valueAsString(tool.context.expressionContext())[0]
    return raw


class VectorInput(Spatial[Vector]):
    """Features."""

    def __init__(self, label: str, help_text: str, kind: Any = ANY_GEOMETRY) -> None:
        super().__init__(label, help_text)
        self._kind = kind

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFeatureSource(self.name, self.label, [self._kind])

    def declared_crs(self, tool: Tool) -> list[str]:
        raw = self.raw(tool)
        return [] if raw is None else [_open_vector(self, raw, tool).crs]

    def convert(self, raw: Any, tool: Tool) -> Vector:
        return _placed_vector(self, raw, tool)

    def arguments(self, tool: Tool) -> list[str]:
        vector = self.__get__(tool)
        return [vector.address] if vector else []


class VectorInputs(Spatial[list[Vector]]):
    """Any number of vector layers."""

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterMultipleLayers(self.name, self.label, ANY_GEOMETRY)

    def declared_crs(self, tool: Tool) -> list[str]:
        return [_open_vector(self, item, tool).crs for item in _each_item(self.raw(tool))]

    def convert(self, raw: Any, tool: Tool) -> list[Vector]:
        return gather_each(lambda item: _placed_vector(self, item, tool), _each_item(raw))

    def arguments(self, tool: Tool) -> list[str]:
        return [vector.address for vector in self.__get__(tool) or ()]


class _Fields(Parameter[Value]):
    def __init__(self, label: str, help_text: str, layer: str) -> None:
        super().__init__(label, help_text)
        self._layer = layer

    def _find(self, raw: Any, tool: Tool) -> str:
        vector: Vector | None = getattr(tool, self._layer)
        fields = vector.fields if vector else []
        where = tr("{parameter} of {name}", parameter=self.title, name=quoted(vector.name)) if vector else self.title
        return raw if raw in fields else fields[find_name(as_text(raw), fields, where)]


class Field(_Fields[str]):
    """A field of a vector parameter."""

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterField(self.name, self.label, None, self._layer)

    def convert(self, raw: Any, tool: Tool) -> str:
        return self._find(raw, tool)


class Fields(_Fields[list[str]]):
    """Any number of fields of a vector parameter. A script may part them with commas or semicolons."""

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterField(self.name, self.label, None, self._layer, allowMultiple=True)

    def convert(self, raw: Any, tool: Tool) -> list[str]:
        known = getattr(tool, self._layer).fields
        items = [as_text(item) for item in _each_item(raw)]
        names = [name for item in items for name in ([item] if item in known else item.split(",")) if name.strip()]
        return list(dict.fromkeys(gather_each(lambda name: self._find(name, tool), names)))

    def arguments(self, tool: Tool) -> list[str]:
        return self.__get__(tool) or []


class _Tabular(Parameter[Table]):
    def __init__(self, label: str, help_text: str, columns: Sequence[Column]) -> None:
        super().__init__(label, help_text)
        self.columns = columns


class Matrix(_Tabular):
    """A table that is typed in the dialog, or given as a flat list."""

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterMatrix(self.name, self.label, 1, False, [column.name for column in self.columns])

    def _cells(self, raw: Any) -> list[str]:
        if isinstance(raw, (list, tuple)):
            return [as_text(cell) for item in raw for cell in (item if isinstance(item, (list, tuple)) else [item])]
        try:
            return next(csv.reader([" ".join(as_text(raw).splitlines())], skipinitialspace=True))
        except csv.Error:
            return [as_text(raw)]

    def convert(self, raw: Any, tool: Tool) -> Table:
        cells = self._cells(raw)
        if len(cells) == 1:  # some callers wrap the whole comma-separated text in a list
            cells = self._cells(cells[0])
        return matrix_table(cells, self.columns, self.title)

    def arguments(self, tool: Tool) -> list[str]:
        raw = self.raw(tool)
        cells = [] if raw is None else self._cells(raw)
        return (
            [",".join('"{}"'.format(cell.replace('"', '""')) if set(cell) & set(',"') else cell for cell in cells)]
            if cells
            else []
        )


class TableInput(_Tabular):
    """A table in a CSV file, a spreadsheet or any layer."""

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFeatureSource(self.name, self.label, [QgsProcessing.SourceType.TypeVector])

    def _file(self, raw: Any, tool: Tool) -> tuple[Path, str | None] | None:
        """The file and sheet to read directly. OGR would stumble on a title row or an encoding."""
        source = _source_of(raw, tool)
        layer = known_layer(source, tool.context)
        if isinstance(layer, QgsVectorLayer):
            narrowed = layer.subsetString() or layer.isModified() or getattr(raw, "selectedFeaturesOnly", False)
            if narrowed or layer.providerType() != "ogr":
                return None
            source = layer.source()
        path, _, options = str(source).partition("|")
        if Path(path).suffix.lower() not in TEXT_SUFFIXES + SPREADSHEET_SUFFIXES or "subset=" in options:
            return None
        return Path(path), options.partition("layername=")[2].partition("|")[0] or None

    def convert(self, raw: Any, tool: Tool) -> Table:
        if file := self._file(raw, tool):
            tool.input_files.append(str(file[0]))
            name, sheets = file[0].name, file_sheets(*file, tool.progress)
        else:
            vector = _open_vector(self, raw, tool)
            rows = [
                [as_text(value) for value in feature.attributes()] for feature in islice(vector.each(), _MAX_ROWS + 1)
            ]
            if len(rows) > _MAX_ROWS:
                raise too_large_error(vector.name)
            name, sheets = vector.name, [Sheet([vector.fields, *rows], first_row=0)]
        table = read_table(sheets, self.columns, quoted(name))
        if not len(table):
            raise ZssimError(tr("{table} has a header but no rows. Fill it in, or check its filter.", table=table.name))
        return table

    def arguments(self, tool: Tool) -> list[str]:
        raw = self.raw(tool)
        if raw is None:
            return []
        layer = known_layer(_source_of(raw, tool), tool.context)
        return [str(_source_of(raw, tool)) if layer is None else layer.source() if file_of(layer) else layer.name()]


def one_table(typed: Table | None, stored: Table | None) -> Table | None:
    """The table of a pair of parameters: one to type it in, and one to choose a file or layer."""
    if typed is not None and stored is not None:
        raise ZssimError(
            tr(
                "{first} and {second} give the same thing twice. Clear one of them.",
                first=typed.name,
                second=stored.name,
            )
        )
    return stored if typed is None else typed
