"""NoData and class codes, however they are stored."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsRasterRange
from support import read, same, town

ROWS, COLUMNS = np.indices((12, 12))
OUTSIDE = COLUMNS < 2
LAND = np.where(ROWS == 11, 6, town().astype(int) * 3 + 2)  # 2 open, 5 urban, 6 water
FILLED = np.where(OUTSIDE, np.nan, ROWS < 11)


def holed(value, dtype):
    return np.where(OUTSIDE, value, LAND).astype(dtype)


def assert_outside_is_left_alone(desk, land):
    result = desk.simulate(land, URBAN_CLASSES="5", EXCLUDED_CLASSES="6", DEMAND=100)
    same(result.map, FILLED)
    scores = desk.run(
        "evaluate", SIMULATED=desk.raster("all", np.ones((12, 12), np.uint8)), OBSERVED=land, URBAN_CLASSES="5"
    )
    assert scores["OVERALL_ACCURACY"] == pytest.approx(4 / 120)
    for tool, parameters in (
        ("directionfactor", {"GRID": land}),
        ("standardise", {"INPUT": land}),
        ("constraint", {"LAND_USE": land, "EXCLUDED_CLASSES": "6"}),
    ):
        same(np.isnan(desk.run(tool, **parameters).map), OUTSIDE)


@pytest.mark.parametrize(
    ("value", "dtype", "declared"),
    [
        (0, "uint8", 0),
        (255, "uint8", 255),
        (-9999, "int16", -9999),
        (-9999.9, "float32", -9999.9),
        (np.nan, "float32", np.nan),
        (-3.4e38, "float32", -3.4e38),
        (np.finfo("float32").min, "float32", -3.4e38),
        (4294967295, "uint32", 4294967295),
        *((value, "float32", None) for value in (np.nan, np.inf, -np.inf, 3.4e38, -3.4e38)),
        (-1.797e308, "float64", -9999),
    ],
)
def test_nodata_declared_or_plain(desk, value, dtype, declared):
    assert_outside_is_left_alone(desk, desk.raster("land", holed(value, dtype), nodata=declared))


def test_nodata_as_a_mask_band(desk):
    path = desk.raster("land", holed(5, "uint8"))
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
    dataset.GetRasterBand(1).GetMaskBand().WriteArray(np.where(OUTSIDE, 0, 255))
    del dataset
    assert_outside_is_left_alone(desk, path)


@pytest.mark.parametrize("dtype", ["uint8", "float32"])
def test_nodata_as_an_alpha_band(desk, dtype):
    bands = np.stack([holed(5, dtype), np.where(OUTSIDE, 0, 255).astype(dtype)])
    assert_outside_is_left_alone(desk, desk.raster("land", bands, options=["ALPHA=YES"]))


def test_nodata_set_or_switched_off_in_the_layer(desk):
    layer = desk.layer(desk.raster("land", holed(77, "uint8"), nodata=2))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(70, 80)])
    layer.dataProvider().setUseSourceNoDataValue(1, False)
    assert_outside_is_left_alone(desk, layer)


def test_undeclared_nodata_is_not_blended_in_by_alignment(desk):
    fine = np.full((24, 24), 0.5, np.float32)
    fine[::2, ::2] = -3.4e38
    result = desk.simulate(
        ROADS=desk.raster("fine", fine, cell=50), W_ROADS=1, W_NEIGHBOURHOOD=0, POTENTIAL=desk.path("p.tif")
    )
    same(read(result["POTENTIAL"]), 0.5)


def test_an_undeclared_9999_is_pointed_out(desk):
    land = desk.raster("land", holed(-9999, "int16"))
    assert "-9999" in desk.simulate(land, URBAN_CLASSES="5").warnings
    assert "-9999" in desk.run("terrainfactor", INPUT=land).warnings


@pytest.mark.parametrize(("value", "classes"), [(1, None), (7, None), (7, "7")])
def test_one_value_and_nodata(desk, value, classes):
    built_up = desk.raster("built", town() * value, nodata=0)
    result = desk.simulate(built_up, URBAN_CLASSES=classes)
    same(result.map, desk.simulate().map)
    assert "NoData as open land" in result.warnings
    assert not np.isnan(desk.run("directionfactor", GRID=built_up).map).any()


def test_a_full_simulated_map_keeps_its_nodata(desk):
    full = desk.simulate(desk.raster("land", holed(0, "uint8"), nodata=0), URBAN_CLASSES="5", DEMAND=100)
    same(desk.simulate(full["OUTPUT"]).map, full.map)


@pytest.mark.parametrize(
    ("values", "options", "classes"),
    [
        (LAND.astype("float32"), (), "5"),
        (LAND.astype("uint8"), ("NBITS=4",), "5"),
        ((-LAND).astype("int8").view("uint8"), ("PIXELTYPE=SIGNEDBYTE",), "-5"),
        (np.where(LAND == 5, 11100, LAND * 10_000), (), "11100"),
        (np.where(LAND == 5, 255, LAND).astype("uint8"), (), "255"),
        (LAND + 2**30, (), str(2**30 + 5)),
    ],
)
def test_classes_in_any_storage(desk, values, options, classes):
    path = desk.raster("land", values)
    gdal.Translate(desk.path("stored.tif"), path, creationOptions=list(options))
    same(desk.simulate(desk.path("stored.tif"), URBAN_CLASSES=classes).map, desk.simulate().map)


def test_classes_that_first_appear_deep_in_a_large_map(desk):
    land = np.full((2100, 1000), 1, np.uint8)
    land[1100:], land[1200, :7], land[2099, :5] = 0, 255, 2
    result = desk.simulate(desk.raster("land", land), URBAN_CLASSES="255, 2", DEMAND=0)
    same(result.map, land > 1)
    assert "1 (1,100,000 cells), 2 (5 cells), 255 (7 cells)" in result.log


def test_fractions_and_hundreds_of_classes_are_refused(desk):
    blurred = desk.warp(
        "blurred", desk.raster("land", LAND.astype("float32")), xRes=70, yRes=70, resampleAlg="bilinear"
    )
    desk.refuse(
        "simulate", "“blurred” has fractional values", "nearest neighbour", **desk.growth(blurred, URBAN_CLASSES="5")
    )
    heights = desk.raster("heights", np.arange(400).reshape(20, 20))
    desk.refuse("simulate", "“heights” has more than 255", **desk.growth(heights, URBAN_CLASSES="5"))


@pytest.mark.parametrize("text", ["5,6", "5; 6", "5 6", "5-6", " 3 – 9 ", "5.0, 6.0", "５，６", [5, 6]])
def test_ways_to_write_classes(desk, text):
    same(desk.simulate(desk.raster("land", LAND), URBAN_CLASSES=text, DEMAND=0).map, LAND >= 5)


def test_no_classes_are_needed_for_zero_and_one_other_value(desk):
    same(desk.simulate(desk.raster("land", town() * 9)).map, desk.simulate().map)


@pytest.mark.parametrize("text", [None, "8"])
def test_absent_or_unstated_classes_list_those_found(desk, text):
    words = "“land”", "URBAN_CLASSES", "2 (128 cells), 5 (4 cells), 6 (12 cells)"
    desk.refuse("simulate", *words, **desk.growth(desk.raster("land", LAND), URBAN_CLASSES=text))


def test_a_class_of_one_date_and_vanished_urban_land_are_logged(desk):
    later = np.where(ROWS == 0, 7, LAND)
    later[5, 5] = 2
    result = desk.run("demand", MAPS=[desk.raster("lu_2000", LAND), desk.raster("lu_2001", later)], URBAN_CLASSES="5,7")
    assert result["NEW_HECTARES"] == 11
    assert "12 cells became urban and 1 ceased" in result.log
    assert "not in “lu_2000”: 7 (12 cells)" in result.log


def test_a_later_map_that_reaches_beyond_the_first_is_pointed_out(desk):
    first, later = desk.raster("lu_2000", town()), town() | OUTSIDE
    wide = desk.raster("wide_2010", np.pad(later, ((0, 0), (0, 6)), constant_values=1))
    cut, whole = (desk.run("demand", MAPS=[first, second]) for second in (wide, desk.raster("lu_2010", later)))
    assert cut["NEW_HECTARES"] == whole["NEW_HECTARES"]
    assert "“wide_2010” is larger than “lu_2000”" in cut.warnings
    assert not whole.warnings


def test_swapped_dates_the_same_map_twice_and_no_growth(desk):
    small, large, copy = (
        desk.raster("small", town()),
        desk.raster("large", town() | OUTSIDE),
        desk.raster("copy", town()),
    )
    desk.refuse("demand", "“large” to “small”", "swapped", MAPS=[small, large], YEARS="2010, 2000")
    desk.refuse("demand", "same map twice", MAPS=[small, small], YEARS="2000, 2010")
    desk.refuse("demand", "same map twice: “large”", MAPS=[small, large, large], YEARS="2000, 2010, 2020")
    desk.refuse("demand", "no growth", MAPS=[small, copy], YEARS="2000, 2010")
    desk.refuse("evaluate", "swapped", SIMULATED=large, OBSERVED=small, INITIAL=large)


def test_a_factor_in_raw_metres_points_to_standardise(desk):
    desk.refuse(
        "simulate",
        "“metres” has values from 0 to 1100",
        "Standardise factor",
        **desk.growth(ROADS=desk.raster("metres", COLUMNS * 100)),
    )
    later = [2002, "ROADS", desk.path("metres.tif")]
    desk.refuse("simulate", "“metres” has values", **desk.growth(CHANGES=later))


def test_a_factor_stored_with_a_scale(desk):
    gdal.Translate(desk.path("scaled.tif"), desk.raster("stored", COLUMNS * 10), options="-a_scale 0.005")
    result = desk.simulate(ROADS=desk.path("scaled.tif"), W_ROADS=1, W_NEIGHBOURHOOD=0, POTENTIAL=desk.path("p.tif"))
    np.testing.assert_allclose(read(result["POTENTIAL"]), COLUMNS / 20, atol=1e-7)
