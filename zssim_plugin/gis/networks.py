"""A transport network whose links open and close in given years."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from osgeo import ogr

from ..core.arrays import Floats, Mask
from ..core.errors import gather_each
from ..core.progress import Progress
from ..core.text import listing, quoted, tr
from ..engine.land_uses import Network
from .distance import distances, feature_targets
from .grid import Grid
from .parsing import parse_year, tidy
from .vectors import Features


class Road(NamedTuple):
    """A link that serves the steps after the year in which it opens, up to the year in which it closes."""

    shape: ogr.Geometry
    opened: float = -math.inf
    closed: float = math.inf


def labelled_years(features: Features, field: str, empty: float) -> list[float]:
    """The year in each feature's label. An empty one, or 0, stands for `empty`."""
    where = tr("{name}, field {field}", name=quoted(features.name), field=quoted(field))
    labels = sorted({label for label in features.labels if tidy(label)})
    gather_each(partial(parse_year, where=where), labels[:5])  # the wrong field would give a message for each feature
    years = {label: parse_year(label, where) for label in labels}
    return [years.get(label) or empty for label in features.labels]


def dated_networks(
    roads: Sequence[Road], grid: Grid, period: tuple[int, int], progress: Progress
) -> dict[int, Network]:
    """The network at the start, and after each year in which it changes."""
    start, end = period
    dates = sorted({int(year) for road in roads for year in (road.opened, road.closed) if math.isfinite(year)})
    if late := [year for year in dates if year >= end]:
        progress.warn(
            tr(
                "Changes to the roads dated {years} govern only later steps, so they are outside the run to {end} "
                "and have no effect.",
                years=listing(late, 10),
                end=end,
            )
        )
    networks: dict[int, Network] = {}
    for year in [start, *(year for year in dates if start < year < end)] if roads else ():
        shapes = tuple(road.shape for road in roads if road.opened <= year < road.closed)
        networks[year] = partial(_metres, Features("", shapes, ()), grid)
        if shapes:
            progress.note(tr("After {year}, the network has {count:,} links.", year=year, count=len(shapes)))
        else:
            progress.warn(
                tr("After {year} no road is open, so all land is equally accessible until one is.", year=year)
            )
    return networks


def halving_distance(metres: Floats | None, study_area: Mask) -> float:
    """The default δ: the mean distance to the network, in whole kilometres and at least one.

    A sparse layer leaves out the lesser roads, so the distance to it says less about access. Rounding keeps δ the same
    for scenarios that differ by a link or two.
    """
    mean = 0.0 if metres is None else float(metres.mean(where=study_area, dtype=float))
    return 1000.0 * max(1, round(mean / 1000))


def _metres(roads: Features, grid: Grid, progress: Progress) -> Floats | None:
    return distances(feature_targets(roads, grid, progress), grid, progress) if roads.shapes else None
