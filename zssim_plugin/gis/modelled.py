"""A run under a model file: which layer plays which factor, and the rules of a learned model."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..calibration.applying import CurveRules, suited_to
from ..calibration.features import CLOSENESS_BETA
from ..calibration.model import URBAN_DRIVER, CurveModel, Model, WeightModel
from ..core.arrays import Floats, Mask, count
from ..core.errors import ZssimError, gather, gather_each
from ..core.progress import Progress
from ..core.text import listing, quoted, tr
from ..engine.pool import Rules
from .grid import Grid
from .landuse import LandUse
from .parsing import name_key
from .places import distinct_names, place_of
from .rasters import Raster
from .settings import NAMED_FACTORS, Factor, RuleReader, Settings
from .values import read_values


def settings_under(model: Model, given: Settings, progress: Progress) -> Settings:
    """The user's layers, with the model's weights and window. A learned model's weights are 1: as it was fitted."""
    positions = dict(zip(gather_each(lambda role: _find(role, given.factors), model.factors), model.factors))
    weighted = {factor.name: factor for factor in model.weighted} if isinstance(model, WeightModel) else {}
    factors = []
    for position, factor in enumerate(given.factors):
        role = positions.get(position, "")
        if factor.raster and not role:
            progress.warn(
                tr("The model has no factor for {name}, so that layer is left out.", name=quoted(factor.raster.name))
            )
        elif factor.raster:
            progress.note(
                tr("The model's factor {role} is read from {name}.", role=quoted(role), name=quoted(factor.raster.name))
            )
        cast = replace(factor, role=role, weight=float(bool(role)), raster=factor.raster if role else None)
        if role in weighted:
            limits = weighted[role].minimum, weighted[role].maximum
            cast = replace(cast, weight=weighted[role].weight, limits=None if limits == (0, 1) else limits)
        factors.append(cast)
    weight = model.neighbourhood_weight if isinstance(model, WeightModel) else 1.0
    return replace(
        given, factors=tuple(factors), neighbourhood_weight=weight, radius=model.window.radius, shape=model.window.shape
    )


def _find(role: str, factors: tuple[Factor, ...]) -> int:
    """The position of the layer for a factor of the model: by the name of its parameter, or else by its own."""
    layers = {position: factor.raster.name for position, factor in enumerate(factors) if factor.raster}
    if role in NAMED_FACTORS and NAMED_FACTORS.index(role) in layers:
        return NAMED_FACTORS.index(role)
    matches = [
        position
        for position, name in zip(layers, distinct_names([*layers.values()]))
        if name_key(name) == name_key(role)
    ]
    if matches:
        return matches[0]
    cure = tr("Give a layer of that name in Further factors [FACTORS], renaming it if need be.")
    if role in ("ROADS", "CENTRES"):
        cure = tr(
            "Make it with Distance-decay surface at its defaults and with no class field, and give it as {role}.",
            role=role,
        )
    elif role == "TERRAIN":
        cure = tr("Make it with Terrain factor, and give it as TERRAIN.")
    raise ZssimError(
        tr(
            "The model needs the factor {role}, which was not found among the layers given: {names}. {cure}",
            role=quoted(role),
            names=listing(map(quoted, layers.values())),
            cure=cure,
        )
    )


def check_changes_suit(model: Model, stages: Mapping[int, Settings]) -> None:
    """Refuse dated changes that a learned model would have to ignore."""
    if not isinstance(model, CurveModel):
        return
    for year, settings in stages.items():
        unknown = [factor.name for factor in settings.factors if not factor.role and (factor.raster or factor.weight)]
        unknown += ["RADIUS, SHAPE"] * ((settings.radius, settings.shape) != (model.window.radius, model.window.shape))
        if unknown:
            raise ZssimError(
                tr(
                    "The change dated {year} is to {names}, which the learned model does not use. Its factors are: "
                    "{factors}. Change one of those, or calibrate again.",
                    year=year,
                    names=listing(unknown),
                    factors=listing(map(quoted, model.factors)),
                )
            )


class CurveReader(RuleReader):
    """Reads the rules of a learned model. A weight multiplies the curves of its factor."""

    def __init__(self, model: CurveModel, land: LandUse, grid: Grid, start_year: int, progress: Progress) -> None:
        super().__init__(land, grid)
        place = place_of(land, None, {}, grid)
        self._model = suited_to(model, place, start_year, progress)
        self.curves = CurveRules(self._model, place)
        self._values: dict[str, tuple[Raster, Floats]] = {}

    def check(self, settings: Settings, progress: Progress) -> None:
        gather([lambda: self.factors(settings, progress), lambda: self.excluded(settings, progress.still())])

    def rules(self, settings: Settings, progress: Progress, urban: Mask) -> Rules:
        emphasis = {
            URBAN_DRIVER: settings.neighbourhood_weight,
            **{factor.role: factor.weight for factor in settings.factors},
        }
        rules = self.curves.rules(urban, self.factors(settings, progress), emphasis, progress)
        return replace(rules, excluded=self.excluded(settings, progress), alpha=settings.alpha)

    def factors(self, settings: Settings, progress: Progress) -> dict[str, Floats]:
        """The values of each of the model's factors."""
        layers = [(factor.role, factor.raster) for factor in settings.factors if factor.raster]
        return dict(gather_each(lambda job: (job[0][0], self._read(*job[0], job[1])), progress.parts(layers)))

    def _read(self, role: str, raster: Raster, progress: Progress) -> Floats:
        if role not in self._values or self._values[role][0] != raster:
            values = read_values(raster, self._grid, progress, self._land.valid)
            self._check_units(role, raster.name, values[self._land.valid], progress)
            self._values[role] = raster, values
        return self._values[role][1]

    def _check_units(self, role: str, name: str, values: Floats, progress: Progress) -> None:
        term = next(term for term in self._model.terms if term.measure.factor == role)
        if term.measure.kind.startswith("closeness"):
            low, high = np.nanmin(values), np.nanmax(values)
            if low < 0 or high > 1 + 1e-5:
                raise ZssimError(
                    tr(
                        "{name} has values from {low:.6g} to {high:.6g}, but the model takes it for a distance-decay "
                        "surface. Make it with Distance-decay surface at its defaults.",
                        name=quoted(name),
                        low=low,
                        high=high,
                    )
                )
            progress.note(
                tr(
                    "{name} is taken to decay exponentially, at {beta:g} per km.",
                    name=quoted(name),
                    beta=CLOSENESS_BETA,
                )
            )
        elif count((values < term.x[0]) | (values > term.x[-1])) > len(values) / 2:
            progress.warn(
                tr(
                    "Most of {name} lies outside the range that the model learned, {low:.6g} to {high:.6g}, and "
                    "scores as its nearest end does. Check that it is in the same unit.",
                    name=quoted(name),
                    low=term.x[0],
                    high=term.x[-1],
                )
            )
