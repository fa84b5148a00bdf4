"""The parcel model against a plain loop, and the tool on parcels whose arithmetic can be followed."""

import math
from pathlib import Path

import numpy as np
import pytest
from parcel_support import box, field, growth, line, multi, polygon, simulate, squares, star, write
from qgis.core import (
    QgsApplication,
    QgsDateTimeRange,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerTemporalContext,
)
from qgis.PyQt.QtCore import QDateTime
from support import Log, column, same
from zssim.zssim_plugin.core.progress import Progress
from zssim.zssim_plugin.engine.chance import cell_hashes, uniform
from zssim.zssim_plugin.engine.parcels import log_potential
from zssim.zssim_plugin.gis.nearness import distances, neighbours
from zssim.zssim_plugin.gis.outlines import Outlines

MODEL = Path(__file__).parent / "fixtures" / "parcel_model_1.json"


def scattered(random, count):
    """Shapes of very different sizes, with a long ring around them all."""
    shapes = [
        polygon(star(random, *random.uniform(0, 1500, 2), random.choice([8, 40, 40, 150]), random.integers(4, 20)))
        for _ in range(count)
    ]
    shapes[0] = multi(box(-300, 0, 30), box(1700, 900, 30))
    shapes[1] = polygon(star(random, 750, 750, 9000, 300), [(-350, -200), (1800, -200), (1800, 1700), (-350, 1700)])
    return shapes


def plain_neighbours(shapes, metres):
    edges = [shape.Boundary() for shape in shapes]
    return np.array([[one is not other and one.Distance(other) <= metres for other in edges] for one in edges])


@pytest.mark.parametrize(("seed", "metres"), [(1, 200), (2, 200), (3, 0.01), (4, 35), (5, 900)])
def test_neighbours_are_those_that_measuring_every_pair_finds(seed, metres):
    random = np.random.default_rng(seed)
    shapes = scattered(random, 120)
    members = random.random(120) < 0.95
    wanted = members & (random.random(120) < 0.7)
    found = neighbours(Outlines.of(shapes, Progress()), members, wanted, metres, Progress())
    same(found.toarray(), plain_neighbours(shapes, metres) & members[:, None] & wanted)


def test_areas_centroids_and_distances_are_those_of_geos():
    shapes = scattered(np.random.default_rng(6), 200)
    areas, centres = Outlines.of(shapes, Progress()).areas_and_centroids(200)
    np.testing.assert_allclose(areas, [shape.GetArea() for shape in shapes], rtol=1e-7)
    np.testing.assert_allclose(centres, [shape.Centroid().GetPoint_2D() for shape in shapes], rtol=0, atol=1e-3)
    edges = [shape.Boundary() for shape in shapes[:12]]
    expected = [min(shape.Centroid().Distance(edge) for edge in edges) for shape in shapes]
    np.testing.assert_allclose(distances(centres, Outlines.of(edges, Progress()), Progress()), expected, atol=1e-3)


def test_the_potential_follows_the_formula():
    """g is 0.75, 0.5 and 0.25, and RI is 1, 1.025 and 0.975."""
    found = log_potential(np.log([3, 1, 1 / 3]), np.array([0.5, 1, 0]), 20)
    np.testing.assert_allclose(found, [0, -1.025, -1.95])


@pytest.mark.parametrize(("seed", "weight"), [(1, 2.5), (2, 5), (3, -2)])
def test_a_run_equals_the_plain_loop(desk, seed, weight):
    random = np.random.default_rng(seed)
    shapes = scattered(random, 90)
    use, pull = random.choice(["town", "farm", "farm", "farm", "lake"], 90), random.normal(size=90)
    near, area = plain_neighbours(shapes, 200), np.array([shape.GetArea() for shape in shapes])
    years, room = np.where(use == "town", 2020, 0), 0.0
    for year in range(2021, 2029):
        room += 15_000
        waiting = np.flatnonzero((years == 0) & (use == "farm"))
        shares = [area[near[k] & (years > 0)].sum() / (area[near[k]].sum() or 1) for k in waiting]
        g = [1 / (1 + math.exp(1 - 0.7 * pull[k] - weight * share)) for k, share in zip(waiting, shares)]
        chance = uniform(cell_hashes(waiting, seed, year))
        p = [math.exp(3 * (own / max(g) - 1) * (1 + (gamma - 0.5) / 20)) for own, gamma in zip(g, chance)]
        for _, k in sorted(zip(p, waiting), reverse=True):
            if area[k] <= room:
                years[k], room = year, room - area[k]
    result = simulate(
        desk,
        write(desk, shapes, use=use, pull=pull),
        URBAN_CLASSES="town",
        EXCLUDED_CLASSES="lake",
        END_YEAR=2028,
        DEMAND=1.5,
        SEED=seed,
        COEFFICIENTS=["intercept", -1, "pull", 0.7, "neighbourhood", weight],
    )
    same(field(result), years)
    assert result["SHORTFALL_HECTARES"] == pytest.approx(room / 10_000, abs=1e-6)
    assert result["NEW_HECTARES"] <= 12


def test_with_no_model_the_town_grows_outwards(desk):
    result = simulate(desk, write(desk, squares(6), use=[1, 0, 0, 0, 0, 0]), DISTANCE=50)
    assert field(result) == [2020, 2021, 2022, 2023, 0, 0]
    assert (result["NEW_PARCELS"], result["NEW_HECTARES"], result["SHORTFALL_HECTARES"]) == (3, 3, 0)


def test_each_parcel_appears_in_its_year_in_the_temporal_controller(desk):
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    output = QgsProcessingOutputLayerDefinition(desk.path("years.gpkg"), context.project())
    parameters = growth(write(desk, squares(6), use=["town", *["field"] * 4, None]), URBAN_CLASSES="town", DISTANCE=50)
    tool = QgsApplication.processingRegistry().createAlgorithmById("zssim:simulateparcels")
    assert tool.run({**parameters, "OUTPUT": output}, context, Log())[1]
    layer = QgsVectorLayer(desk.path("years.gpkg"))
    context.layerToLoadOnCompletionDetails(layer.source()).postProcessor().postProcessLayer(layer, context, Log())

    def shown(year):
        frame = QgsDateTimeRange(*(QDateTime(year + k, 1, 1, 0, 0) for k in (0, 1)), True, False)
        clock = QgsVectorLayerTemporalContext()
        clock.setLayer(layer)
        return [
            row["urban_year"] for row in layer.getFeatures(layer.temporalProperties().createFilterString(clock, frame))
        ]

    assert [shown(year) for year in (2020, 2022, 2030)] == [[2020], [2020, 2021, 2022], [2020, 2021, 2022, 2023]]


def test_a_parcel_that_does_not_fit_is_passed_over_and_the_rest_carries_over(desk):
    shapes = [box(0, 300 * k, width, 100) for k, width in enumerate([100, 150, 60, 30, 400])]
    parcels = write(desk, shapes, use=[1, 0, 0, 0, 0], pull=[0, 3, 2, 1, 4])
    result = simulate(desk, parcels, COEFFICIENTS=["pull", 1], DEMAND=3, DEMAND_UNIT=1, TABLE=desk.path("t.csv"))
    assert field(result) == [2020, 2023, 2021, 2021, 0]
    assert {
        name: column(result["TABLE"], name) for name in ("year", "new_hectares", "shortfall_hectares", "urban_hectares")
    } == {
        "year": [2021, 2022, 2023],
        "new_hectares": [0.9, 0, 1.5],
        "shortfall_hectares": [0.1, 1.1, 0.6],
        "urban_hectares": [1.9, 1.9, 3.4],
    }
    assert "shortfall is 0.6 ha" in result.warnings
    assert "Subdivide parcels" in result.warnings


def test_a_run_in_two_halves_equals_the_whole_and_the_seed_matters(desk):
    parcels = write(desk, squares(9, 9), use=(np.arange(81) == 40).astype(int))
    whole = field(simulate(desk, parcels, DEMAND=4, END_YEAR=2026))
    half = simulate(desk, parcels, DEMAND=4)
    rest = simulate(
        desk,
        half["OUTPUT"],
        DEMAND=4,
        URBAN_FIELD="urban_year",
        URBAN_CLASSES="2020-2023",
        START_YEAR=2023,
        END_YEAR=2026,
    )
    assert field(rest) == [year and max(year, 2023) for year in whole]
    assert field(rest, "urban_year_1") == field(half)
    assert field(simulate(desk, parcels, DEMAND=4, END_YEAR=2026, SEED=2)) != whole


def test_forbidden_parcels_are_never_built_on_and_the_shortfall_is_told(desk):
    parcels = write(
        desk, squares(7), use=[1, 2, 0, 0, 0, 0, 0], zone=["a", "a", "green", "a", "a", "a", None], flag=[0] * 6 + [1]
    )
    reserve = write(desk, [box(300, 0, 30, 100), box(320, 0, 35, 100), box(400, 0, 40, 100), box(400, 0, 45, 100)], "r")
    rules = {"URBAN_CLASSES": "1", "EXCLUDED_CLASSES": "2", "EXCLUDED_AREAS": reserve, "DEMAND": 10}
    result = simulate(desk, parcels, EXCLUDED_FIELD="zone", EXCLUDED_VALUES="Green", **rules)
    assert field(result) == [2020, 0, 0, 0, 2021, 2021, 2021]
    assert "ran out: the shortfall is 27.00 ha" in result.warnings
    assert field(simulate(desk, parcels, EXCLUDED_FIELD="flag", **rules)) == [2020, 0, 2021, 0, 2021, 2021, 0]


def test_demand_from_a_table_and_of_zero(desk):
    parcels = write(desk, squares(6), use=[1, 0, 0, 0, 0, 0])
    table = desk.text("demand.csv", "Year;Hectares\n2021;2,0\n2023;1,0\n")
    assert field(simulate(desk, parcels, DEMAND_TABLE=table, DISTANCE=150)) == [2020, 2021, 2021, 2023, 0, 0]
    idle = simulate(desk, parcels, DEMAND=0)
    assert field(idle) == [2020, 0, 0, 0, 0, 0]
    assert "demand is zero" in idle.warnings
    desk.refuse("simulateparcels", "demand once", **growth(parcels, DEMAND_TABLE=table, DEMAND=1))


def test_a_version_1_model_file_and_the_same_coefficients_typed_or_in_a_table(desk):
    """The scores are 1 − 0.2 × slope + 2 if zoned − 3 × km: 0.85, 0.55, 0.25, 1.95 and −1.35."""
    parcels = write(desk, squares(5), use=[0] * 5, Slope=[0, 0, 0, 0, 5], zone=["rural"] * 3 + ["zoned", "rural"])
    roads = desk.vector("roads", [line((0, -500), (0, 500))])
    table = desk.text(
        "c.csv", "Factor;Coefficient\nSLOPE;-0,2\nzone = Zoned;2\nkm to roads;-3\nneighbourhood;0\n", "utf-16"
    )
    typed = ["slope", -0.2, "zone=zoned", 2, "roads", -3, "neighbourhood", 0]
    for given in ({"MODEL": MODEL}, {"COEFFICIENTS": typed}, {"COEFFICIENTS_TABLE": table}):
        result = simulate(desk, parcels, END_YEAR=2024, DISTANCE_LAYERS=[roads], **given)
        assert field(result) == [2022, 2023, 2024, 2021, 0]
        assert "-3 × “km to roads”" in result.log


def test_a_model_that_does_not_suit_is_refused_with_every_reason(desk):
    given = growth(write(desk, squares(2), use=[1, 0], zone=["a", "b"]))
    desk.refuse(
        "simulateparcels",
        "3 problems",
        "“slope” was not found",
        "“roads”",
        "not after",
        **{**given, "END_YEAR": 2000},
        MODEL=MODEL,
    )
    desk.refuse("simulateparcels", "Clear one", **given, MODEL=MODEL, COEFFICIENTS=["use", 1])
    desk.refuse("simulateparcels", "“zone”", "“a” is not a number", **given, COEFFICIENTS=["zone", 1])
    desk.refuse("simulateparcels", "“c” was not found", "“a”, “b”", **given, COEFFICIENTS=["zone=c", 1])
    desk.refuse("simulateparcels", "given twice", **given, COEFFICIENTS=["use", 1, " USE", 2])
    text = MODEL.read_text()
    for spoilt, words in (
        (text[:200], "damaged"),
        (text.replace('"format_version": 1', '"format_version": 2'), "newer version"),
        (text.replace("-0.2", '"steep"'), "/terms/0/coefficient"),
        (text.replace("zssim-parcel-model", "other"), "not a model file for this tool"),
    ):
        desk.refuse("simulateparcels", "“m.json”", words, **given, MODEL=desk.text("m.json", spoilt))
