"""Form measures on shapes whose answers are known, and against PyLandStats on a real city."""

import math

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsReferencedPointXY
from support import NORTH, UTM, WEST, at, close, column, read, rows, srs, town

DOWN, ACROSS = np.mgrid[-120:121, -120:121]
RADIUS = np.hypot(DOWN, ACROSS)


def measure(desk, land, cell=100, **parameters):
    return desk.run("urbanform", URBAN=desk.raster("land", land, cell), **parameters)


@pytest.mark.parametrize(("side", "margin", "cell"), [(1, 2, 100), (7, 0, 30), (50, 3, 12.5)])
def test_any_filled_square_has_an_index_of_a_quarter(desk, side, margin, cell):
    done = measure(desk, np.pad(np.ones((side, side), int), margin), cell)
    assert (done["AGGLOMERATION_INDEX"], done["PATCHES"]) == (pytest.approx(0.25), 1)


@pytest.mark.parametrize(
    ("land", "dimension"),
    [
        (RADIUS <= 110, 2),
        (RADIUS <= 15, 2),
        (DOWN == 0, 1),
        (DOWN == ACROSS, 1),
        ((ACROSS == 3) & (DOWN >= -20) & (DOWN < 20), 1),
    ],
)
def test_a_disc_has_radial_dimension_2_and_a_line_1(desk, land, dimension):
    done = measure(desk, land)
    close(done["RADIAL_DIMENSION"], dimension, 0.05)
    assert done["RADIAL_R2"] > 0.99


def test_a_core_and_a_fringe(desk):
    """Full out to 30 cells, then a density of 30 ÷ 2r, under which the area grows in step with the radius."""
    fringe = np.random.default_rng(1).random(RADIUS.shape) * RADIUS < 15
    done = measure(desk, (RADIUS <= 30) | (fringe & (RADIUS <= 120)), CENTRE=at(120, 120).replace(" ", ","))
    close([done["INNER_DIMENSION"], done["OUTER_DIMENSION"]], [2, 1], 0.05)
    close(done["BREAK_RADIUS_KM"], 3, 0.2)
    assert done["TWO_ZONE_R2"] > done["RADIAL_R2"]
    assert measure(desk, RADIUS <= 110)["BREAK_RADIUS_KM"] is None


def test_the_perimeter_dimension_of_a_circle_and_of_a_fractal(desk):
    close(measure(desk, RADIUS <= 110)["PERIMETER_DIMENSION"], 1, 0.05)
    cross = np.array([[0, 1, 0], [1, 1, 1], [0, 1, 0]])
    vicsek = cross
    for _ in range(5):
        vicsek = np.kron(vicsek, cross)
    close(measure(desk, vicsek)["PERIMETER_DIMENSION"], math.log(5) / math.log(3), 0.05)


def test_the_size_frequency_slope_of_a_power_law(desk):
    """Bars of every length s up to 63, each 4,000 ÷ s² times."""
    lengths = np.repeat(np.arange(1, 64), np.rint(4000 / np.arange(1, 64) ** 2).astype(int))
    land = np.zeros((2 * lengths.size, 64), bool)
    land[::2] = np.arange(64) < lengths[:, None]
    done = measure(desk, land)
    close(done["SIZE_FREQUENCY_SLOPE"], -2, 0.05)
    assert done["SIZE_FREQUENCY_R2"] > 0.99


def test_patches_by_hand_on_cells_that_are_not_square(desk):
    """A ring of 8 cells of 100 × 50 m, with a cell at its corner, and a bar of another class."""
    land = [[5, 5, 5, 0, 7], [5, 0, 5, 0, 7], [5, 5, 5, 0, 0], [0, 0, 0, 5, 9]]
    given = {"URBAN": desk.raster("land", land, nodata=9, transform=(WEST, 100, 0, NORTH, 0, -50))}
    done = desk.run("urbanform", URBAN_CLASSES="5 7", PATCH_TABLE=desk.path("p.csv"), **given)
    assert column(done["PATCH_TABLE"], "hectares") == [4.5, 1]
    assert column(done["PATCH_TABLE"], "perimeter_m") == [900 + 300 + 300, 400]
    close(done["AGGLOMERATION_INDEX"], math.sqrt(55_000) / 1900)
    assert {row["measure"]: row["value"] for row in rows(done["OUTPUT"])}["perimeter_km"] == "1.9"
    assert desk.run("urbanform", URBAN_CLASSES="5 7", DIAGONAL=False, **given)["PATCHES"] == 3
    assert desk.run("urbanform", URBAN_CLASSES=7, **given)["URBAN_HECTARES"] == 1


def test_a_centre_in_any_form_and_crs(desk):
    land = (np.hypot(DOWN + 40, ACROSS - 30) <= 30) | (np.hypot(DOWN - 90, ACROSS + 90) <= 6)
    x, y = map(float, at(80, 150).split())
    east, north, _ = osr.CoordinateTransformation(srs(UTM), srs(4326)).TransformPoint(x, y)
    clicked = QgsReferencedPointXY(QgsPointXY(east, north), QgsCoordinateReferenceSystem("EPSG:4326"))
    for centre in (
        f"{x},{y}",
        f"{east:.10f},{north:.10f} [EPSG:4326]",
        clicked,
        QgsPointXY(x, y),
        desk.vector("c", [f"POINT ({east} {north})"], 4326),
    ):
        done = measure(desk, land, CENTRE=centre)
        close(done["INNER_DIMENSION"], 2, 0.05)
    assert "above 2" in measure(desk, land, CENTRE=at(80, 100), REPORT=desk.path("r.html")).warnings
    assert "above 2" in (desk.folder / "r.html").read_text(encoding="utf-8").partition("<h2>")[0]
    desk.refuse("urbanform", "outside the map", "[CENTRE]", URBAN=desk.path("land.tif"), CENTRE=f"{east},{north}")
    two = desk.vector("two", [f"POINT ({at(1, 1)})", f"POINT ({at(2, 2)})"])
    desk.refuse("urbanform", "“two” does not hold exactly one point", URBAN=desk.path("land.tif"), CENTRE=two)
    desk.refuse("urbanform", "is not a point", URBAN=desk.path("land.tif"), CENTRE="town hall")


def test_a_map_in_degrees_is_measured_on_the_ground(desk):
    warped = desk.warp("degrees", desk.raster("disc", RADIUS <= 100), dstSRS="EPSG:4326")
    done = desk.run("urbanform", URBAN=warped)
    assert done["URBAN_HECTARES"] == pytest.approx(math.pi * 100**2, rel=0.01)
    assert done["PERIMETER_KM"] == pytest.approx(4 * 20.1, rel=0.01)
    close(done["RADIAL_DIMENSION"], 2, 0.05)


def test_too_few_points_and_no_urban_cell(desk):
    done = measure(desk, town(), REPORT=desk.path("r.html"))
    assert [
        done[name] for name in ("RADIAL_DIMENSION", "INNER_DIMENSION", "PERIMETER_DIMENSION", "SIZE_FREQUENCY_SLOPE")
    ] == [None] * 4
    assert done.warnings.count("too few points") == 4
    assert "1, where 4 are needed" in (desk.folder / "r.html").read_text()
    desk.refuse("urbanform", "“plain” has no urban cell", "URBAN_CLASSES", URBAN=desk.raster("plain", town() * 0))


@pytest.mark.parametrize(
    ("file", "classes", "rule"), [("madrid/landuse_2006.tif", [5, 6], "8"), ("plum_island/landuse_1999.tif", [2], "4")]
)
def test_patches_agree_with_pylandstats(desk, data, file, classes, rule):
    import pylandstats

    transform = gdal.Open(str(data / file)).GetGeoTransform()
    urban = np.isin(read(data / file), classes).astype(np.uint8)
    theirs = pylandstats.Landscape(urban, res=(transform[1], -transform[5]), nodata=0, neighborhood_rule=rule)
    done = desk.run(
        "urbanform", URBAN=data / file, URBAN_CLASSES=classes, DIAGONAL=rule == "8", PATCH_TABLE=desk.path("p.csv")
    )
    assert done["PATCHES"] == theirs.number_of_patches(class_val=1) > 100
    for name, expected in (("hectares", theirs.area(class_val=1)), ("perimeter_m", theirs.perimeter(class_val=1))):
        np.testing.assert_allclose(sorted(column(done["PATCH_TABLE"], name)), sorted(expected), rtol=1e-9)
