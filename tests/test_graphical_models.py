"""The models that ship in the toolbox, and every tool as a step of a model."""

import re
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)
from support import Log, at, close, column, read, rows, same
from test_toolbox import IDS, algorithm, example, run_as_the_dialog_does  # noqa: F401 - example is a fixture
from zssim.zssim_plugin.core import text
from zssim.zssim_plugin.processing.graphical_models import FILES, model_texts
from zssim.zssim_plugin.processing.grey_tool import PRESET_LABELS

from scripts import desktop

MODELS = ["sevenforms", "trendbreak"]
LAND = {"URBAN_CLASSES": "1-3", "EXCLUDED_CLASSES": "6 7"}


@pytest.fixture
def inputs(city):
    """What a planner fills in for the sample city. All the rest keeps its default."""
    shared = {**LAND, "EXCLUDED_AREAS": city["PROTECTED"], "CENTRE_POINTS": city["TOWN_CENTRES"]}
    dates = {"START": 2000, "BREAK": 2010, "END": 2020}
    return {
        "trendbreak": {
            **{f"{name}_MAP": city[f"LANDUSE_{year}"] for name, year in dates.items()},
            **{f"{name}_YEAR": year for name, year in dates.items()},
            "ELEVATION": city["ELEVATION"],
            "ROADS_BEFORE": f"{city['ROADS']}|subset=opened <= 2000",
            "ROADS_AFTER": city["ROADS"],
            "ROAD_FIELD": "class",
            "ROAD_WEIGHTS": "main,0.7,secondary,0.3",
            "CENTRE_FIELD": "class",
            "CENTRES_BEFORE": "main,1",
            "CENTRES_AFTER": "main,0.5,secondary,0.5",
            **shared,
        },
        "sevenforms": {
            "URBAN": city["LANDUSE_2010"],
            "DEMAND": 480,
            "MAIN_CENTRE": "class = 'main'",
            "ROAD_LINES": city["ROADS"],
            "VALUED_CLASSES": "5",
            **shared,
        },
    }


def files_for(name, folder):
    model = algorithm(name)
    return {
        output.name(): folder / (f"{number}." + output.defaultFileExtension().replace("gpkg", "csv"))
        for number, output in enumerate(model.destinationParameterDefinitions())
    }


def run_with_temporary_outputs(model, parameters):
    """Returns the results, and the renderer of each layer that loads by the layer's name."""
    context, log = QgsProcessingContext(), Log()
    context.setProject(QgsProject.instance())
    outputs = {
        output.name(): "TEMPORARY_OUTPUT"
        if output.type() in ("fileDestination", "folderDestination")
        else QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", context.project())
        for output in model.destinationParameterDefinitions()
    }
    succeeded, results = run_as_the_dialog_does(model, {**parameters, **outputs}, context, log)
    assert succeeded, log.warnings
    assert all(Path(results[name]).exists() for name in outputs)
    loaded = {}
    for path, details in context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(path, context)
        details.setOutputLayerName(layer)
        if layer.isSpatial():
            details.postProcessor().postProcessLayer(layer, context, log)
        loaded[layer.name()] = layer.renderer().type() if layer.isSpatial() else "table"
    return results, loaded


@pytest.mark.parametrize("name", MODELS)
def test_a_model_is_in_the_toolbox_whole_and_with_help(plugin, name):
    model = QgsApplication.processingRegistry().algorithmById(f"zssim:{name}")
    assert model.validate() == (True, [])
    assert len(model.destinationParameterDefinitions()) >= 6
    assert [p.name() for p in model.parameterDefinitions() if len(model.helpContent().get(p.name(), "")) < 15] == []
    assert len(model.helpContent()["ALG_DESC"]) > 100


def test_the_files_hold_no_path():
    assert [file.stem for file in FILES] == MODELS
    for file in FILES:
        assert not re.findall(r'value="[^"]*(?:\w[/\\]\w|\.tif|\.gpkg)[^"]*"', file.read_text(encoding="utf-8"))


def test_the_trend_break_model_equals_one_run_with_dated_changes(desk, headless, city, inputs):
    given = inputs["trendbreak"]
    done = headless.run("trendbreak", **given, W_PLAN=0.05, **files_for("trendbreak", desk.folder))

    def factor(tool, **parameters):
        return desk.run(tool, **parameters)["OUTPUT"]

    def near(layer, weights):
        return factor(
            "distancedecay", INPUT=given[layer], GRID=start, CLASS_FIELD="class", CLASS_WEIGHTS=given[weights]
        )

    start, urban = given["START_MAP"], [read(city[f"LANDUSE_{year}"]) <= 3 for year in (2000, 2010, 2020)]
    first, second = np.diff([cells.sum() for cells in urban]).tolist()
    changes = {
        "ROADS": near("ROADS_AFTER", "ROAD_WEIGHTS"),
        "CENTRES": near("CENTRE_POINTS", "CENTRES_AFTER"),
        "DEMAND": second,
    }
    whole = desk.run(
        "simulate",
        URBAN=start,
        START_YEAR=2000,
        END_YEAR=2020,
        DEMAND=first,
        DEMAND_UNIT=3,
        EXCLUDED=factor("constraint", LAND_USE=start, EXCLUDED_AREAS=city["PROTECTED"]),
        ROADS=near("ROADS_BEFORE", "ROAD_WEIGHTS"),
        CENTRES=near("CENTRE_POINTS", "CENTRES_BEFORE"),
        TERRAIN=factor("terrainfactor", INPUT=city["ELEVATION"]),
        PLAN=factor("directionfactor", GRID=start),
        W_PLAN=0.05,
        CHANGES=[cell for change in changes.items() for cell in (2010, *change)],
        **LAND,
    ).map
    same(read(done["simulate2:Simulated land at the end"]), whole)
    assert read(done["simulate1:Simulated land at the break"]).sum() == urban[1].sum()
    same(read(done["evaluate2:Hits and misses at the end"]) == 1, (whole == 1) & urban[2] & ~urban[0])
    assert "Error matrix" in Path(done["evaluate2:Error matrix at the end"]).read_text(encoding="utf-8")


def test_the_seven_forms_model_runs_headless(desk, headless, city, inputs):
    more = {"REFERENCE": city["LANDUSE_2020"], "PRICES": "water,10", "REFERENCE_COST": 900, "ENVIRONMENT": city["PLAN"]}
    done = headless.run("sevenforms", **inputs["sevenforms"], **more, **files_for("sevenforms", desk.folder))
    table = done["compare:Comparison of scenarios"]
    assert [row["scenario"] for row in rows(table)] == [*PRESET_LABELS[:7], "landuse_2020"]
    close(column(table, "new_hectares")[:7], 480)
    close(column(table, "network_cost")[7], 900)
    close(column(table, "connection_cost"), 10 * np.array(column(table, "connection_load")), 1e-4)
    assert len(set(column(table, "connection_load"))) == 8
    valued = column(table, "environmental_cost")
    assert valued[2] < valued[0]
    assert valued[3] < valued[1]
    assert "environment_2_plan" in rows(table)[0]


@pytest.mark.parametrize(
    ("name", "layers"),
    [
        ("sevenforms", {**dict.fromkeys(PRESET_LABELS[:7], "paletted"), "Comparison of scenarios": "table"}),
        (
            "trendbreak",
            {
                f"{what} at the {when}": "paletted"
                for what in ("Simulated land", "Hits and misses")
                for when in ("break", "end")
            },
        ),
    ],
)
def test_outputs_load_named_and_styled(desk, inputs, name, layers):
    assert run_with_temporary_outputs(algorithm(name), inputs[name])[1] == layers


def test_a_translation_changes_the_words_and_not_the_names(desk, inputs, monkeypatch):
    plain, catalogue = algorithm("sevenforms"), {source: f"¡{source}" for source in model_texts()}
    monkeypatch.setattr(text, "_translators", [lambda source: catalogue.get(source, source)])
    model = algorithm("sevenforms")
    assert model.id() == "zssim:sevenforms"
    assert [p.name() for p in model.parameterDefinitions()] == [p.name() for p in plain.parameterDefinitions()]
    results, loaded = run_with_temporary_outputs(model, inputs["sevenforms"])
    words = [
        model.displayName(),
        model.group(),
        *model.helpContent().values(),
        *(part.description() for part in [*model.parameterDefinitions(), *model.childAlgorithms().values()]),
        *(box.description() for box in model.groupBoxes()),
        *loaded,
    ]
    assert [word for word in words if not word.startswith("¡")] == []
    assert "¡Highly dispersed" in Path(results["compare:Report"]).read_text(encoding="utf-8")


@pytest.mark.parametrize("name", MODELS)
def test_a_copy_can_be_saved_as_a_model_of_ones_own(desk, name):
    shipped, saved = algorithm(name), QgsProcessingModelAlgorithm()
    copy = shipped.editable_copy()
    assert not copy.sourceFilePath()
    assert copy.toFile(desk.path("mine.model3"))
    assert saved.fromFile(desk.path("mine.model3"))
    assert saved.validate() == (True, [])
    assert saved.childAlgorithms().keys() == shipped.childAlgorithms().keys()


def test_a_model_that_a_planner_saved_still_runs(desk, headless):
    """A row of hectares. Prime land closes the west, so two cells are built to the east, 0.3 and 0.4 km from a road."""
    given = {
        "land": desk.raster("land", [[0, 1, 1, 0, 0, 0, 0]]),
        "farms": desk.raster("farms", [[1, 0, 0, 0.2, 0.4, 0.4, 0.4]]),
        "centre": desk.vector("centre", [f"POINT ({at(0, 1)})"]),
        "roads": desk.vector("roads", [f"LINESTRING ({at(-1, 0)}, {at(1, 0)})"]),
        "grow:result": desk.path("grown.tif"),
        **{f"{step}:result": desk.path(f"{step}.csv") for step in ("form", "costs", "compare")},
    }
    file, model = str(Path(__file__).parent / "fixtures" / "own_model_v1.model3"), QgsProcessingModelAlgorithm()
    assert model.fromFile(file)
    assert model.validate() == (True, []), "a new parameter must be optional, or saved models turn invalid"
    done = headless.run(file, **given)
    same(read(done["grow:result"]), [[0, 1, 1, 1, 1, 0, 0]])
    assert {row["measure"]: row["value"] for row in rows(done["form:result"])}["agglomeration_index"] == "0.2"
    for table in (done["costs:result"], done["compare:result"]):
        close([column(table, "environmental_cost"), column(table, "connection_cost")], [[0.3], [70]], 1e-4)
    assert rows(done["compare:result"])[0]["scenario"] == "Compact"


def test_in_the_desktop_the_models_open_in_the_modeler_and_run(plugin, tmp_path):
    if not desktop.can_isolate():
        pytest.skip("the desktop is only run with no network, and this user may not use `unshare --net`")
    seen = desktop.run(Path(__file__).parent / "desktop" / "models.py", tmp_path)
    for name in MODELS:
        model = algorithm(name)
        drawn = {"place": ["ZSSIM", model.group()], "steps": len(model.childAlgorithms()), "problems": [], "file": ""}
        assert seen[name] == drawn
    assert seen["compared"] == list(PRESET_LABELS[:7])
    assert seen["entries left"] == 0


@pytest.mark.parametrize("tool", IDS)
def test_every_tool_runs_in_a_model_with_temporary_outputs(desk, example, tool):  # noqa: F811
    step, outputs = QgsProcessingModelChildAlgorithm(f"zssim:{tool}"), {}
    step.setChildId("step")
    for name, value in example.items():
        step.addParameterSources(name, [QgsProcessingModelChildParameterSource.fromStaticValue(value)])
    for destination in step.algorithm().destinationParameterDefinitions():
        output = outputs[f"My {destination.name()}"] = QgsProcessingModelOutput(f"My {destination.name()}")
        output.setChildId("step")
        output.setChildOutputName(destination.name())
    step.setModelOutputs(outputs)
    drawn, model = QgsProcessingModelAlgorithm("one step"), QgsProcessingModelAlgorithm()
    drawn.addChildAlgorithm(step)
    assert drawn.toFile(desk.path("m.model3"))
    assert model.fromFile(desk.path("m.model3"))
    assert len(model.destinationParameterDefinitions()) == len(outputs)
    _, loaded = run_with_temporary_outputs(model, {})
    layers = [output for output in model.outputDefinitions() if output.type() in ("outputRaster", "outputVector")]
    assert {output.name().removeprefix("step:") for output in layers} <= set(loaded)
    assert set(loaded.values()) <= {"paletted", "singlebandpseudocolor", "categorizedSymbol", "table"}
