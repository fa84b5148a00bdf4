"""From QGIS layers to what the reader takes, with the settings that the user made on each layer."""

from __future__ import annotations

import math
import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsColorRampShader,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsPalettedRasterRenderer,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsSingleBandPseudoColorRenderer,
    QgsVectorLayer,
)

from ..core.errors import ZssimError
from ..core.progress import Progress
from ..core.text import quoted, tr
from ..gis.crs import is_placed
from ..gis.grid import Bounds, Grid
from ..gis.rasters import LayerSettings, Raster, open_raster, web_layer_error
from ..gis.tables import find_name
from ..gis.vectors import Features, check_shapefile, read_features
from .parameters import as_text


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    """A CRS as the reader holds it: empty unless it ties the layer to the Earth."""
    wkt = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED) if crs.isValid() else ""
    return wkt if is_placed(wkt) else ""


def known_layer(raw: Any, context: QgsProcessingContext) -> QgsMapLayer | None:
    """The layer that a value stands for, if it is a layer, or the id, name or source of one that is loaded."""
    if isinstance(raw, QgsMapLayer):
        return raw
    layer = QgsProcessingUtils.mapLayerFromString(str(raw), context, False)
    in_project = (
        layer is not None and context.project() is not None and context.project().mapLayer(layer.id()) is not None
    )
    return layer if in_project or not os.path.isfile(str(raw)) else None  # a bare file has no settings to honour


def file_of(layer: QgsMapLayer) -> str:
    """The path behind a layer, or an empty text."""
    return str(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path") or "")


def raster_from(raw: Any, context: QgsProcessingContext, band: int | None) -> Raster:
    """Open a raster layer or file. Without `band`, a layer gives the one band that it shows, and a file its first."""
    layer = known_layer(raw, context)
    if layer is None:
        path = str(raw)
        name = path.rpartition(":")[2] if path.startswith("GPKG:") else Path(path).stem
        return open_raster(path, name, band or 1)
    if not isinstance(layer, QgsRasterLayer):
        raise ZssimError(
            tr(
                "{name} is not a raster. Choose a raster, or make one with Raster ▸ Conversion ▸ Rasterize.",
                name=quoted(layer.name()),
            )
        )
    if layer.providerType() != "gdal":
        raise web_layer_error(layer.name())
    if not layer.isValid():
        return open_raster(layer.source(), layer.name())  # which says what is wrong with the file
    shown = layer.renderer().usesBands() if layer.renderer() else []
    band = band or (shown[0] if len(shown) == 1 else 1)
    return open_raster(layer.source(), layer.name(), band, _settings(layer, min(band, layer.bandCount())))


def _settings(layer: QgsRasterLayer, band: int) -> LayerSettings:
    provider = layer.dataProvider()
    ranges = tuple(
        (-math.inf if math.isnan(span.min()) else span.min(), math.inf if math.isnan(span.max()) else span.max())
        for span in provider.userNoDataValues(band)
        if not (math.isnan(span.min()) and math.isnan(span.max()))
    )
    classes = [entry for entry in _styled_classes(layer) if float(entry.value).is_integer()]
    return LayerSettings(
        crs="" if layer.crs() == provider.crs() else wkt_of(layer.crs()),
        nodata_ranges=ranges,
        use_file_nodata=provider.useSourceNoDataValue(band) or not provider.sourceHasNoDataValue(band),
        class_names={int(entry.value): entry.label for entry in classes if entry.label not in ("", f"{entry.value:g}")},
        class_colours={int(entry.value): entry.color.name() for entry in classes},
    )


def _styled_classes(layer: QgsRasterLayer) -> list[Any]:
    """The value, colour and label of each class, if the layer is drawn by exact values."""
    renderer = layer.renderer()
    if isinstance(renderer, QgsPalettedRasterRenderer):
        return list(renderer.classes())
    if isinstance(renderer, QgsSingleBandPseudoColorRenderer) and renderer.shader():
        ramp = renderer.shader().rasterShaderFunction()
        if isinstance(ramp, QgsColorRampShader) and ramp.colorRampType() == QgsColorRampShader.Type.Exact:
            return list(ramp.colorRampItemList())
    return []


def typed_raster(text: str, where: str, context: QgsProcessingContext) -> Any:
    """What a cell of a table stands for: a path, the id of a layer, or the name of a raster in the project."""
    project = context.project()
    layers = [layer for layer in project.mapLayers().values() if isinstance(layer, QgsRasterLayer)] if project else []
    is_path = os.path.exists(text) or text.startswith(("GPKG:", "vrt://", "/vsi"))
    if is_path or not layers or context.getMapLayer(text) is not None:
        return text
    return layers[find_name(text, [layer.name() for layer in layers], where)]


@dataclass(frozen=True)
class Vector:
    """The features of a layer, after its filter and selection. They may be read in the worker thread."""

    name: str
    crs: str
    source: QgsProcessingFeatureSource
    path: str
    address: str
    """What names the layer on the command line."""

    @property
    def fields(self) -> list[str]:
        """The names of the fields."""
        return list(self.source.fields().names())

    @property
    def bounds(self) -> Bounds:
        """The extent, in the layer's own CRS."""
        extent = self.source.sourceExtent()
        return extent.xMinimum(), extent.yMinimum(), extent.xMaximum(), extent.yMaximum()

    def each(self) -> Iterator[QgsFeature]:
        """Every feature, the invalid ones too: the reader repairs them."""
        return iter(
            self.source.getFeatures(QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)
        )

    def read(self, grid: Grid, progress: Progress, class_field: str | None = None) -> Features:
        """The features in the CRS of the grid, labelled with their value in a field."""
        records = (
            (bytes(row.geometry().asWkb()), as_text(row[class_field]) if class_field else "") for row in self.each()
        )
        return read_features(self.name, self.crs, records, grid, progress)


def vector_from(
    layer: QgsVectorLayer | None, source: QgsProcessingFeatureSource | None, raw: Any, title: str
) -> Vector:
    """Wrap what Processing made of a feature-source parameter."""
    if layer is None or source is None or not layer.isValid():
        raise ZssimError(
            tr(
                "{parameter}: {name} cannot be opened as a vector layer or table. It may be missing, damaged or of "
                "another kind. Check the path, or export it anew.",
                parameter=title,
                name=quoted(raw.name() if isinstance(raw, QgsMapLayer) else raw, 200),
            )
        )
    path = file_of(layer)
    check_shapefile(path, layer.name())
    return Vector(layer.name(), wkt_of(layer.crs()), source, path, layer.source() if path else layer.name())
