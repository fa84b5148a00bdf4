"""Running a learned model on a place."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

import numpy as np

from ..core.arrays import Floats, Mask
from ..core.progress import Progress
from ..core.text import listing, tr
from ..engine.growth import Scenario
from ..engine.pool import Rules
from .features import Place
from .model import COVER_DRIVER, URBAN_DRIVER, CurveModel, Model, curve_rules

_SIMILAR_CELLS = 1.25


def check_cell_size(model: Model, cell_size: tuple[float, float], progress: Progress) -> None:
    """Warn that windows, which are counted in cells, mean something else on this map."""
    cell, fitted = float(np.sqrt(np.prod(cell_size))), model.origin.cell_metres
    if not 1 / _SIMILAR_CELLS <= cell / fitted <= _SIMILAR_CELLS:
        progress.warn(
            tr(
                "The model was calibrated on cells of {fitted:.4g} m, and this map has {cell:.4g} m. Its windows are "
                "counted in cells, so it may do worse here. Resample the map, or calibrate again.",
                fitted=fitted,
                cell=cell,
            )
        )


def suited_to(model: CurveModel, place: Place, start_year: int, progress: Progress) -> CurveModel:
    """The model without those parts that do not hold for this map."""
    covers = {term.measure.code for term in model.terms if term.driver == COVER_DRIVER}
    same_legend = set(place.urban_codes) & set(model.origin.urban_codes) and len(covers & set(place.codes)) >= 2
    if covers and (not same_legend or covers & set(place.urban_codes) - set(model.origin.urban_codes)):
        model = model.without_cover()
        progress.warn(
            tr(
                "The classes of this map are not those that the model was calibrated on (urban: {urban}; other: "
                "{other}), so what it learned about land cover is left out.",
                urban=listing(model.origin.urban_codes),
                other=listing(sorted(covers)),
            )
        )
    if model.momentum and start_year < model.origin.later_year:
        progress.note(
            tr("The model's momentum is left out: it knows what was built up to {year}.", year=model.origin.later_year)
        )
        return replace(model, momentum=None)
    if model.momentum and not model.momentum.fits(place.urban):
        progress.note(
            tr("The model's momentum is left out: it belongs to the city and the grid that it was calibrated on.")
        )
        return replace(model, momentum=None)
    return model


class CurveRules:
    """Gives the engine's rules under a learned model. A driver's map is worked out again only for a new array."""

    def __init__(self, model: CurveModel, place: Place) -> None:
        self.model, self._place = model, place
        self._maps: dict[str, tuple[object, Floats]] = {}

    def copy(self) -> CurveRules:
        """One that starts from the same maps, for another thread."""
        other = CurveRules(self.model, self._place)
        other._maps = dict(self._maps)
        return other

    def rules(
        self, urban: Mask, factors: Mapping[str, Floats], emphasis: Mapping[str, float], progress: Progress
    ) -> Rules:
        """The rules for this urban land and these factors. `emphasis` multiplies the curves of each driver in it."""
        model, place = self.model, replace(self._place, urban=urban, factors=factors)
        sources = {URBAN_DRIVER: urban, COVER_DRIVER: place.cover, **factors}
        total = np.full(urban.shape, model.intercept, np.float32)
        if model.momentum:
            total += model.momentum.log_odds()
        for (driver, source), part in progress.parts(list(sources.items())):
            if driver not in self._maps or self._maps[driver][0] is not source:
                self._maps[driver] = source, model.log_odds(place, driver, part)
            total += self._maps[driver][1] * np.float32(emphasis.get(driver, 1))
        return curve_rules(total, urban, model.yearly_weight * emphasis.get(URBAN_DRIVER, 1), model.window, progress)


def refreshing(scenario: Scenario, model: Model | None) -> Scenario:
    """A scenario in which a learned model looks at the city anew once in each period of its calibration.

    The curves were fitted to growth over a whole period, and applying them more often lowers the score. So a dated
    change within a period still sees the city as it was when the period began.
    """
    if not isinstance(model, CurveModel):
        return scenario
    renewals = range(scenario.start_year, scenario.end_year, model.origin.later_year - model.origin.earlier_year)
    seen = scenario.urban

    def stage(year: int, urban: Mask) -> Rules:
        nonlocal seen
        if year in renewals:
            seen = scenario.urban if year == scenario.start_year else urban.copy()
        return scenario.stages[max(date for date in scenario.stages if date <= year)](seen)

    return replace(scenario, stages={year: partial(stage, year) for year in {*renewals, *scenario.stages}})
