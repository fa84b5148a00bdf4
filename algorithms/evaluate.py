"""Error matrix and kappa."""

from __future__ import annotations

from enum import IntEnum
from typing import Any, NamedTuple

from ..zssim_plugin.core import legends
from ..zssim_plugin.core.arrays import Array, Floats, Mask
from ..zssim_plugin.core.errors import ZssimError, gather_both, gather_each
from ..zssim_plugin.core.limits import MAX_CLASSES
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import share_text, tr
from ..zssim_plugin.gis.classes import ClassMap
from ..zssim_plugin.gis.grid import Grid
from ..zssim_plugin.gis.history import check_order, common_area
from ..zssim_plugin.gis.landuse import LandUse, read_land_classes, read_land_use
from ..zssim_plugin.gis.rasters import Raster
from ..zssim_plugin.gis.values import read_values
from ..zssim_plugin.gis.writers import Map
from ..zssim_plugin.measures.evaluation import Evaluation, evaluate_classes, evaluate_urban
from ..zssim_plugin.processing import shared
from ..zssim_plugin.processing.destinations import RasterOutput, TableOutput
from ..zssim_plugin.processing.parameters import Choice, optional
from ..zssim_plugin.processing.sources import RasterInput
from ..zssim_plugin.processing.steps import loaded
from ..zssim_plugin.processing.tool import EVALUATE, Tool
from ..zssim_plugin.report import scores
from ..zssim_plugin.report.page import render


class Mode(IntEnum):
    """In the order of the MODE parameter."""

    URBAN = 0
    ALL_CLASSES = 1


class _Maps(NamedTuple):
    """The compared maps, as urban land or as positions among `codes`, and the cells that have data in all."""

    layers: list[Array]
    valid: Mask
    codes: list[int]


class Evaluate(Tool):
    id = "evaluate"
    label = tr("Error matrix and kappa")
    group = EVALUATE
    help = tr(
        "Compares a simulated map with what really happened, to show how far the model can be trusted.\n"
        "Look at the figure of merit first. It is the overlap of simulated and real growth, from 0 for none to 1 for "
        "all, and it needs the map at the start. Overall accuracy and kappa mostly reward land that never changed: "
        "they are high even for a map with no growth at all, so that map's scores are given beside them.\n"
        "Only cells that have data in all the maps are scored."
    )
    numbers = {name: label for name, (label, _) in scores.MEANINGS.items()}
    bytes_per_cell = 8

    SIMULATED = RasterInput(tr("Simulated map"), tr("The other maps are aligned to its grid."), main=True)
    OBSERVED = RasterInput(tr("Observed map of the same year"), tr("What really happened."))
    INITIAL = optional(
        RasterInput(
            tr("Map at the start"), tr("The map that the simulation began with. Without it, growth cannot be scored.")
        )
    )
    URBAN_CLASSES = shared.urban_classes()
    POTENTIAL = optional(
        RasterInput(
            tr("Potential or probability"),
            tr("Gives the AUC: how well it ranks the land that was built on above the rest."),
        )
    )
    MODE = Choice(
        tr("Compare"),
        tr("All classes compares the codes as they are, so the maps must share one legend."),
        Mode.URBAN,
        [tr("Urban against not urban"), tr("All classes")],
    )
    BAND = shared.band("SIMULATED")
    OUTPUT = RasterOutput(
        tr("Hits and misses"),
        tr(
            "0 stayed as it was, 1 hit, 2 miss, 3 false alarm, 4 urban at the start. With all classes, 5 is a change "
            "to the wrong class."
        ),
    )
    TABLE = optional(
        TableOutput(tr("Scores"), tr("All the scores and the error matrix, one number a row."), by_default=False)
    )
    REPORT = shared.report()

    def main_raster(self) -> Raster:
        return self.SIMULATED

    def memory_needed(self, grid: Grid) -> float:
        return (self.bytes_per_cell + 2 * self.is_given("POTENTIAL")) * grid.cells

    @property
    def compared(self) -> list[Raster]:
        """The simulated, the observed and, if it is given, the initial map."""
        return [self.SIMULATED, self.OBSERVED, *([self.INITIAL] if self.INITIAL else [])]

    @loaded
    def maps(self) -> _Maps:
        """One step, so that nothing but what is compared outlives the reading."""
        return self._read_urban() if self.MODE is Mode.URBAN else self._read_classes()

    def _read_urban(self) -> _Maps:
        def read(raster: Raster, progress: Progress) -> LandUse:
            return read_land_use(raster, self.grid, self.URBAN_CLASSES, progress, among_others=True).without_classes()

        lands = gather_each(lambda job: read(*job), self.progress.parts(self.compared))
        valid = common_area([(land.name, land.valid) for land in lands], self.progress)
        if self.INITIAL:
            check_order(lands[2], lands[1], valid, self.progress)
        return _Maps([land.urban for land in lands], valid, [])

    def _read_classes(self) -> _Maps:
        maps = gather_each(lambda job: read_land_classes(job[0], self.grid, job[1]), self.progress.parts(self.compared))
        codes, valid = gather_both(
            lambda: self._shared_codes(maps),
            lambda: common_area([(classes.name, classes.valid(self.progress)) for classes in maps], self.progress),
        )
        return _Maps([classes.numbered(codes, self.progress) for classes in maps], valid, codes)

    def _shared_codes(self, maps: list[ClassMap]) -> list[int]:
        codes = sorted({code for classes in maps for code in classes.codes})
        if len(codes) > MAX_CLASSES:
            raise ZssimError(
                tr(
                    "The maps have {count} classes between them, and the limit is {limit}. Give them one legend.",
                    count=len(codes),
                    limit=MAX_CLASSES,
                )
            )
        if self.SIMULATED.is_urban_output and len(codes) > 2:
            raise ZssimError(
                tr(
                    "The simulated map has only urban and other land, but the others have more classes. Compare urban "
                    "against not urban."
                )
            )
        return codes

    @loaded
    def potential(self) -> Floats | None:
        return read_values(self.POTENTIAL, self.grid, self.progress, self.maps.valid) if self.POTENTIAL else None

    def _evaluate(self, progress: Progress) -> Evaluation:
        layers, valid, codes = self.maps
        initial = layers[2] if self.INITIAL else None
        if self.MODE is Mode.URBAN:
            return evaluate_urban(initial, layers[0], layers[1], valid, self.potential, self.grid.cell_size, progress)
        return evaluate_classes(initial, layers[0], layers[1], valid, len(codes), self.potential, progress)

    def run(self, progress: Progress) -> dict[str, Any]:
        evaluation = self._evaluate(progress.part(0, 0.6))
        if not self.INITIAL:
            progress.warn(scores.without_initial())
        for name, value in evaluation.scores().items():
            progress.note(f"{self.numbers[name]}: {share_text(value, 5)}")
        names = {code: label for raster in reversed(self.compared) for code, label in raster.class_names.items()}
        classes = [f"{code} {names.get(code, '')}".strip() for code in self.maps.codes] or scores.urban_labels()
        outcomes = Map(
            self.grid,
            evaluation.outcomes,
            legends.outcomes(evaluation.all_classes, bool(self.INITIAL)),
            self.maps.valid,
        )
        self.OUTPUT.write_map(outcomes, tr("Hits and misses"), progress.part(0.6, 0.8))
        if self.TABLE:
            self.TABLE.write_records(scores.score_records(evaluation, classes), tr("Scores"))
        if self.REPORT:
            self.REPORT.write_text(
                render(
                    scores.evaluation_report(evaluation, outcomes, classes, self.SIMULATED.name, progress),
                    self.record(),
                )
            )
        return evaluation.scores()
