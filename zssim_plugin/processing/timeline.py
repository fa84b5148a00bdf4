"""Making a layer of years play in the Temporal Controller."""

from __future__ import annotations

from qgis import utils
from qgis.core import (
    Qgis,
    QgsDateTimeRange,
    QgsInterval,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsRasterTransparency,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QDateTime, Qt

from ..core.limits import LAST_YEAR

_FOLLOWS_CLOCK = "zssim/follows_clock"
_SHORT_YEAR_DAYS = 365.15
"""Counted from the year 1 in years this short, every year up to 3900 falls inside itself."""


def _new_year(year: int) -> QDateTime:
    return QDateTime.fromString(f"{year:04}-01-01T00:00:00Z", Qt.DateFormat.ISODate)


def make_playable(layer: QgsMapLayer, field: str | None, start: int, end: int) -> None:
    """Let each cell or feature appear in its year, and set the controller to those years unless it is in use."""
    properties, span = layer.temporalProperties(), QgsDateTimeRange(_new_year(start), _new_year(end + 1), True, False)
    mode = getattr(Qgis.RasterTemporalMode, "RepresentsTemporalValues", None)
    if field:
        properties.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions)
        properties.setStartExpression(f'make_date(if("{field}" > 0, "{field}", {LAST_YEAR}), 7, 1)')
        properties.setEndExpression(f"make_date({LAST_YEAR}, 12, 31)")
    elif mode is not None:
        properties.setMode(mode)
        properties.setBandNumber(1)
        properties.setTemporalRepresentationOffset(_new_year(1))
        properties.setTemporalRepresentationScale(QgsInterval(_SHORT_YEAR_DAYS, QgsUnitTypes.TemporalUnit.TemporalDays))
    else:  # before QGIS 3.38 a raster's values cannot be times, so `follow_clock` hides the later years
        properties.setMode(Qgis.RasterTemporalMode.FixedTemporalRange)
        properties.setFixedTemporalRange(span)
        layer.setCustomProperty(_FOLLOWS_CLOCK, True)
    properties.setIsActive(True)
    canvas = utils.iface.mapCanvas() if utils.iface else None
    controller = canvas.temporalController() if canvas else None
    if canvas and controller and canvas.temporalRange().isInfinite():
        settings, years = QgsProject.instance().timeSettings(), QgsUnitTypes.TemporalUnit.TemporalYears
        settings.setTimeStepUnit(years)
        settings.setTimeStep(1)
        settings.setIsTemporalRangeCumulative(True)
        settings.setTemporalRange(span)
        controller.setTemporalExtents(span)
        controller.setFrameDuration(QgsInterval(1, years))
        controller.setTemporalRangeCumulative(True)
        canvas.setTemporalRange(QgsDateTimeRange(QDateTime(), QDateTime()))  # those calls moved it to the first frame


def follow_clock(shown: QgsDateTimeRange) -> None:
    """In the rasters that QGIS cannot play itself, hide what is not built on by the end of the time shown."""
    hidden = []
    if shown.end().isValid():
        for low, high in ((0, 0), (shown.end().addSecs(-1).date().year() + 1, LAST_YEAR)):
            hidden.append(QgsRasterTransparency.TransparentSingleValuePixel())
            hidden[-1].min, hidden[-1].max, hidden[-1].percentTransparent = low, high, 100
    for layer in QgsProject.instance().mapLayers().values():
        if isinstance(layer, QgsRasterLayer) and layer.customProperty(_FOLLOWS_CLOCK) and layer.renderer():
            transparency = QgsRasterTransparency()
            transparency.setTransparentSingleValuePixelList(hidden if layer.temporalProperties().isActive() else [])
            layer.renderer().setRasterTransparency(transparency)
            layer.triggerRepaint()
