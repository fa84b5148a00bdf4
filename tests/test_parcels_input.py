"""Parcel layers as planners have them: any CRS, bad geometry, nulls and odd fields. Nothing is lost."""

import json
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from parcel_support import (
    areas,
    box,
    field,
    growth,
    load,
    multi,
    polygon,
    reproject,
    simulate,
    squares,
    subdivide,
    write,
)
from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from support import Log, close

ROW = [1, 0, 0, 0, 0, 0]
GROWN = [2020, 2021, 2022, 2023, 0, 0]


@pytest.mark.parametrize("crs", [4326, 3857, 2263])
def test_degrees_mercator_and_feet_give_ground_areas_and_neighbours(desk, crs):
    """The second parcel is 190 m from the town and the third 210 m. UTM zone 18 is where New York's feet apply."""
    shapes = [box(0, 0), box(290, 0), box(0, 310), box(2000, 0)]
    parcels = reproject(desk, write(desk, shapes, crs=32618, use=[1, 0, 0, 0], pull=[0.0, 0, 0.2, 0.1]), crs)
    result = simulate(desk, parcels, DEMAND=1.01, END_YEAR=2022, COEFFICIENTS=["pull", 1])
    assert field(result) == [2020, 2021, 2022, 0]
    assert result["NEW_HECTARES"] == pytest.approx(2, rel=0.002)
    assert QgsVectorLayer(result["OUTPUT"]).crs().authid() == f"EPSG:{crs}"
    close(np.array(areas(result)) / [row["shape"].GetArea() for row in load(parcels)], 1, 0)


def test_no_crs_is_metres_with_a_warning_and_a_wrong_one_is_refused(desk):
    result = simulate(desk, write(desk, squares(6), crs=None, use=ROW), DISTANCE=50)
    assert field(result) == GROWN
    assert "no CRS" in result.warnings
    desk.refuse("simulateparcels", "“wrong”", "Set its CRS", **growth(write(desk, squares(6), "wrong", 4326, use=ROW)))


def test_invalid_geometry_is_repaired_or_counted_and_every_feature_stays(desk):
    bow_tie = polygon([(100, 0), (200, 100), (200, 0), (100, 100)])
    overlapping = multi(box(300, 0), box(350, 0))
    flat = polygon([(0, 500), (50, 500), (100, 500)])
    shapes = [box(0, 0), bow_tie, overlapping, None, "POLYGON EMPTY", flat]
    parcels = write(desk, shapes, kind=ogr.wkbMultiPolygon, use=ROW, label=list("abcdef"))
    grown = simulate(desk, parcels, DEMAND=5)
    assert field(grown) == [2020, 2021, 2021, None, None, None]
    assert grown["NEW_HECTARES"] == 0.5 + 1.5
    for result in (grown, subdivide(desk, parcels)):
        assert "2 invalid polygons were repaired, and 3 features have no usable polygon" in result.warnings
        assert field(result, "label") == list("abcdef")
        assert all(shape.IsValid() for shape in field(result, "shape")[:3])


def test_z_and_curves_are_measured_flat_and_kept_by_a_simulation(desk):
    high = box(0, 0)
    high.Set3D(True)
    result = simulate(desk, write(desk, [high], "high", kind=ogr.wkbPolygon25D, use=[0]))
    assert (result["NEW_HECTARES"], field(result, "shape")[0].Is3D()) == (1, True)
    disc = "CURVEPOLYGON (CIRCULARSTRING (500000 4500000,500200 4500000,500000 4500000))"
    parcels = write(desk, [disc], kind=ogr.wkbCurvePolygon, use=[0])
    result = simulate(desk, parcels, DEMAND=5)
    assert result["NEW_HECTARES"] == pytest.approx(np.pi, rel=1e-3)
    assert field(result, "shape")[0].HasCurveGeometry()
    assert sum(areas(subdivide(desk, parcels, PIECE_SIZE=1))) == pytest.approx(np.pi * 10_000, rel=1e-3)


@pytest.mark.parametrize(
    ("values", "classes"),
    [
        (["Single family", " single FAMILY", "farm"], "single family"),
        (["shops", "flats", "farm"], "shops flats"),
        (["shops, small", "住宅", "farm"], '"shops, small"; 住宅'),
        ([21.0, 24.0, 5.0], "21-24"),
        (["21", "24", "5"], "21 24"),
        (["yes", "Yes", "no"], None),
        ([7, 7, None], None),
    ],
)
def test_urban_classes_may_be_words_or_codes(desk, values, classes):
    result = simulate(desk, write(desk, squares(3), use=values), URBAN_CLASSES=classes)
    assert field(result) == [2020, 2020, 2021]


def test_classes_that_are_unclear_or_absent_are_answered_with_those_found(desk):
    parcels = write(desk, squares(3), use=["town", "farm", "farm"])
    desk.refuse("simulateparcels", "URBAN_CLASSES", "“farm” (2), “town” (1)", **growth(parcels))
    desk.refuse("simulateparcels", "“city”", "“farm” (2), “town” (1)", **growth(parcels, URBAN_CLASSES="city"))
    assert "no parcel has “city”" in simulate(desk, parcels, URBAN_CLASSES="town, city").warnings
    desk.refuse(
        "simulateparcels",
        "no feature with a usable polygon",
        **growth(desk.vector("dots", ["POINT (1 2)"]), URBAN_FIELD="class"),
    )


def test_nulls_are_reported_by_field(desk):
    pull, price = [0.0, 9.0, None, -1.0, 1.0], ["0", "0", "0", "", "0,5"]
    parcels = write(desk, squares(5), use=[1, None, 0, 0, 0], pull=pull, price=price)
    result = simulate(desk, parcels, COEFFICIENTS=["pull", 1, "price", 1], W_NEIGHBOURHOOD=0)
    assert field(result) == [2020, None, 2022, 2023, 2021]
    for name, among in (("use", 5), ("pull", 3), ("price", 3)):
        assert f"Field “{name}” of “parcels” is null in 1 of {among} parcels" in result.warnings


def test_a_models_mean_stands_in_for_a_null_and_a_new_class_is_named(desk):
    """The model's mean slope is 3."""
    parcels = write(desk, squares(1, 3), use=[0] * 3, slope=[4, None, 2], zone=["rural", "rural", "marsh"])
    roads = write(desk, [box(0, 0, 100, 300)], "roads")
    model = Path(__file__).parent / "fixtures" / "parcel_model_1.json"
    result = simulate(desk, parcels, MODEL=model, DISTANCE_LAYERS=[roads])
    assert field(result) == [2023, 2022, 2021]
    assert "“marsh” (1)" in result.warnings


@pytest.mark.parametrize("tool", [simulate, subdivide])
def test_every_field_keeps_its_type_and_value(desk, tool):
    values = {"use": 0, "fid": "A-1", "geom": "x", "big": 2**60 + 1, "sold": "2020-05-17", "taxed": True, "área": 0.1}
    values.update({"none": None, "parent_id": 77, "urban_year": 1999})
    feature = {"type": "Feature", "properties": values, "geometry": json.loads(box(0, 0, 200).ExportToJson())}
    crs = {"type": "name", "properties": {"name": "EPSG:32630"}}
    parcels = desk.text(
        "parcelas, 地块.geojson", json.dumps({"type": "FeatureCollection", "crs": crs, "features": [feature]})
    )
    result = tool(desk, parcels, **({"PIECE_SIZE": 1} if tool is subdivide else {}))
    clash = "parent_id" if tool is subdivide else "urban_year"
    (before,) = load(parcels)
    del before["shape"]
    before[f"{clash}_1"] = before.pop(clash)
    for row in load(result["OUTPUT"]):
        assert {name: (row[name], type(row[name])) for name in before} == {
            name: (value, type(value)) for name, value in before.items()
        }
    assert f"kept as “{clash}_1”" in result.warnings


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
def test_fields_of_lists_and_objects_are_kept_as_json(desk, suffix):
    nested = {"owners": ["Muñoz", "Li"], "years": [1990, 2001], "title": {"deed": 7, "note": "held in common by both"}}
    features = [
        {"type": "Feature", "properties": {"use": 0, **values}, "geometry": json.loads(shape.ExportToJson())}
        for shape, values in zip(squares(2), (nested, {}))
    ]
    crs = {"type": "name", "properties": {"name": "EPSG:32630"}}
    parcels = desk.text("in.geojson", json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    full, empty = load(simulate(desk, parcels, OUTPUT=desk.path(f"out{suffix}"))["OUTPUT"])
    for name, value in nested.items():
        assert value in (full[name], json.loads(full[name]) if isinstance(full[name], str) else None)
        assert not empty[name]


def test_a_factor_that_holds_a_usual_nodata_value_is_pointed_out(desk):
    parcels = write(desk, squares(4), use=[1, 0, 0, 0], later=[1, 1, 0, 0], height=[-9999, 700, -9999, 650])
    fit = desk.run("calibrateparcels", PARCELS=parcels, URBAN_FIELD="use", TARGET_FIELD="later", FACTOR_FIELDS="height")
    for result in (fit, simulate(desk, parcels, COEFFICIENTS="height,-1")):
        assert "“height” of “parcels” is -9999 in 1 open parcels" in result.warnings


def test_a_selection_a_filter_and_a_scratch_layer(desk):
    layer = QgsProject.instance().addMapLayer(
        QgsVectorLayer(write(desk, squares(6), kind=ogr.wkbPolygon, use=ROW), "plots")
    )
    layer.selectByIds([1, 2, 5])
    selected = simulate(desk, QgsProcessingFeatureSourceDefinition(layer.id(), True))
    assert field(selected) == [2020, 2021, 2022]
    assert [row.id() for row in QgsVectorLayer(selected["OUTPUT"]).getFeatures()] == [1, 2, 5]
    layer.setSubsetString("fid < 3")
    assert field(simulate(desk, layer)) == [2020, 2021]
    assert field(simulate(desk, layer.materialize(QgsFeatureRequest()))) == [2020, 2021]


@pytest.mark.parametrize("suffix", [".shp", ".geojson"])
def test_other_formats_in_and_out(desk, suffix):
    source, target = desk.path(f"in{suffix}"), desk.path(f"out{suffix}")
    options = ["ENCODING=UTF-8"] if suffix == ".shp" else None
    gdal.VectorTranslate(source, write(desk, squares(6), use=ROW, owner=["Muñoz"] * 6), layerCreationOptions=options)
    desk.text("out.qix", "the index of an earlier file")
    result = simulate(desk, source, DISTANCE=50, OUTPUT=target)
    assert (field(result), field(result, "owner")) == (GROWN, ["Muñoz"] * 6)
    assert (desk.folder / "out.qix").exists() == (suffix != ".shp")
    desk.refuse("simulateparcels", "also an input", **growth(source, OUTPUT=source))
    desk.refuse("simulateparcels", ".gpkg", **growth(source, OUTPUT=desk.path("out.csv")))


@pytest.mark.parametrize("percent", [5, 40, 70, 90])
def test_a_cancel_at_any_stage_leaves_the_earlier_output(desk, percent):
    parcels, output, log = write(desk, squares(10, 10), use=[1] + [0] * 99), desk.path("out.gpkg"), Log()
    simulate(desk, parcels, OUTPUT=output)
    before = {path: path.read_bytes() for path in desk.folder.glob("out*")}
    log.progressChanged.connect(lambda reached: reached > percent and log.cancel())
    assert desk.run("simulateparcels", log, **growth(parcels, OUTPUT=output, DEMAND=9)) == {}
    assert {path: path.read_bytes() for path in desk.folder.glob("out*")} == before
    assert not list(desk.folder.glob(".zssim*"))


def test_a_neighbourhood_too_large_for_memory_is_refused(desk, monkeypatch):
    monkeypatch.setattr("zssim.zssim_plugin.gis.parcels.available_memory", lambda: 2_000_000)
    parcels = write(desk, squares(20, 20), use=[0] * 400)
    assert simulate(desk, parcels)["NEW_PARCELS"] == 3
    desk.refuse("simulateparcels", "GB of memory", "[DISTANCE]", **growth(parcels, DISTANCE=5000))


def test_a_table_of_coefficients_with_no_rows_is_refused(desk):
    empty = desk.text("c.csv", "factor,coefficient\n")
    desk.refuse("simulateparcels", "no rows", **growth(write(desk, squares(6), use=ROW), COEFFICIENTS_TABLE=empty))


def test_a_damaged_layer_is_named(desk):
    parcels = Path(write(desk, squares(60, 10), use=[0] * 600))
    parcels.write_bytes(parcels.read_bytes()[:-40_000])
    desk.refuse("simulateparcels", "parcels", "damaged", **growth(parcels))
