"""Parameters of the tools that simulate, measure and cost urban forms."""

from __future__ import annotations

import os
import re
from itertools import islice
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsProcessing,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterPoint,
    QgsReferencedGeometry,
    QgsReferencedPointXY,
)

from ..core.arrays import Mask
from ..core.errors import ZssimError
from ..core.progress import Progress
from ..core.text import quoted, tr
from ..gis.crs import crs_name, same_crs, transform
from ..gis.grid import Grid
from ..measures.form import Place, centroid
from .layers import Vector, known_layer, wkt_of
from .parameters import Parameter, Switch, advanced, as_text, optional
from .sources import VectorInput

if TYPE_CHECKING:
    from .tool import Tool

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
_NUMBER = r"\s*([-+]?[0-9]*\.?[0-9]+(?:[eE][-+]?[0-9]+)?)\s*"
_POINT = re.compile(rf"\s*\(?{_NUMBER}[,; ]{_NUMBER}\)?\s*(?:\[(.*)\])?\s*")


class _Typed(NamedTuple):
    x: float
    y: float
    crs: str


def _vector(parameter: Parameter[Any], raw: Any, tool: Tool) -> Vector:
    """Open a layer that was given to a parameter of another kind."""
    source = VectorInput(parameter.label, parameter.help)
    source.name = parameter.name
    return source.convert(raw, tool)


class Point(Parameter[Place]):
    """A place on the map: clicked, typed, or a layer of one feature. Bare coordinates are in the CRS of the map."""

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterPoint(self.name, self.label)

    def _parse(self, raw: Any, tool: Tool) -> _Typed:
        if known_layer(raw, tool.context) or os.path.isfile(str(raw).partition("|")[0]):
            vector = _vector(self, raw, tool)
            shapes = [feature.geometry() for feature in islice(vector.each(), 2)]
            if len(shapes) != 1 or shapes[0].isEmpty():
                raise ZssimError(
                    tr(
                        "{where}: {name} does not hold exactly one point. Filter it, or click the centre on the map.",
                        where=self.title,
                        name=quoted(vector.name),
                    )
                )
            return self._parse(shapes[0], tool)._replace(crs=vector.crs)
        if isinstance(raw, (QgsPointXY, QgsGeometry)):
            point = raw.centroid().vertexAt(0) if isinstance(raw, QgsGeometry) else raw
            has_crs = isinstance(raw, (QgsReferencedPointXY, QgsReferencedGeometry))
            return _Typed(point.x(), point.y(), wkt_of(raw.crs()) if has_crs else "")
        if match := _POINT.fullmatch(as_text(raw)):
            crs = QgsCoordinateReferenceSystem(match[3] or "")
            if crs.isValid() or not match[3]:
                return _Typed(float(match[1]), float(match[2]), wkt_of(crs))
        raise ZssimError(
            tr(
                "{where}: {text} is not a point. Click it on the map, or write x,y and its CRS, as in -3.70,40.42 "
                "[EPSG:4326].",
                where=self.title,
                text=quoted(raw),
            )
        )

    def convert(self, raw: Any, tool: Tool) -> Place:
        (x, y, crs), grid = self._parse(raw, tool), tool.grid
        if crs and grid.crs and not same_crs(crs, grid.crs):
            x, y = transform(np.array([x]), np.array([y]), crs, grid.crs)[:, 0]
        west, south, east, north = grid.bounds
        if not (west <= x <= east and south <= y <= north):
            raise ZssimError(
                tr(
                    "{where}: {text} lies outside the map, which runs from {west:.8g},{south:.8g} to "
                    "{east:.8g},{north:.8g} in {crs}. Click a point on the map, or check its CRS.",
                    where=self.title,
                    text=quoted(as_text(raw)),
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
    return optional(Point(tr("City centre"), help_text))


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
