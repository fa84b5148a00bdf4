"""What holds for every tool: its interface, help, progress, cancelling and styled outputs."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QEventLoop
from support import Desk, Log, examples, read, same, suffix
from zssim.algorithms import TOOLS

IDS = [tool.id for tool in TOOLS]


@pytest.fixture
def example(tool, city, tmp_path_factory):
    """The parameters that a file in examples/ gives for the tool."""
    return examples(city, Desk(tmp_path_factory.mktemp("example")))[tool]


def run_as_the_dialog_does(found, parameters, context, log):
    """In a worker thread, which gets a context of its own."""
    task, loop, outcome = QgsProcessingAlgRunnerTask(found, parameters, context, log), QEventLoop(), []
    task.executed.connect(lambda *signal: (outcome.extend(signal), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    return outcome


def algorithm(tool):
    return QgsApplication.processingRegistry().createAlgorithmById(f"zssim:{tool}")


@pytest.mark.parametrize("tool", IDS)
def test_has_help_on_every_parameter_and_only_output_is_required(plugin, tool):
    found = algorithm(tool)
    assert len(found.shortHelpString()) > 100
    assert [p.name() for p in found.parameterDefinitions() if len(p.help()) < 15] == []
    assert [p.name() for p in found.destinationParameterDefinitions() if not p.flags() & p.Flag.FlagOptional] == [
        "OUTPUT"
    ]


@pytest.mark.parametrize("tool", IDS)
def test_loads_its_outputs_named_and_styled_and_reports_progress(desk, example, tool):
    found, context, log, seen = algorithm(tool), QgsProcessingContext(), Log(), []
    context.setProject(QgsProject.instance())
    log.progressChanged.connect(seen.append)
    outputs = {
        p.name(): "TEMPORARY_OUTPUT"
        if p.type() in ("fileDestination", "folderDestination")
        else QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", context.project())
        for p in found.destinationParameterDefinitions()
    }
    parameters = {**example, **outputs}
    assert found.checkParameterValues(parameters, context) == (True, "")
    succeeded, results = run_as_the_dialog_does(found, parameters, context, log)
    assert succeeded, log.warnings
    assert set(results) == {output.name() for output in found.outputDefinitions()}
    assert seen == sorted(seen)
    assert seen[-1] == 100
    layer_outputs = [
        output for output in found.outputDefinitions() if output.type() in ("outputRaster", "outputVector")
    ]
    assert len(context.layersToLoadOnCompletion()) == len(layer_outputs)
    for path, details in context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(path, context)
        details.setOutputLayerName(layer)
        assert layer.name()[0].isupper()
        assert not layer.name().isupper()
        if layer.isSpatial():
            details.postProcessor().postProcessLayer(layer, context, log)
            assert layer.renderer().type() in ("paletted", "singlebandpseudocolor", "categorizedSymbol")
        if isinstance(layer, QgsRasterLayer) and layer.renderer().type() == "paletted":
            values = read(path)
            assert set(values[~np.isnan(values)]) <= {
                entry.value for entry in layer.renderer().classes() if entry.label
            }


@pytest.mark.parametrize("tool", IDS)
def test_a_cancelled_run_leaves_no_file(desk, example, tool):
    log = Log()
    log.progressChanged.connect(log.cancel)
    result = desk.run(tool, log, **example)
    assert result == {}
    assert not [path for path in desk.folder.rglob("*") if path.is_file()]


@pytest.mark.parametrize("tool", IDS)
def test_runs_through_qgis_process(headless, example, tmp_path, tool):
    output = tmp_path / f"result{suffix(tool)}"
    assert Path(headless.run(tool, **example, OUTPUT=output)["OUTPUT"]) == output
    assert output.exists()


def test_the_sample_city_is_seeded_and_grows_where_it_may(desk, city):
    again, other = desk.run("samplecity", SIZE=150), desk.run("samplecity", SIZE=150, SEED=2)
    maps = [read(city[f"LANDUSE_{year}"]) for year in (2000, 2010, 2020)]
    same(read(again["LANDUSE_2020"]), maps[2])
    assert (read(other["LANDUSE_2020"]) != maps[2]).mean() > 0.1
    for earlier, later in zip(maps, maps[1:]):
        assert set(np.unique(later)) == set(range(1, 8))
        same(later[(earlier <= 3) | (earlier == 6)], earlier[(earlier <= 3) | (earlier == 6)])
        assert (later <= 3).sum() > 1.2 * (earlier <= 3).sum()
    parcels = ogr.Open(city["PARCELS"])
    assert all(parcel.geometry().IsValid() for parcel in parcels.GetLayer())
    assert {parcel["use_2020"] for parcel in parcels.GetLayer() if parcel["protected"]} <= {"farmland", "forest"}


def test_the_sample_demand_by_use_fills_the_samples_plan(desk, city):
    start, demand = read(city["LANDUSE_2020"]), city["DEMAND_BY_USE"]
    years = {"START_YEAR": 2020, "END_YEAR": 2040}
    result = desk.run(
        "simulatelanduse", LAND_USE=city["LANDUSE_2020"], DEMAND_TABLE=demand, FIXED_CLASSES="6, 7", **years
    )
    assert not result.warnings
    assert all((result.map == code).sum() > (start == code).sum() for code in (1, 2, 3))
    assert (result.map <= 3).sum() - (start <= 3).sum() == pytest.approx(read(city["PLAN"]).sum(), abs=4)


def test_the_sample_city_replaces_itself_but_not_a_users_files(desk):
    desk.raster("elevation", [[1]])
    desk.refuse("samplecity", "elevation.tif", "empty folder", OUTPUT=desk.folder)
    for size in (20, 30):
        assert read(desk.run("samplecity", SIZE=size, OUTPUT=desk.path("city"))["PLAN"]).shape == (size, size)
