"""Turning legends into QGIS renderers, when an output is loaded into the project."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from functools import partial

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsPalettedRasterRenderer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererCategory,
    QgsSingleBandPseudoColorRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QColor

from ..core.legends import Legend
from .timeline import make_playable

_VEIL = 0.6
_alive: deque[QgsProcessingLayerPostProcessorInterface] = deque(maxlen=1000)
"""Python would otherwise collect a post-processor before QGIS calls it."""


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, action: Callable[[QgsMapLayer], None]) -> None:
        super().__init__()
        self._action = action

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._action(layer)
        layer.triggerRepaint()


def on_loading(details: QgsProcessingContext.LayerDetails, action: Callable[[QgsMapLayer], None]) -> None:
    """Have QGIS call `action` in the main thread, once the layer is in the project."""
    _alive.append(_PostProcessor(action))
    details.setPostProcessor(_alive[-1])


def style(layer: QgsMapLayer, legend: Legend, field: str | None, *, shown: bool = True) -> None:
    """Draw a raster with its legend, or a vector layer with the legend of one `field`. Years can be played."""
    if field:
        _style_vector(layer, field, legend)
    else:
        _style_raster(layer, legend)
    if legend.period:
        make_playable(layer, field, *legend.period)
    QTimer.singleShot(0, partial(_tick, layer.id(), shown))  # newer QGIS adds the layer to its panel only afterwards


def _tick(layer_id: str, shown: bool) -> None:
    if node := QgsProject.instance().layerTreeRoot().findLayer(layer_id):
        node.setItemVisibilityChecked(shown)
        node.setExpanded(not shown)  # or the panel may keep a state of its own
        node.setExpanded(shown)


def _style_raster(layer: QgsRasterLayer, legend: Legend) -> None:
    """Draw a raster with exact classes, or with a smooth ramp."""
    entries = [(value, QColor(colour), label) for value, label, colour in legend.entries]
    if legend.veiled and entries[0][0] == 0:
        entries[0][1].setAlphaF(_VEIL)
    if not legend.smooth:
        classes = [QgsPalettedRasterRenderer.Class(*entry) for entry in entries]
        layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))
        return
    low, high = float(legend.entries[0].value), float(legend.entries[-1].value)
    stops = [QgsGradientStop((float(value) - low) / (high - low), colour) for value, colour, _ in entries]
    ramp = QgsColorRampShader(low, high, QgsGradientColorRamp(stops[0].color, stops[-1].color, False, stops[1:-1]))
    ramp.setColorRampItemList([QgsColorRampShader.ColorRampItem(*entry) for entry in entries])
    listed = QgsColorRampLegendNodeSettings()
    listed.setUseContinuousLegend(False)  # which would drop the labels
    ramp.setLegendSettings(listed)
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)


def _style_vector(layer: QgsVectorLayer, field: str, legend: Legend) -> None:
    """Draw features by the value of a field. Earlier entries are bolder, and a lone kind of area is only hatched."""
    categories = []
    for rank, (value, label, colour) in enumerate(legend.entries):
        if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
            symbol = QgsMarkerSymbol.createSimple(
                {"color": colour, "outline_color": "#222222", "size": str(max(4.2 - rank, 2))}
            )
        elif layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
            symbol = QgsLineSymbol.createSimple({"color": colour, "width": "0.35" if rank else "0.7"})
        elif len(legend.entries) == 1:
            symbol = QgsFillSymbol.createSimple(
                {"color": colour, "style": "b_diagonal", "outline_color": colour, "outline_width": "0.4"}
            )
        else:
            symbol = QgsFillSymbol.createSimple(
                {"color": colour, "outline_color": "90,90,90,110", "outline_width": "0.1"}
            )
        categories.append(QgsRendererCategory(value, symbol, label))
    layer.setRenderer(QgsCategorizedSymbolRenderer(field, categories))
