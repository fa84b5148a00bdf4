"""Rasters on other grids, in other units and in other formats give what their clean twins give."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsSingleBandGrayRenderer
from support import NORTH, WEST, at, close, read, same, srs, town

ROWS, COLUMNS = np.indices((12, 12))
RAMP = (COLUMNS + 0.5) / 12
FOOT = 0.3048
UTM_FEET = "+proj=utm +zone=30 +datum=WGS84 +units=ft"


def factor_as_read(desk, factor, urban=None):
    result = desk.simulate(urban, ROADS=factor, W_ROADS=1, W_NEIGHBOURHOOD=0, POTENTIAL=desk.path("potential.tif"))
    return read(result["POTENTIAL"]), result


def test_a_finer_factor_is_averaged(desk):
    fine = np.random.default_rng(1).random((48, 48))
    values, result = factor_as_read(desk, desk.raster("fine", fine, cell=25))
    close(values, fine.reshape(12, 4, 12, 4).mean(axis=(1, 3)))
    assert "“fine” has another grid" in result.log
    assert "by average" in result.log


def test_a_coarser_and_larger_factor_is_interpolated(desk):
    coarse = np.tile((np.arange(10) + 0.5) / 10, (10, 1))
    values, result = factor_as_read(desk, desk.raster("coarse", coarse, cell=200, origin=(WEST - 400, NORTH + 400)))
    close(values, (COLUMNS + 4.5) / 20)
    assert "bilinear" in result.log


def test_a_factor_in_another_crs(desk):
    wide = desk.raster("wide", np.tile((np.arange(40) + 0.5) / 40, (40, 1)), origin=(WEST - 1000, NORTH + 1000))
    values, _ = factor_as_read(desk, desk.warp("degrees", wide, dstSRS="EPSG:4326", resampleAlg="bilinear"))
    close(values, (COLUMNS + 10.5) / 40, 1e-3)


def test_alignment_has_no_seams_on_a_map_of_many_tiles(desk):
    field = np.random.default_rng(1).random((1301, 1201)).astype(np.float32)
    shifted = desk.raster("shifted", field, origin=(WEST - 50, NORTH + 50))
    values, _ = factor_as_read(desk, shifted, desk.raster("land", np.eye(1300, 1200, dtype=np.uint8)))
    close(values, (field[:-1, :-1] + field[1:, :-1] + field[:-1, 1:] + field[1:, 1:]) / 4, 1e-5)


def test_masks_zones_and_later_maps_take_the_nearest_class(desk):
    halves = np.tile([10, 10, 10, 30, 30, 30], (6, 1))
    table = desk.text("demand.csv", "year,hectares,zone\n2004,1000,30\n")
    zones, mask = desk.raster("zones", halves, cell=200), desk.raster("mask", halves.T == 10, cell=200)
    result = desk.simulate(ZONES=zones, EXCLUDED=mask, DEMAND_TABLE=table)
    same(result.map, town() | ((COLUMNS >= 6) & (ROWS >= 6)))
    assert "nearest neighbour" in result.log
    observed = desk.raster("observed", np.kron(result.map, np.ones((3, 3))) * 4 + 1, cell=100 / 3)
    assert desk.run("evaluate", SIMULATED=result["OUTPUT"], OBSERVED=observed, URBAN_CLASSES="5")["KAPPA"] == 1


@pytest.mark.parametrize("parameter", ["ROADS", "EXCLUDED"])
def test_a_layer_that_does_not_overlap(desk, parameter):
    beside = desk.raster("elsewhere", RAMP, origin=(WEST + 1200, NORTH))
    desk.refuse("simulate", "“elsewhere” does not overlap", **desk.growth(**{parameter: beside}))


def test_a_factor_with_holes_or_part_cover_scores_zero_and_stays_open(desk):
    part = np.ones((12, 9))
    part[0] = -9999
    factor = desk.raster("part", part, nodata=-9999)
    values, result = factor_as_read(desk, factor)
    same(values, (COLUMNS < 9) & (ROWS > 0))
    assert "“part” has no data on 31.2 %" in result.warnings  # 45 of 144
    assert desk.simulate(ROADS=factor, DEMAND=35).map.all()
    desk.refuse("simulate", "“void” has no data", **desk.growth(ROADS=desk.raster("void", RAMP * np.nan)))


def test_a_grid_that_differs_by_rounding_is_not_resampled(desk):
    noise = np.random.default_rng(1).random((12, 12)).astype(np.float32)
    values, result = factor_as_read(
        desk, desk.raster("noise", noise, cell=100.00001, origin=(WEST + 1e-4, NORTH - 1e-4))
    )
    same(values, noise)
    assert "aligned" not in result.log


@pytest.mark.parametrize(
    ("crs", "transform", "width", "height"),
    [
        (4326, (10, 0.002, 0, 60.006, 0, -0.001), 111.6, 111.4),  # a degree at 60° N is 55.80 by 111.41 km
        (3857, (1e6, 200, 0, 8_400_938, 0, -200), 100.25, 100.08),
        (UTM_FEET, (WEST / FOOT, 300, 0, NORTH / FOOT, 0, -300), 91.44, 91.44),
        (32630, (WEST, 50, 0, NORTH, 0, -200), 50, 200),
    ],
)
def test_areas_slopes_and_distances_are_on_the_ground(desk, crs, transform, width, height):
    land = desk.raster("land", town(), crs=crs, transform=transform)
    result = desk.simulate(land, DEMAND=100 * width * height / 10_000, DEMAND_UNIT=1)
    assert result["NEW_CELLS"] == 100
    assert result["NEW_HECTARES"] == pytest.approx(100 * width * height / 10_000, rel=0.002)
    dem = desk.raster("dem", 0.3 * width * COLUMNS + 0.4 * height * ROWS, crs=crs, transform=transform)
    close(desk.run("terrainfactor", INPUT=dem).map, 0.5, 0.001)
    corner = desk.vector("corner", ["POINT({} {})".format(*gdal.ApplyGeoTransform(transform, 0.5, 0.5))], crs=crs)
    metres = -1000 * np.log(desk.run("distancedecay", INPUT=corner, GRID=land, BETA=1).map)
    np.testing.assert_allclose(metres, np.hypot(width * COLUMNS, height * ROWS), rtol=0.002, atol=0.01)


def test_a_good_projection_is_taken_at_face_value(desk):
    at_the_zone_edge = desk.raster("land", town(), cell=50, origin=(200_000, NORTH))
    assert desk.simulate(at_the_zone_edge)["NEW_HECTARES"] == 12


def test_no_crs_takes_the_layers_then_the_others_then_metres(desk):
    bare = desk.raster("bare", town(), crs=None)
    alone = desk.simulate(bare)
    assert alone["NEW_CELLS"] == 12
    assert "“bare” has no CRS. Its coordinates are taken to be metres" in alone.warnings

    in_feet = desk.raster("feet", RAMP, crs=UTM_FEET)
    borrowed = desk.simulate(bare, ROADS=in_feet)
    assert borrowed["NEW_CELLS"] == round(12 / FOOT**2)
    assert "like the other inputs" in borrowed.warnings

    layer = desk.layer(bare)
    layer.setCrs(QgsCoordinateReferenceSystem.fromWkt(srs(UTM_FEET).ExportToWkt()))
    assert desk.simulate(layer)["NEW_CELLS"] == round(12 / FOOT**2)


def test_the_crs_of_the_layer_overrules_a_wrong_one_in_the_file(desk):
    wrong = desk.raster("wrong", town(), crs=4326)
    desk.refuse("simulate", "“wrong” is in degrees", **desk.growth(wrong))
    layer = desk.layer(wrong)
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:32630"))
    result = desk.simulate(layer.id())
    assert gdal.Open(result["OUTPUT"]).GetSpatialRef().GetAuthorityCode(None) == "32630"


def test_metres_are_never_taken_for_degrees(desk):
    roads = desk.vector("roads", ["POINT(-3 40.6)"], crs=4326)
    desk.refuse("distancedecay", "“roads”", "Set the CRS", INPUT=roads, GRID=desk.raster("bare", town(), crs=None))


def test_south_up_equals_north_up_and_rotated_is_refused(desk):
    land, noise = np.eye(12, dtype=np.uint8) * (ROWS < 4), np.random.default_rng(1).random((12, 12))
    expected = desk.simulate(desk.raster("north", land), PLAN=desk.raster("plan", noise), ALPHA=1)
    upside_down = (WEST, 100, 0, NORTH - 1200, 0, 100)
    south = desk.raster("south", land[::-1], transform=upside_down)
    for given in (south, desk.layer(south)):
        result = desk.simulate(given, PLAN=desk.raster("plan", noise[::-1], transform=upside_down), ALPHA=1)
        same(result.map, expected.map)
        assert gdal.Open(result["OUTPUT"]).GetGeoTransform() == (WEST, 100, 0, NORTH, 0, -100)
    rotated = desk.raster("turned", land, transform=(WEST, 98, 17, NORTH, 17, -98))
    desk.refuse("simulate", "“turned” is rotated", "Warp", **desk.growth(rotated))


@pytest.mark.parametrize(("suffix", "driver"), [("vrt", "VRT"), ("asc", "AAIGrid"), ("img", "HFA"), ("gpkg", "GPKG")])
def test_raster_formats(desk, suffix, driver):
    clean = {"URBAN": desk.raster("land", town() + 4), "PLAN": desk.raster("plan", RAMP.astype(np.float32))}
    for name, path in clean.items():
        gdal.Translate(desk.path(f"{name}.{suffix}"), path, format=driver)
    converted = desk.simulate(desk.path(f"URBAN.{suffix}"), PLAN=desk.path(f"PLAN.{suffix}"), URBAN_CLASSES="5")
    same(converted.map, desk.simulate(clean["URBAN"], PLAN=clean["PLAN"], URBAN_CLASSES="5").map)


@pytest.mark.parametrize("suffix", ["asc", "img"])
def test_output_formats(desk, suffix):
    same(desk.simulate(OUTPUT=desk.path(f"result.{suffix}")).map, desk.simulate().map)
    assert not list(desk.folder.glob("original*"))
    desk.refuse("simulate", "format", ".tif", **desk.growth(OUTPUT=desk.path("result.jpg")))


def test_a_geopackage_of_several_rasters(desk):
    package = desk.path("maps.gpkg")
    for name, values in (("early", town()), ("late", ROWS < 3)):
        gdal.Translate(
            package, desk.raster(name, values), creationOptions=[f"RASTER_TABLE={name}", "APPEND_SUBDATASET=YES"]
        )
    desk.refuse("simulate", "several rasters", "late", **desk.growth(package))
    assert desk.simulate(f"GPKG:{package}:late").map.sum() == 36 + 12


def test_band_one_unless_another_is_chosen(desk):
    bands = desk.raster("bands", np.stack([town(), ROWS < 3]))
    assert desk.simulate(bands).map.sum() == 4 + 12
    assert desk.simulate(bands, BAND=2).map.sum() == 36 + 12
    layer = desk.layer(bands)
    layer.setRenderer(QgsSingleBandGrayRenderer(layer.dataProvider(), 2))
    result = desk.simulate(layer)
    assert result.map.sum() == 36 + 12
    assert "Band 2 is read" in result.log
    desk.refuse("simulate", "no band 3", **desk.growth(bands, BAND=3))


def test_a_web_map_and_a_vector_are_not_rasters(desk):
    tiles = QgsRasterLayer(
        f"type=xyz&url=file://{desk.folder}/%7Bz%7D/%7Bx%7D/%7By%7D.png&zmax=5&zmin=0", "Streets", "wms"
    )
    desk.refuse("simulate", "“Streets” is a web map", **desk.growth(tiles))
    desk.refuse("simulate", "“points”", **desk.growth(desk.vector("points", [f"POINT({at(0, 0)})"])))


@pytest.mark.parametrize("options", [(), ("COMPRESS=DEFLATE", "TILED=YES")])
def test_damaged_and_missing_files_are_named(desk, options):
    noise = np.random.default_rng(1).random((600, 600)).astype(np.float32)
    gdal.Translate(desk.path("cut.tif"), desk.raster("whole", noise), creationOptions=list(options))
    whole = (desk.folder / "cut.tif").read_bytes()
    for length in (len(whole) // 2, 100, 0):
        (desk.folder / "cut.tif").write_bytes(whole[:length])
        desk.refuse("standardise", "“cut” cannot be read", "damaged", INPUT=desk.path("cut.tif"))
    desk.refuse("standardise", "“absent” was not found", INPUT=desk.path("absent.tif"))
