"""Writing copies of a layer's features with some fields added. QGIS does it, so every field keeps its type."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import ogr
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QMetaType, QVariant

from ..core.legends import Legend
from ..core.progress import Progress
from ..core.text import listing, quoted, tr
from .layers import Vector

VECTOR_DRIVERS = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".geojson": "GeoJSON"}
_SHAPEFILE_NAME_BYTES = 10
_NEW_FIELD_WIDTH = 18
"""The most digits that a shapefile still reads as a whole number."""


class Copy(NamedTuple):
    """A feature to write."""

    original: QgsFeature
    added: Sequence[Any]
    shape: ogr.Geometry | None = None
    """In place of the original's geometry."""


@dataclass(frozen=True)
class FeatureCopies:
    """A polygon layer that is ready to be written and shown."""

    source: Vector
    added_fields: dict[str, type]
    """The name of each, and `int` or `str`."""
    copies: Sequence[Copy]
    styled_by: str
    legend: Legend
    is_flat: bool
    """Whether shapes were cut or joined, which leaves them no curves, Z or M."""


def _new_field(name: str, kind: type, width: int = _NEW_FIELD_WIDTH) -> QgsField:
    if Qgis.QGIS_VERSION_INT >= 33800:
        field = QgsField(name, QMetaType.Type.LongLong if kind is int else QMetaType.Type.QString)
    else:
        field = QgsField(name, QVariant.LongLong if kind is int else QVariant.String)
    field.setLength(width)
    return field


def _free_name(name: str, taken: Sequence[str]) -> str:
    used = {other.casefold() for other in taken}
    names = (name, *(f"{name}_{number}" for number in range(1, len(taken) + 2)))
    return next(other for other in names if other.casefold() not in used)


def _is_nested(field: QgsField) -> bool:
    """Whether it holds lists or objects, as those of GeoJSON and PostGIS may. Few formats can store them."""
    kind = QMetaType.Type
    return int(field.type()) in (kind.QVariantMap, kind.QVariantList, kind.QStringList)


def _as_json(value: Any) -> str | None:
    return None if value is None or isinstance(value, QVariant) else json.dumps(value, ensure_ascii=False, default=str)


def _fields(features: FeatureCopies, progress: Progress) -> QgsFields:
    """The old fields and then the new. An old one with the name of a new one, or of an earlier one, gets a number."""
    fields, added = QgsFields(), list(features.added_fields)
    for original in features.source.source.fields():
        field = _new_field(original.name(), str, 0) if _is_nested(original) else QgsField(original)
        if _free_name(field.name(), added + fields.names()) != field.name():
            field.setName(_free_name(field.name(), added + fields.names() + features.source.fields))
            progress.warn(
                tr(
                    "The field {old} of {name} is kept as {new}, because the output has another of that name.",
                    old=quoted(original.name()),
                    name=quoted(features.source.name),
                    new=quoted(field.name()),
                )
            )
        fields.append(field)
    for name, kind in features.added_fields.items():
        fields.append(_new_field(name, kind))
    return fields


def _geometry(copy: Copy) -> QgsGeometry:
    geometry = QgsGeometry(copy.original.geometry()) if copy.shape is None else QgsGeometry()
    if copy.shape is not None and not copy.shape.IsEmpty():
        geometry.fromWkb(bytes(copy.shape.ExportToWkb(ogr.wkbNDR)))
    if not geometry.isNull():
        geometry.convertToMultiType()
    return geometry


def _shape_type(features: FeatureCopies, progress: Progress) -> Any:
    kind = features.source.source.wkbType()
    if not features.is_flat:
        return QgsWkbTypes.multiType(kind)
    if QgsWkbTypes.hasZ(kind) or QgsWkbTypes.hasM(kind) or QgsWkbTypes.isCurvedType(kind):
        progress.warn(
            tr(
                "The output is flat and has straight edges: the Z, M and curves of {name} are not kept.",
                name=quoted(features.source.name),
            )
        )
    return QgsWkbTypes.Type.MultiPolygon


def holds_row_number(feature: QgsFeature, position: int) -> bool:
    """Whether a field only repeats the feature's id, as the `fid` of a GeoPackage does."""
    return isinstance(feature[position], int) and feature[position] == feature.id()


def write_copies(path: Path, features: FeatureCopies, progress: Progress) -> None:
    """Write the layer. A GeoPackage's own `fid` is a row number, and is counted anew where features were cut."""
    fields, copies = _fields(features, progress), features.copies
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = VECTOR_DRIVERS[path.suffix.lower()], path.stem
    options.fileEncoding = "UTF-8"
    nested = [position for position, field in enumerate(features.source.source.fields()) if _is_nested(field)]
    if nested:
        names = listing(quoted(fields[position].name()) for position in nested)
        progress.note(tr("These fields hold lists or objects, which are kept as JSON text: {names}.", names=names))
    key = fields.lookupField("fid")
    is_row_number = key >= 0 and all(holds_row_number(copy.original, key) for copy in copies)
    renumber = is_row_number and len({copy.original.id() for copy in copies}) < len(copies)
    if options.driverName == "GPKG":
        row_number = fields[key].name() if is_row_number else _free_name("fid", fields.names())
        options.layerOptions = [f"FID={row_number}", f"GEOMETRY_NAME={_free_name('geom', fields.names())}"]
    long_names = [name for name in fields.names() if len(name.encode()) > _SHAPEFILE_NAME_BYTES]
    if options.driverName == "ESRI Shapefile" and long_names:
        progress.warn(
            tr(
                "A shapefile cuts these field names short: {names}. A GeoPackage keeps them.",
                names=listing(map(quoted, long_names)),
            )
        )
    crs, kind = QgsCoordinateReferenceSystem.fromWkt(features.source.crs), _shape_type(features, progress)
    writer = QgsVectorFileWriter.create(str(path), fields, kind, crs, QgsCoordinateTransformContext(), options)
    try:
        for number, copy in enumerate(progress.each(copies), 1):
            values = [*copy.original.attributes(), *copy.added]
            for position in nested:
                values[position] = _as_json(values[position])
            if renumber:
                values[key] = number
            feature = QgsFeature(fields)
            feature.setAttributes(values)
            feature.setGeometry(_geometry(copy))
            if writer.hasError() != QgsVectorFileWriter.WriterError.NoError or not writer.addFeature(feature):
                raise OSError(writer.errorMessage())
    finally:
        del writer  # closes the file
    _check_complete(path, len(copies))


def _check_complete(path: Path, features: int) -> None:
    """The writer does not tell if its last step fails, as it may on a full disk."""
    store = ogr.Open(str(path))
    if store is None or not store.GetLayerCount() or store.GetLayer(0).GetFeatureCount() != features:
        raise OSError(tr("it ends before its last feature"))
