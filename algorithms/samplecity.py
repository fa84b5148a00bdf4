"""Create sample city."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputRasterLayer,
    QgsProcessingOutputVectorLayer,
)

from ..zssim_plugin.core.errors import ZssimError
from ..zssim_plugin.core.legends import Legend
from ..zssim_plugin.core.limits import check_memory
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import listing, tr
from ..zssim_plugin.gis.staging import check_target
from ..zssim_plugin.gis.writers import Map
from ..zssim_plugin.processing import shared
from ..zssim_plugin.processing.destinations import Destination, FolderOutput
from ..zssim_plugin.processing.menu import SAMPLE_LAYER
from ..zssim_plugin.processing.parameters import Integer, has_default
from ..zssim_plugin.processing.steps import checked
from ..zssim_plugin.processing.styles import on_loading, style
from ..zssim_plugin.processing.tool import START, Tool
from ..zssim_plugin.sample.city import City, Layer

_FILES = {
    "demand_by_use.csv": tr("Demand by use"),
    "elevation.tif": tr("Elevation"),
    "landuse_2000.tif": tr("Land use {year}", year=2000),
    "landuse_2010.tif": tr("Land use {year}", year=2010),
    "landuse_2020.tif": tr("Land use {year}", year=2020),
    "plan.tif": tr("Plan"),
    "regions.tif": tr("Regions"),
    "parcels.gpkg": tr("Parcels"),
    "protected.gpkg": tr("Protected land"),
    "roads.gpkg": tr("Roads"),
    "planned_roads.gpkg": tr("Planned roads"),
    "town_centres.gpkg": tr("Town centres"),
}
_MARKER = "about_sample_city.txt"


class SampleCity(Tool):
    id = "samplecity"
    label = tr("Create sample city")
    group = START
    help = tr(
        "Makes an imaginary city to try every tool on, and loads it into the project.\n"
        "It has land use in 2000, 2010 and 2020, elevation, roads, a planned bypass, town centres, protected land, "
        "regions, parcels and a plan. The urban classes are 1 housing, 2 commerce and 3 industry. The others are 4 "
        "farmland, 5 forest, 6 water and 7 park.\n"
        "The table Demand by use holds the hectares of housing, commerce and industry in 2030 and 2040. Try it in "
        "Simulate many land uses, from 2020, with 6 and 7 as fixed classes.\n"
        "The city's past was made by builders who buy plots partly by chance, and not by the model that you will "
        "test on it."
    )

    SIZE = has_default(
        Integer(
            tr("Cells a side"),
            tr("The city is about 12 km across at any size, so more cells are finer cells. 400 gives 30 m."),
            400,
            20,
            12_000,
        )
    )
    SEED = shared.seed()
    OUTPUT = FolderOutput(
        tr("Folder for the sample city"),
        tr("An empty folder, or one that holds an earlier sample city, which is replaced."),
    )

    @classmethod
    def extra_outputs(cls) -> list[QgsProcessingOutputDefinition]:
        raster, vector = QgsProcessingOutputRasterLayer, QgsProcessingOutputVectorLayer
        kinds = {".tif": raster, ".gpkg": vector, ".csv": vector}
        return [kinds[Path(file).suffix](Path(file).stem.upper(), label) for file, label in _FILES.items()]

    @checked
    def folder(self) -> Path:
        check_memory(self.label, 16 * self.SIZE**2)
        folder = self.OUTPUT.path
        check_target(folder / _MARKER, tr("Folder for the sample city"), ())
        taken = [file for file in _FILES if (folder / file).exists()]
        if taken and not (folder / _MARKER).exists():
            raise ZssimError(
                tr(
                    "{folder} holds files that the sample city would overwrite: {names}. Choose an empty folder.",
                    folder=folder,
                    names=listing(taken),
                )
            )
        return folder

    def run(self, progress: Progress) -> dict[str, Any]:
        city = City(self.SIZE, self.SEED, progress.part(0, 0.6))
        layers: list[QgsProcessingContext.LayerDetails] = []
        for layer, (_, part) in zip(city.layers(progress), progress.part(0.6, 1).parts(list(_FILES))):
            destination = Destination(self.folder / layer.file, "", self)
            if isinstance(layer.content, Map):
                destination.write_map(layer.content, _FILES[layer.file], part)
            else:
                destination.write_records(layer.content, _FILES[layer.file])
            layers.append(self._details(layer, len(layers)))
        Destination(self.folder / _MARKER, "", self).write_text(self.help + "\n")
        progress.note(tr("The sample city has {grid}.", grid=city.grid.describe()))
        progress.note(tr("Next, choose Plugins ▸ ZSSIM ▸ Forecast urban growth. It opens filled in for this city."))
        for file, details in zip(_FILES, layers):
            self.context.addLayerToLoadOnCompletion(str(self.folder / file), details)
        return {Path(file).stem.upper(): str(self.folder / file) for file in _FILES}

    def _details(self, layer: Layer, position: int) -> QgsProcessingContext.LayerDetails:
        details = QgsProcessingContext.LayerDetails(
            _FILES[layer.file], self.context.project(), Path(layer.file).stem.upper()
        )
        details.forceName = True
        details.layerSortKey = (
            position  # older QGIS stacks layers by file name, which leaves the shown ones in order too
        )
        content = layer.content
        field, legend = (
            (None, content.legend) if isinstance(content, Map) else (content.columns[0], layer.legend or Legend(()))
        )
        on_loading(details, partial(_present, details.outputName, field, legend, layer.shown))
        return details


def _present(output: str, field: str | None, legend: Legend, shown: bool, layer: QgsMapLayer) -> None:
    if layer.isSpatial():
        style(layer, legend, field, shown=shown)
    layer.setCustomProperty(SAMPLE_LAYER, output)
