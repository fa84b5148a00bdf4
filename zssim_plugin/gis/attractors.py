"""The classes of features, or of cells, that a distance-decay surface sums over, each with its weight."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from ..core.arrays import Floats
from ..core.errors import ZssimError
from ..core.limits import MAX_CLASSES, check_memory
from ..core.progress import Progress
from ..core.text import listing, quoted, tr
from ..engine.factors import Decay, distance_decay
from .classes import read_classes
from .distance import Targets, cell_targets, distance_strips, feature_targets
from .grid import Grid
from .landuse import chosen_codes, read_land_classes
from .parsing import ClassList, name_key
from .rasters import Raster
from .tables import Column, Table
from .vectors import Features, check_nearby

WEIGHT = Column("weight", ("weights", "peso", "权重"))
CLASS_WEIGHT_COLUMNS = (Column("class", ("classes", "code", "name", "type")), WEIGHT)


class Attractor(NamedTuple):
    """One class. Its targets are made when they are needed, so that only one class is in memory at a time."""

    weight: float
    targets: Callable[[Progress], Targets]


def _weights(table: Table | None, names: list[str], layer: str, progress: Progress) -> dict[int, float]:
    """The weight of each class that counts, by its position in `names`."""
    if table:
        weights = dict(zip(table.match("class", names), table.numbers("weight")))
    elif len(names) > MAX_CLASSES:
        raise ZssimError(
            tr(
                "The class field of {name} has {count:,} values, and the limit is {limit}. Choose a field of classes, "
                "or none.",
                name=quoted(layer),
                count=len(names),
                limit=MAX_CLASSES,
            )
        )
    else:
        weights = dict.fromkeys(range(len(names)), 1 / len(names))
    if table or len(names) > 1:
        pairs = (f"{quoted(name)} {weights.get(position, 0):g}" for position, name in enumerate(names))
        progress.note(tr("Weights of the classes of {name}: {weights}.", name=quoted(layer), weights=listing(pairs)))
    return {position: weight for position, weight in weights.items() if weight}


def feature_attractors(features: Features, table: Table | None, grid: Grid, progress: Progress) -> list[Attractor]:
    """An attractor for each label. Labels that differ only in letter case or outer spaces are one class."""
    check_nearby(features, grid)
    spellings: dict[str, list[str]] = {}
    for label, _ in Counter(features.labels).most_common():
        spellings.setdefault(name_key(label), []).append(label)
    if len(spellings) > 1 and "" in spellings:
        blank = sum(not name_key(label) for label in features.labels)
        progress.warn(
            tr("{name}: {count:,} features have no class, and were skipped.", name=quoted(features.name), count=blank)
        )
        del spellings[""]
    classes = [spellings[key] for key in sorted(spellings)]
    weights = _weights(table, [labels[0].strip() for labels in classes], features.name, progress)
    return [
        Attractor(weight, partial(feature_targets, features.labelled(classes[k]), grid))
        for k, weight in weights.items()
    ]


def raster_attractors(
    raster: Raster, wanted: ClassList | None, table: Table | None, grid: Grid, progress: Progress
) -> list[Attractor]:
    """An attractor for each weighted class, or one for all the wanted classes together.

    The raster is read on its own grid as well, so that a thin road, or one outside the map, is not lost.
    """
    check_memory(raster.name, 3 * (raster.grid.cells + grid.cells))
    own = read_land_classes(raster, raster.grid, progress.part(0, 0.5))
    aligned = own if raster.grid.matches(grid) else read_classes(raster, grid, progress.part(0.5, 1))

    def targets(codes: list[int], part: Progress) -> Targets:
        present = own.mask(codes, part)
        return cell_targets(present, raster.grid, present if aligned is own else aligned.mask(codes, part), grid, part)

    if table:
        weights = _weights(table, [str(code) for code in own.codes], raster.name, progress)
        return [Attractor(weight, partial(targets, [own.codes[k]])) for k, weight in weights.items()]
    codes = chosen_codes(own, wanted, progress) if wanted else [code for code in own.codes if code]
    if not codes:
        raise ZssimError(
            tr(
                "{name} holds only 0, so there is nothing to measure a distance to. Choose another raster.",
                name=quoted(raster.name),
            )
        )
    progress.note(
        tr("Distances are measured to class {codes} of {name}.", codes=listing(codes), name=quoted(raster.name))
    )
    return [Attractor(1.0, partial(targets, codes))]


def decay_surface(attractors: list[Attractor], beta: float, decay: Decay, grid: Grid, progress: Progress) -> Floats:
    """The sum over the attractors of weight × decayed distance."""
    surface = np.zeros(grid.shape, np.float32)
    for attractor, part in progress.parts(attractors):
        for rows, metres in distance_strips(attractor.targets(part), grid, part):
            surface[rows] += attractor.weight * distance_decay(metres, beta, decay)
    return surface
