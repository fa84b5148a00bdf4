"""From layers to what calibration works on."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..calibration.features import Place
from ..core.arrays import Floats, Mask
from ..core.errors import gather_each
from ..core.progress import Progress
from ..core.text import quoted, tr
from .grid import Grid
from .landuse import LandUse
from .parsing import name_key
from .rasters import Raster
from .values import read_values


def distinct_names(names: Sequence[str]) -> list[str]:
    """Layer names, with a number after each repeat: in a graphical model, every layer may be called OUTPUT."""
    keys = [name_key(name) for name in names]
    return [f"{name} #{keys[:k].count(keys[k]) + 1}" if keys[k] in keys[:k] else name for k, name in enumerate(names)]


def read_factors(
    rasters: Sequence[Raster], grid: Grid, study_area: Mask, progress: Progress
) -> list[tuple[str, Floats]]:
    """Each factor's name and values, in its own units."""
    return gather_each(
        lambda job: (job[0].name, read_values(job[0], grid, job[1], study_area)), progress.parts(rasters)
    )


def informative(factors: Sequence[tuple[str, Floats]], study_area: Mask, progress: Progress) -> dict[str, Floats]:
    """The factors by name, without those that are constant or that repeat another."""
    kept: dict[str, Floats] = {}
    for name, (_, values) in zip(distinct_names([name for name, _ in factors]), factors):
        progress.check()
        inside = values[study_area]
        twin = next((other for other in kept if np.array_equal(kept[other][study_area], inside, equal_nan=True)), None)
        if not np.fmin.reduce(inside) < np.fmax.reduce(inside):
            progress.warn(
                tr(
                    "The factor {name} is constant, so it says nothing about growth and is left out. If its NoData "
                    "means 0, fill it.",
                    name=quoted(name),
                )
            )
        elif twin is not None:
            progress.warn(
                tr("The factor {name} is identical to {twin}, and is left out.", name=quoted(name), twin=quoted(twin))
            )
        else:
            kept[name] = values
    return kept


def place_of(land: LandUse, excluded: Mask | None, factors: Mapping[str, Floats], grid: Grid) -> Place:
    """A land-use map with all that lies on it."""
    codes = land.classes.codes
    return Place(
        land.urban,
        land.valid,
        excluded,
        land.classes.numbered(codes),
        tuple(codes),
        land.urban_codes,
        grid.cell_size,
        factors,
    )
