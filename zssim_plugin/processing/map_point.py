"""A parameter for one point on the map."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from qgis.core import QgsGeometry, QgsProcessingParameterDefinition, QgsProcessingParameterPoint

from ..core.errors import ZssimError
from ..core.text import quoted, tr
from ..gis.vectors import check_nearby, read_features
from .layers import wkt_of
from .parameters import Parameter

if TYPE_CHECKING:
    from .tool import Tool


class MapPoint(Parameter[tuple[float, float]]):
    """A point, in the CRS of the tool's grid. Coordinates that name no CRS are taken to be in that one."""

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterPoint(self.name, self.label)

    def convert(self, raw: Any, tool: Tool) -> tuple[float, float]:
        values = {self.name: raw}
        point = tool.algorithm.parameterAsPoint(values, self.name, tool.context)
        if not self.define().checkValueIsAcceptable(raw) or not math.isfinite(point.x() + point.y()):
            raise ZssimError(
                tr(
                    "{where}: {text} is not a point. Pick it on the map, or write it as 440300,4474200 [EPSG:25830].",
                    where=self.title,
                    text=quoted(raw),
                )
            )
        names_crs = "[" in raw if isinstance(raw, str) else hasattr(raw, "crs")
        crs = wkt_of(tool.algorithm.parameterAsPointCrs(values, self.name, tool.context)) if names_crs else ""
        record = bytes(QgsGeometry.fromPointXY(point).asWkb()), ""
        grid = tool.grid
        found = read_features(self.title, crs if crs and grid.crs else grid.crs, [record], grid, tool.progress.muted())
        check_nearby(found, grid)
        return found.shapes[0].GetX(), found.shapes[0].GetY()
