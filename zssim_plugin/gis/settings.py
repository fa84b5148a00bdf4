"""The settings of a growth run as they stand in one year, and the engine's rules that are read from them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

from ..core.arrays import Floats, Mask, union
from ..core.errors import gather, gather_both
from ..core.progress import Progress
from ..core.text import quoted, tr
from ..engine.growth import Stages
from ..engine.neighbourhood import Shape, Window
from ..engine.pool import Rules
from .grid import Grid
from .landuse import LandUse, excluded_by_class
from .parsing import ClassList
from .rasters import Raster
from .values import Weighted, read_exclusion, weighted_sum

NAMED_FACTORS = ("ROADS", "CENTRES", "TERRAIN", "PLAN")


@dataclass(frozen=True)
class Factor:
    """A term of the weighted sum."""

    name: str
    """One of `NAMED_FACTORS`, or the name of a further layer."""
    raster: Raster | None
    weight: float
    is_further: bool = False
    role: str = ""
    """Its name in a model file, if one is used."""
    limits: tuple[float, float] | None = None


@dataclass(frozen=True)
class Settings:
    """All that a dated change can alter, but for the demand."""

    factors: tuple[Factor, ...]
    neighbourhood_weight: float
    radius: int
    shape: Shape
    alpha: float
    excluded: Raster | None
    excluded_classes: ClassList | None


def read_excluded(
    land: LandUse, raster: Raster | None, classes: ClassList | None, grid: Grid, progress: Progress
) -> Mask | None:
    """The land that a raster or a list of classes forbids."""
    steps = [lambda: read_exclusion(raster, grid, progress)] if raster else []
    steps += [lambda: excluded_by_class(land.classes, classes, progress)] if classes else []
    return union(*gather(steps))


def log_weights(settings: Settings, year: int, progress: Progress) -> None:
    """Say which weight goes with which layer."""
    window = Window(settings.radius, settings.shape)
    lines = [
        tr("Weights after {year}:", year=year),
        tr(
            "  {weight:g} × neighbourhood (radius {radius}, {cells} cells)",
            weight=settings.neighbourhood_weight,
            radius=window.radius,
            cells=window.size,
        ),
    ]
    for factor in settings.factors:
        if factor.raster:
            slot = f" ({factor.name})" if factor.name != factor.raster.name else ""
            lines.append(f"  {factor.weight:g} × {quoted(factor.raster.name)}{slot}")
        elif factor.weight:
            lines.append(
                tr(
                    "  W_{name} = {weight:g} is left out, because {name} has no layer.",
                    name=factor.name,
                    weight=factor.weight,
                )
            )
    progress.note("\n".join(lines))
    if not settings.neighbourhood_weight and not any(factor.weight for factor in settings.factors if factor.raster):
        progress.warn(tr("After {year} every weight is 0 or has no layer, so growth falls at random.", year=year))


class RuleReader:
    """Reads the engine's rules from settings. It keeps the last ones, and reads again only what a change altered."""

    def __init__(self, land: LandUse, grid: Grid) -> None:
        self._land, self._grid = land, grid
        self._suitability: tuple[object, Floats] | None = None
        self._excluded: tuple[object, Mask | None] | None = None

    def stages(self, settings: Mapping[int, Settings], progress: Progress) -> Stages:
        """The stages of a scenario. Each is read when its year comes, so that only one is in memory."""
        return {year: partial(self.rules, stage, progress.still()) for year, stage in settings.items()}

    def check(self, settings: Settings, progress: Progress) -> None:
        """Read the layers of these settings, to find their problems."""
        self.rules(settings, progress, self._land.urban)

    def forget_classes(self) -> LandUse:
        """Free the class of each cell, once no other exclusion will be read. Returns the map that is left."""
        self._land = self._land.without_classes()
        return self._land

    def rules(self, settings: Settings, progress: Progress, urban: Mask) -> Rules:
        """The rules under these settings. Weighted factors do not depend on what is `urban` by then."""
        excluded, suitability = gather_both(  # in this order, the masks that are joined never stand beside the sum
            lambda: self.excluded(settings, progress.still()), lambda: self.suitability(settings, progress)
        )
        return Rules(
            suitability,
            settings.neighbourhood_weight,
            Window(settings.radius, settings.shape),
            excluded,
            settings.alpha,
        )

    def suitability(self, settings: Settings, progress: Progress) -> Floats:
        """The weighted sum of the factors."""
        factors = [
            Weighted(factor.raster, factor.weight, factor.limits) for factor in settings.factors if factor.raster
        ]
        if self._suitability is None or self._suitability[0] != factors:
            self._suitability = None  # frees the old sum before the new one is made
            self._suitability = factors, weighted_sum(factors, self._grid, self._land.valid, progress)
        return self._suitability[1]

    def excluded(self, settings: Settings, progress: Progress) -> Mask | None:
        """The land where building is forbidden."""
        sources = settings.excluded, settings.excluded_classes
        if self._excluded is None or self._excluded[0] != sources:
            self._excluded = None
            self._excluded = sources, read_excluded(self._land, *sources, self._grid, progress)
        return self._excluded[1]
