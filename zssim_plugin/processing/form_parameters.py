"""Parameters of the tools that simulate, measure and cost urban forms."""

from __future__ import annotations

import os
from itertools import islice
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessing, QgsReferencedPointXY

from ..core.arrays import Mask
from ..core.errors import ZssimError
from ..core.progress import Progress
from ..core.text import quoted, tr
from ..gis.crs import crs_name
from ..gis.grid import Grid
from ..measures.form import Place, centroid
from .layers import known_layer
from .map_point import MapPoint
from .parameters import Parameter, Switch, advanced, optional
from .sources import VectorInput

if TYPE_CHECKING:
    from .tool import Tool

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine


class _Centre(MapPoint):
    """A point as a row and a column of the grid. A script may also give a layer of one feature."""

    def _only_point(self, raw: Any, tool: Tool) -> QgsReferencedPointXY:
        source = VectorInput(self.label, self.help)
        source.name = self.name
        vector = source.convert(raw, tool)
        shapes = [feature.geometry() for feature in islice(vector.each(), 2)]
        if len(shapes) != 1 or shapes[0].isEmpty():
            raise ZssimError(
                tr(
                    "{where}: {name} does not hold exactly one point. Filter it, or click the centre on the map.",
                    where=self.title,
                    name=quoted(vector.name),
                )
            )
        return QgsReferencedPointXY(shapes[0].centroid().asPoint(), QgsCoordinateReferenceSystem(vector.crs))

    def convert(self, raw: Any, tool: Tool) -> Place:
        is_layer = known_layer(raw, tool.context) or os.path.isfile(str(raw).partition("|")[0])
        (x, y), grid = super().convert(self._only_point(raw, tool) if is_layer else raw, tool), tool.grid
        west, south, east, north = grid.bounds
        if not (west <= x <= east and south <= y <= north):
            raise ZssimError(
                tr(
                    "{where}: {x:.8g},{y:.8g} lies outside the map, which runs from {west:.8g},{south:.8g} to "
                    "{east:.8g},{north:.8g} in {crs}. Click a point on the map, or check its CRS.",
                    where=self.title,
                    x=x,
                    y=y,
                    west=west,
                    south=south,
                    east=east,
                    north=north,
                    crs=crs_name(grid.crs),
                )
            )
        return (north - y) / grid.step_y - 0.5, (x - west) / grid.step_x - 0.5

    def arguments(self, tool: Tool) -> list[str]:
        place = self.__get__(tool)
        return [_coordinates(place, tool.grid)] if place else []


def centre() -> Parameter[Place | None]:
    """CENTRE"""
    help_text = tr(
        "The point that the radial dimensions are measured from. If it is empty, that is the centroid of the urban "
        "land, which is a poor centre for a region of several towns."
    )
    return optional(_Centre(tr("City centre"), help_text))


def centre_or_centroid(given: Place | None, name: str, urban: Mask, grid: Grid, progress: Progress) -> Place:
    """The value of CENTRE, or what stands in for it."""
    if given:
        return given
    place = centroid(urban)
    progress.note(
        tr("The centre is the urban centroid of {name}: {point}.", name=quoted(name), point=_coordinates(place, grid))
    )
    return place


def _coordinates(place: Place, grid: Grid) -> str:
    return "{:.12g},{:.12g}".format(*grid.centres(*np.array(place)))


def diagonal() -> Parameter[bool]:
    """DIAGONAL"""
    help_text = tr("Untick it to join cells into a patch only where they share a side. That gives more patches.")
    return advanced(Switch(tr("Cells that touch at a corner are one patch"), help_text, True))
