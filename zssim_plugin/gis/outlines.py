"""The vertices of many shapes in one array, so that they can be measured without a call for each."""

from __future__ import annotations

import struct
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from osgeo import ogr

from ..core.arrays import Array, Floats, Mask
from ..core.progress import Progress
from .grid import Grid

_POINTS_AT_ONCE = 100_000
_CHAIN = 48


def line_through(points: Floats) -> ogr.Geometry:
    """The line through two or more points."""
    return ogr.CreateGeometryFromWkb(struct.pack("<BII", 1, ogr.wkbLineString, len(points)) + points.tobytes())


def collection(kind: int, parts: Iterable[ogr.Geometry]) -> ogr.Geometry:
    """A multi-part geometry of copies of the parts."""
    whole = ogr.Geometry(kind)
    for part in parts:
        whole.AddGeometry(part)
    return whole


@dataclass(frozen=True)
class Outlines:
    """Paths: the rings of polygons, lines, and points as lines of no length."""

    points: Floats
    starts: Array
    """Where each path begins in `points`, and lastly where they end."""
    owners: Array
    """The position of each path's shape."""
    is_hole: Mask

    @classmethod
    def of(cls, shapes: Iterable[ogr.Geometry | None], progress: Progress) -> Outlines:
        """The paths of flat, linear shapes."""
        paths: list[tuple[bytes, int, bool]] = []

        def walk(wkb: bytes, at: int, owner: int) -> int:
            kind, size = struct.unpack_from("<II", wkb, at + 1)
            if kind == ogr.wkbPoint:
                paths.append((wkb[at + 5 : at + 21] * 2, owner, False))
                return at + 21
            at += 5 if kind == ogr.wkbLineString else 9
            for part in range(1 if kind == ogr.wkbLineString else size):
                if kind > ogr.wkbPolygon:
                    at = walk(wkb, at, owner)
                elif length := 16 * struct.unpack_from("<I", wkb, at)[0]:
                    paths.append((wkb[at + 4 : at + 4 + length] * (2 if length == 16 else 1), owner, part > 0))
                    at += 4 + length
                else:
                    at += 4
            return at

        for owner, shape in enumerate(shapes):
            progress.check()
            if shape is not None:
                walk(bytes(shape.ExportToWkb(ogr.wkbNDR)), 0, owner)
        return cls(
            np.frombuffer(b"".join(path[0] for path in paths), "<f8").reshape(-1, 2),
            np.cumsum([0, *(len(path[0]) // 16 for path in paths)]),
            np.array([path[1] for path in paths], int),
            np.array([path[2] for path in paths], bool),
        )

    def on_ground(self, grid: Grid, progress: Progress) -> Outlines:
        """The same paths on the grid's plane in metres."""
        batches = np.array_split(self.points, len(self.points) // _POINTS_AT_ONCE + 1)
        return replace(self, points=np.vstack([grid.to_ground(*batch.T) for batch in progress.each(batches)]))

    @cached_property
    def path_of(self) -> Array:
        """The path that each point is on."""
        return np.repeat(np.arange(len(self.owners)), np.diff(self.starts))

    @property
    def edges(self) -> Array:
        """The position of the first point of each edge. The second comes after it."""
        return np.flatnonzero(self.path_of[1:] == self.path_of[:-1])

    def path(self, position: int) -> Floats:
        """The points of one path."""
        return self.points[self.starts[position] : self.starts[position + 1]]

    def areas_and_centroids(self, shapes: int) -> tuple[Floats, Floats]:
        """For polygons. A shape with no paths has the area 0 and no centroid."""
        edges, origins = self.edges, self.points[self.starts[:-1]]
        ring = self.path_of[edges]
        first, second = self.points[edges] - origins[ring], self.points[edges + 1] - origins[ring]
        triangles = (first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]) / 2
        triangles *= (np.sign(np.bincount(ring, triangles)) * np.where(self.is_hole, -1, 1))[ring]
        areas = np.bincount(self.owners[ring], triangles, shapes)
        middles = origins[ring] + (first + second) / 3
        moments = np.column_stack([np.bincount(self.owners[ring], triangles * axis, shapes) for axis in middles.T])
        return areas, moments / np.where(areas > 0, areas, np.nan)[:, None]

    def chains(self) -> Outlines:
        """The paths broken into short runs of edges, so that a vast outline costs only where it is near."""
        runs = -(-(np.diff(self.starts) - 1) // _CHAIN)
        path = np.repeat(np.arange(len(runs)), runs)
        first = self.starts[path] + _CHAIN * counting(runs)
        sizes = np.minimum(_CHAIN + 1, self.starts[path + 1] - first)
        points = self.points[np.repeat(first, sizes) + counting(sizes)]
        return Outlines(points, np.append(0, np.cumsum(sizes)), self.owners[path], self.is_hole[path])

    def circles(self) -> Floats:
        """The x, y and radius of a circle around each path."""
        first = self.starts[:-1]
        centres = (np.minimum.reduceat(self.points, first) + np.maximum.reduceat(self.points, first)) / 2
        reach = np.hypot(*(self.points - centres[self.path_of]).T)
        return np.column_stack([centres, np.maximum.reduceat(reach, first)])


def counting(sizes: Array) -> Array:
    """0, 1, 2 … up to each size in turn."""
    return np.arange(sizes.sum()) - np.repeat(np.cumsum(sizes) - sizes, sizes)
