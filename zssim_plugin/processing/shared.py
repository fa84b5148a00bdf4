"""Parameters that several tools have, so that one name has one meaning, one label and one help text."""

from __future__ import annotations

from enum import IntEnum

from ..core.limits import MAX_RUNS, MAX_WEIGHT
from ..core.text import tr
from ..engine.demand import Unit
from ..engine.factors import TerrainKind
from ..gis.parsing import ClassList
from ..gis.rasters import Raster
from .destinations import Destination, ReportOutput
from .layers import Vector
from .parallel import SchedulerAddress
from .parameters import Choice, Classes, Integer, Number, Parameter, Year, Years, advanced, has_default, optional
from .sources import POLYGONS, Band, RasterInput, RasterInputs, VectorInput


class HeightUnit(IntEnum):
    """In the order of the ELEVATION_UNIT parameter."""

    METRES = 0
    FEET = 1

    @property
    def metres(self) -> float:
        """The length of the unit."""
        return 0.3048 if self is HeightUnit.FEET else 1.0


def urban_classes() -> Parameter[ClassList | None]:
    """URBAN_CLASSES"""
    return optional(
        Classes(
            tr("Urban classes (codes, such as 1-3, 7)"),
            tr(
                "The class codes that count as urban, such as 5, 6 or 21-24. Leave it empty for a map of 0 and one "
                "other value."
            ),
        )
    )


def excluded() -> Parameter[Raster | None]:
    """EXCLUDED"""
    return optional(
        RasterInput(
            tr("Excluded land"),
            tr("A raster in which any value but 0 forbids building. The Excluded land tool makes one."),
        )
    )


def excluded_areas() -> Parameter[Vector | None]:
    """EXCLUDED_AREAS"""
    return optional(VectorInput(tr("Protected areas"), tr("Polygons in which nothing may be built."), POLYGONS))


def excluded_classes() -> Parameter[ClassList | None]:
    """EXCLUDED_CLASSES"""
    return optional(
        Classes(
            tr("Classes that may not be built on"),
            tr("The codes of land-use classes, such as water, that are never built on."),
        )
    )


def end_year() -> Parameter[int]:
    """END_YEAR"""
    return Year(tr("End year"), tr("The year to simulate to, in steps of one year."), 2040)


def years() -> Parameter[list[int] | None]:
    """YEARS"""
    return optional(
        Years(
            tr("Years (if not in the layer names)"),
            tr(
                "The year of each map, in the order of the maps, such as 2000, 2010, 2020. Leave it empty to read "
                "them from the layer names."
            ),
        )
    )


def demand_unit() -> Parameter[Unit]:
    """DEMAND_UNIT"""
    return Choice(
        tr("Unit of demand"),
        tr(
            "A total is spread evenly over the years. A percentage compounds on the urban area. Fractions of a cell "
            "carry over to the next year."
        ),
        Unit.HECTARES_A_YEAR,
        [tr("Hectares a year"), tr("Hectares in all"), tr("Cells a year"), tr("Cells in all"), tr("Percent a year")],
    )


def weight(label: str, default: float) -> Parameter[float]:
    """One of the W_ parameters."""
    help_text = tr(
        "How much this factor counts in the potential. A negative weight repels growth. Only the ratios of the "
        "weights matter."
    )
    return Number(label, help_text, default, -MAX_WEIGHT, MAX_WEIGHT)


def seed() -> Parameter[int]:
    """SEED"""
    help_text = tr(
        "The same seed gives the same result. Another seed breaks ties, and draws any chance, in another way."
    )
    return advanced(has_default(Integer(tr("Random seed"), help_text, 1, -(2**31) + 1, 2**31 - 1)))


def runs(default: int) -> Parameter[int]:
    """RUNS"""
    help_text = tr("How many disturbed runs make the probability map. 100 runs know a probability to about ±0.05.")
    return advanced(has_default(Integer(tr("Runs for the probability"), help_text, default, 1, MAX_RUNS)))


def threads() -> Parameter[int | None]:
    """THREADS"""
    help_text = tr(
        "The most runs that this computer makes at once. Leave it empty for one on each processor. Fewer are made if "
        "memory is short. The result is the same with any number."
    )
    return advanced(optional(Integer(tr("Threads"), help_text, None, 1, 1024)))


def scheduler() -> Parameter[str | None]:
    """SCHEDULER"""
    help_text = tr(
        "The address of a Dask scheduler, such as tcp://host:8786, whose workers then make the runs. Leave it empty to "
        "run on this computer. Use only a scheduler that you trust, on a trusted network: it gets your maps, and can "
        "run code on this computer."
    )
    return advanced(optional(SchedulerAddress(tr("Dask scheduler"), help_text)))


def raw_factors() -> Parameter[list[Raster] | None]:
    """FACTORS, for the tools that calibrate."""
    help_text = tr(
        "Rasters of anything that may steer growth, in any units: slope, land price, distance to stations. Use those "
        "that were known at the earlier date."
    )
    return optional(RasterInputs(tr("Factors"), help_text))


def band(raster: str | None) -> Parameter[int | None]:
    """BAND, of the named raster parameter or of a list of maps."""
    help_text = tr(
        "The band to read from the main raster. If it is not set, that is the one band that the layer shows, or else "
        "band 1."
    )
    return advanced(optional(Band(tr("Band"), help_text, raster)))


def terrain_kind() -> Parameter[TerrainKind]:
    """INPUT_KIND"""
    options = [tr("Elevation"), tr("Slope in percent"), tr("Slope in degrees")]
    return Choice(
        tr("The terrain layer holds"),
        tr("From elevation, the slope is worked out on the ground, in any CRS."),
        TerrainKind.ELEVATION,
        options,
    )


def elevation_unit() -> Parameter[HeightUnit]:
    """ELEVATION_UNIT"""
    help_text = tr("The unit of the heights. A raster does not say it, and it need not be the unit of the CRS.")
    return advanced(Choice(tr("Unit of elevation"), help_text, HeightUnit.METRES, [tr("Metres"), tr("Feet")]))


def grid() -> Parameter[Raster]:
    """GRID"""
    return RasterInput(
        tr("Land-use map that gives the grid"),
        tr("The result has the cells, the CRS and the study area of this raster."),
    )


def report() -> Parameter[Destination | None]:
    """REPORT"""
    return optional(
        ReportOutput(
            tr("Report"),
            tr("One HTML file with the verdict, maps and charts. It opens in any browser, with no network."),
        )
    )
