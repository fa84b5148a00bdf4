"""The base of every tool: one instance is one run, from its parameters to its committed outputs."""

from __future__ import annotations

import shlex
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from itertools import chain
from typing import Any, ClassVar, NamedTuple

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
)

from ..core.about import PROVIDER_ID
from ..core.errors import ZssimError, gather, gather_each
from ..core.limits import check_memory
from ..core.progress import Progress
from ..core.text import quoted, tr
from ..gis.align import check_overlap
from ..gis.crs import could_be_degrees, crs_name, in_degrees
from ..gis.grid import Bounds, Grid
from ..gis.rasters import Raster
from ..gis.staging import Staging, check_target, same_file
from ..report.page import RunRecord
from .destinations import Destination, FolderOutput, Output
from .layers import raster_from
from .parameters import Choice, Parameter, is_empty
from .sources import Spatial
from .steps import Step, checked

_READING = 0.3
"""The share of the progress bar that reading the inputs fills."""
_TRIAL_CELLS = 10_000_000


class Group(NamedTuple):
    """A heading in the toolbox."""

    id: str
    label: str
    icon: str
    """The name of a file in resources/icons, without its suffix."""


START = Group("start", tr("1. Start here"), "start")
PREPARE = Group("prepare", tr("2. Prepare"), "prepare")
SIMULATE = Group("simulate", tr("3. Simulate"), "zssim")
PARCELS = Group("parcels", tr("4. Parcels"), "parcels")
EVALUATE = Group("evaluate", tr("5. Evaluate"), "evaluate")


class Tool:
    """A subclass declares its parameters as attributes, its further inputs as steps, and its work as `run`."""

    id: ClassVar[str]
    label: ClassVar[str]
    group: ClassVar[Group]
    help: ClassVar[str]
    numbers: ClassVar[dict[str, str]] = {}
    """The name and label of each number that `run` returns."""
    bytes_per_cell: ClassVar[int] = 0
    """The memory that a run needs at its peak."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        values: dict[str, Any],
        context: QgsProcessingContext,
        progress: Progress,
        is_trial: bool = False,
    ) -> None:
        """A trial only looks for problems, for the dialog."""
        self.algorithm, self.values, self.context, self.progress, self.is_trial = (
            algorithm,
            values,
            context,
            progress,
            is_trial,
        )
        self.outcomes: dict[str, Any] = {}
        self.rasters: list[Raster] = []
        self.input_files: list[str] = []
        self.staging = Staging()

    def main_raster(self) -> Raster | None:
        """The raster whose grid the run works on."""
        return None

    def memory_needed(self, grid: Grid) -> float:
        """The bytes that this run needs at its peak."""
        return self.bytes_per_cell * grid.cells

    def run(self, progress: Progress) -> dict[str, Any]:
        """Compute and write. All the steps have succeeded by now. Returns the numbers found."""
        raise NotImplementedError

    @classmethod
    def steps(cls) -> list[Step[Any]]:
        """The parameters and steps, in the order of their declaration."""
        declared: dict[str, Any] = {}
        for owner in reversed(cls.__mro__):
            for name, value in vars(owner).items():
                declared.pop(name, None)
                declared[name] = value
        return [value for value in declared.values() if isinstance(value, Step)]

    @classmethod
    def parameters(cls) -> list[Parameter[Any]]:
        """The parameters, in the order of the dialog."""
        return [step for step in cls.steps() if isinstance(step, Parameter)]

    @classmethod
    def extra_outputs(cls) -> list[QgsProcessingOutputDefinition]:
        """The outputs that are not destinations."""
        return [QgsProcessingOutputNumber(name, label) for name, label in cls.numbers.items()]

    def is_given(self, name: str) -> bool:
        """Whether the user filled in a parameter, rightly or wrongly."""
        return not is_empty(self.values.get(name))

    def check(self, *, read_cells: bool) -> None:
        """Work out the steps, and raise all their problems together."""
        cheap = [partial(step.__get__, self) for step in self.steps() if not step.reads_cells]
        costly = [step for step in self.steps() if step.reads_cells and read_cells]
        reading = (partial(self._read, *job) for job in self.progress.part(0, _READING).parts(costly))
        gather(chain[Callable[[], Any]](cheap, [self._check_files], reading))

    def _read(self, step: Step[Any], progress: Progress) -> None:
        whole, self.progress = self.progress, progress
        try:
            step.__get__(self)
        finally:
            self.progress = whole

    def trial(self) -> None:
        """Raise the cheap problems. If there are any the run is off, so on a modest map add the costly ones too."""
        try:
            self.check(read_cells=False)
        except ZssimError:
            self.check(read_cells=sum(raster.grid.cells for raster in self.rasters) <= _TRIAL_CELLS)

    def execute(self) -> dict[str, Any]:
        """Check everything, run, and only then put the outputs in place."""
        self.check(read_cells=True)
        results = self.run(self.progress.part(_READING, 1))
        self.progress.reach(1)
        self.staging.commit()
        return {**results, **{name: str(destination.path) for name, destination in self.destinations().items()}}

    def close(self) -> None:
        """Let go of unfinished files, arrays and layers now: collecting a layer after QGIS has exited crashes."""
        self.staging.discard()
        self.outcomes.clear()
        self.algorithm = self.context = None
        self.values = {}

    def destinations(self) -> dict[str, Destination]:
        """The outputs that were asked for, by name."""
        return {name: value for name, value in self.outcomes.items() if isinstance(value, Destination)}

    def _check_files(self) -> None:
        outputs = [parameter for parameter in self.parameters() if isinstance(parameter, Output)]
        wanted = [
            (output, self.destinations()[output.name].path) for output in outputs if output.name in self.destinations()
        ]

        def check_output(position: int) -> None:
            output, path = wanted[position]
            for other, other_path in wanted[:position]:
                if same_file(path, other_path):
                    raise ZssimError(
                        tr(
                            "{first} and {second} are the same file, {path}. Give each its own name.",
                            first=other.title,
                            second=output.title,
                            path=path,
                        )
                    )
            if not isinstance(output, FolderOutput):
                check_target(path, output.title, filter(None, self.input_files))

        gather(
            [
                lambda: gather_each(lambda raster: check_overlap(raster, self.grid), self.rasters),
                lambda: gather_each(check_output, range(len(wanted))),
            ]
        )

    @checked
    def _grid(self) -> Grid | None:
        raster = self.main_raster()
        if raster is None:
            return None
        grid = raster.grid
        check_memory(raster.name, self.memory_needed(grid))
        self.progress.note(tr("Grid, from {name}: {grid}.", name=quoted(raster.name), grid=grid.describe()))
        if grid.ground.local_crs:
            self.progress.note(
                tr("Map units are not true metres here, so distances and areas are measured on the ground.")
            )
            spread = max(abs(grid.ground.areas / 10_000 / grid.cell_hectares - 1))
            if spread > 0.01:
                self.progress.warn(
                    tr(
                        "In {crs}, the cells at the edge of {name} differ in area from those in the middle by "
                        "{percent:.1f} %. Demand is turned into cells at the middle size. For more exact areas, warp "
                        "the map to a local projection.",
                        crs=crs_name(grid.crs),
                        name=quoted(raster.name),
                        percent=100 * spread,
                    )
                )
        return grid

    @property
    def grid(self) -> Grid:
        """The grid of the run, once it is known to fit in memory."""
        if self._grid is None:
            raise TypeError(f"{self.id} has no main raster")
        return self._grid

    def open_raster(self, raw: Any, band: int | None = None) -> Raster:
        """Open a raster of this run. It is checked for overlap, and no output may overwrite it."""
        raster = raster_from(raw, self.context, band)
        if not raster.grid.crs:
            raster = raster.with_crs(self.assume_crs(raster.name, raster.grid.bounds))
        if raster.band_count > 1:
            self.progress.note(
                tr(
                    "{name} has {count} bands. Band {band} is read.",
                    name=quoted(raster.name),
                    count=raster.band_count,
                    band=raster.band,
                )
            )
        self.rasters.append(raster)
        self.input_files += [raster.path, *raster.files]
        return raster

    def assume_crs(self, name: str, bounds: Bounds) -> str:
        """The CRS for a layer that has none: that of the first other input which could fit it, else plain metres."""
        for parameter in self.parameters():
            with suppress(ZssimError):  # the parameter reports its own problem
                for crs in parameter.declared_crs(self) if isinstance(parameter, Spatial) else ():
                    if crs and (could_be_degrees(bounds) or not in_degrees(crs)):
                        self.progress.warn(
                            tr(
                                "{name} has no CRS. It is taken to be in {crs}, like the other inputs.",
                                name=quoted(name),
                                crs=crs_name(crs),
                            )
                        )
                        return crs
        self.progress.warn(
            tr(
                "{name} has no CRS. Its coordinates are taken to be metres. If they are degrees or feet, all "
                "distances and hectares are wrong: set its CRS under Layer Properties ▸ Source.",
                name=quoted(name),
            )
        )
        return ""

    def record(self) -> RunRecord:
        """What a report needs so that its reader can judge the run and repeat it."""
        settings, words = [], []
        for parameter in self.parameters():
            arguments = parameter.arguments(self)
            words += [shlex.quote(f"{parameter.name}={argument}") for argument in arguments]
            if arguments and not isinstance(parameter, Output):
                shown = [parameter.options[parameter.__get__(self)]] if isinstance(parameter, Choice) else arguments
                settings.append((parameter.label, "\n".join(shown)))
        command = " \\\n  ".join([f"qgis_process run {PROVIDER_ID}:{self.id} --", *words])
        return RunRecord(settings, command, self.progress.warnings, self.progress.notes)
