"""Parameters that the tools for many land uses share."""

from __future__ import annotations

from ..core.text import tr
from ..gis.class_names import NAME_COLUMNS
from ..gis.rasters import Raster
from ..gis.tables import Table
from .parameters import Parameter, advanced, optional
from .sources import Matrix, RasterInput, TableInput


def land_use() -> Parameter[Raster]:
    """LAND_USE"""
    return RasterInput(
        tr("Land-use map at the start"),
        tr("The result keeps its grid and its class codes, names and colours. NoData is outside the study area."),
        main=True,
    )


def frozen_land() -> Parameter[Raster | None]:
    """EXCLUDED, where any use may give way to any other."""
    return optional(
        RasterInput(
            tr("Excluded land"),
            tr("A raster in which any value but 0 keeps a cell as it is. The Excluded land tool makes one."),
        )
    )


def class_names() -> Parameter[Table | None]:
    """CLASS_NAMES"""
    return optional(
        Matrix(
            tr("Which class is which"),
            tr(
                "A row for each name that the preset or a table uses: the name, and your class codes for it, or none. "
                "A name with no row means the class that the map's legend calls so, or else the preset's own code."
            ),
            NAME_COLUMNS,
        )
    )


def class_names_table() -> Parameter[Table | None]:
    """CLASS_NAMES_TABLE"""
    return advanced(
        optional(
            TableInput(
                tr("Which class is which, from a table"),
                tr("A CSV file, spreadsheet or layer with the columns name and class."),
                NAME_COLUMNS,
            )
        )
    )
