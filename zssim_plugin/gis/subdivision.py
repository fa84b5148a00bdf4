"""The four steps by which Zhang and Long (2015) divide parcels before a run."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from osgeo import ogr

from ..core.arrays import Floats, Mask
from ..core.legends import AMBER, OPEN_LAND, PALE_BLUE, PURPLE, Entry, Legend
from ..core.progress import Progress
from ..core.text import quoted, tr
from .cutting import cut
from .nearness import circles_around, mostly_covered, near_lists
from .outlines import Outlines, line_through
from .parcels import Parcels, geometry_calls, polygons_in
from .vectors import Features, single_parts

WHOLE, ROAD, PLAN, GRID = "none", "road", "plan", "grid"
_OVERSHOOT_METRES = 0.01
_ROUNDING = 1e-9
_SPARSE_CELLS = 10_000


def cut_legend() -> Legend:
    """For the last step that cut each piece."""
    return Legend(
        (
            Entry(WHOLE, tr("Kept whole"), OPEN_LAND),
            Entry(ROAD, tr("Cut by a planned road"), AMBER),
            Entry(PLAN, tr("Cut by a planned parcel"), PURPLE),
            Entry(GRID, tr("Split for its size"), PALE_BLUE),
        )
    )


class Sizes(NamedTuple):
    """What step 4 splits, and into what, in square metres."""

    large: float
    piece: float
    sliver: float


@dataclass(frozen=True)
class Piece:
    """A parcel or a part of one."""

    parent: int
    shape: ogr.Geometry
    cut_by: str = WHOLE
    in_plan: bool = False


def bounding_rectangle(points: Floats) -> tuple[Floats, Floats]:
    """A corner and the two sides of the smallest rectangle around a convex ring. One side lies along an edge."""
    edges = np.diff(points, axis=0)
    angles = np.unique(np.arctan2(edges[:, 1], edges[:, 0]) % (np.pi / 2))
    frames = np.array([[np.cos(angles), np.sin(angles)], [-np.sin(angles), np.cos(angles)]]).transpose(2, 0, 1)
    batches = np.array_split(frames, len(frames) // 256 + 1)
    spans = np.vstack([np.ptp(batch @ points.T, axis=2) for batch in batches])
    areas = spans.prod(axis=1)
    best = int(np.argmax(areas <= areas.min() * (1 + _ROUNDING)))
    return (frames[best] @ points.T).min(axis=1) @ frames[best], frames[best] * spans[best][:, None]


def grid_lines(polygon: ogr.Geometry, metric: Floats, piece: float, progress: Progress) -> list[ogr.Geometry]:
    """The inner lines of t × t cells over the smallest rectangle around a polygon, with t = √(its area ÷ piece)."""
    hull = Outlines.of([polygon.ConvexHull()], progress).points
    corner, sides = bounding_rectangle((hull - hull[0]) @ metric)
    cells = math.floor(math.sqrt(abs(np.linalg.det(sides)) / piece) + 0.5 + _ROUNDING)
    ends = np.array([[(step / cells, -0.01), (step / cells, 1.01)] for step in range(1, cells)]).reshape(-1, 2, 2)
    ends = hull[0] + (corner + np.vstack([ends, ends[:, :, ::-1]]) @ sides) @ np.linalg.inv(metric)
    lines = [line_through(pair) for pair in ends]
    if cells**2 > _SPARSE_CELLS + 4 * polygon.GetArea() * abs(np.linalg.det(metric)) / piece:
        nearby = polygon.Buffer(1 / np.abs(metric).max(), 1)  # a river or a verge: nearly all the cells are empty
        clipped = (line.Intersection(nearby) for line in progress.still().each(lines))
        return [part for line in clipped for part in single_parts(line) if part.GetDimension() == 1]
    return lines


def _blades(features: Features, parcels: Parcels, progress: Progress) -> Outlines:
    """The lines and boundaries of a layer. Lines overshoot a little, so one snapped to a boundary crosses it."""
    paths = Outlines.of((shape for shape in features.shapes if shape.GetDimension()), progress)
    points, first, last = paths.points.copy(), paths.starts[:-1], paths.starts[1:] - 1
    is_open = (points[first] != points[last]).any(axis=1)
    overshoot = _OVERSHOOT_METRES * parcels.frame.step_x / parcels.frame.cell_width
    for ends, inwards in ((first[is_open], 1), (last[is_open], -1)):
        steps = paths.points[ends] - paths.points[ends + inwards]
        points[ends] += overshoot * steps / np.maximum(np.hypot(*steps.T), 1e-300)[:, None]
    return replace(paths, points=points).chains()


def _cut_along(
    pieces: list[Piece], features: Features, step: str, parcels: Parcels, narrowest: float, progress: Progress
) -> list[Piece]:
    """Steps 1 and 2. A strip that is on average no wider than `narrowest` stays with its neighbour."""
    blades = _blades(features, parcels, progress)
    lines = [line_through(blades.path(position)) for position in range(len(blades.owners))]
    near = near_lists(circles_around(piece.shape for piece in pieces), circles_around(lines), progress.part(0, 0.1))
    result, crossed = [], 0
    for position, piece in enumerate(progress.part(0.1, 1).each(pieces)):
        parts: list[ogr.Geometry] = []
        if position in near:
            prepared = piece.shape.CreatePreparedGeometry()
            if touching := [lines[k] for k in near[position] if prepared.Intersects(lines[k])]:
                metric = parcels.metric(piece.shape)
                parts = cut(piece.shape, touching, metric, lambda area, edge: 2 * area <= narrowest * edge, progress)
        if len(parts) > 1 and len(parts) > len(polygons_in(piece.shape)):
            result += [Piece(piece.parent, part, step) for part in parts]
            crossed += 1
        else:
            result.append(piece)
    if crossed:
        progress.note(
            tr(
                "{name} cut {crossed:,} parcels into {pieces:,} pieces.",
                name=quoted(features.name),
                crossed=crossed,
                pieces=len(result) - len(pieces) + crossed,
            )
        )
    else:
        progress.warn(tr("{name} cuts no parcel in two. Check that it is the right layer.", name=quoted(features.name)))
    return result


def _split(piece: Piece, parcels: Parcels, sizes: Sizes, progress: Progress) -> list[Piece]:
    """Step 4. Each part of a multi-part parcel has a rectangle of its own, which follows its direction."""
    share = piece.shape.GetArea() / parcels.shapes[piece.parent].GetArea()
    if share * parcels.areas[piece.parent] < sizes.large * (1 - _ROUNDING):
        return [piece]
    polygons, parts = polygons_in(piece.shape), []
    for polygon in polygons:
        metric = parcels.metric(polygon)
        if lines := grid_lines(polygon, metric, sizes.piece, progress):
            parts += cut(polygon, lines, metric, lambda area, _: area <= sizes.sliver * (1 + _ROUNDING), progress)
        else:
            parts.append(polygon)
    return [replace(piece, shape=part, cut_by=GRID) for part in parts] if len(parts) > 1 else [piece]


def subdivide(
    parcels: Parcels,
    splittable: Mask,
    roads: Features | None,
    plan: Features | None,
    sizes: Sizes,
    narrowest: float,
    progress: Progress,
) -> list[Piece]:
    """The pieces of every feature, in the order of the layer. Step 3 is to leave all other boundaries as they are."""
    pieces = [Piece(parent, parcels.shapes[parent]) for parent in np.flatnonzero(parcels.usable).tolist()]
    with geometry_calls(parcels.name):
        if roads:
            pieces = _cut_along(pieces, roads, ROAD, parcels, narrowest, progress.part(0, 0.1))
        if plan:
            pieces = _cut_along(pieces, plan, PLAN, parcels, narrowest, progress.part(0.1, 0.2))
            polygons: Sequence[ogr.Geometry] = [shape for shape in plan.shapes if shape.GetDimension() == 2]
            covered = mostly_covered([piece.shape for piece in pieces], polygons, progress.part(0.2, 0.25))
            pieces = [replace(piece, in_plan=is_covered) for piece, is_covered in zip(pieces, covered.tolist())]
        pieces = [
            part
            for piece in progress.part(0.25, 1).each(pieces)
            for part in (_split(piece, parcels, sizes, progress) if splittable[piece.parent] else [piece])
        ]
    pieces += [Piece(parent, parcels.shapes[parent]) for parent in np.flatnonzero(~parcels.usable).tolist()]
    return sorted(pieces, key=lambda piece: piece.parent)
