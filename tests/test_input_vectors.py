"""Vector layers as they come."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from support import at, close, same

ROWS, COLUMNS = np.indices((12, 12))
ROAD = f"LINESTRING({at(-3, 4)},{at(15, 4)})"
OTHER = f"LINESTRING({at(0, 0)},{at(0, 11)})"
TO_ROAD = np.abs(COLUMNS - 4) * 100


def metres(desk, source, **parameters):
    result = desk.run(
        "distancedecay", INPUT=source, GRID=desk.raster("grid", np.zeros((12, 12), np.uint8)), BETA=1, **parameters
    )
    return -1000 * np.log(result.map), result


def in_project(layer):
    return QgsProject.instance().addMapLayer(layer)


@pytest.mark.parametrize(
    "wkt",
    [
        f"MULTILINESTRING(({at(-3, 4)},{at(5, 4)}),({at(5, 4)},{at(15, 4)}))",
        f"LINESTRING Z({at(-3, 4)} 900,{at(15, 4)} 0)",
        f"LINESTRING M({at(-3, 4)} 900,{at(15, 4)} 0)",
        f"COMPOUNDCURVE(({at(-3, 4)},{at(15, 4)}))",
    ],
)
def test_multi_part_z_m_and_compound_lines(desk, wkt):
    close(metres(desk, desk.vector("roads", [wkt]))[0], TO_ROAD, 0.01)


def test_a_true_curve(desk):
    circle = desk.vector("ring", [f"CIRCULARSTRING({at(6, 2)},{at(6, 10)},{at(6, 2)})"])
    close(metres(desk, circle)[0], 100 * np.abs(np.hypot(ROWS - 6, COLUMNS - 6) - 4), 0.1)


def test_another_crs_no_crs_and_a_crs_set_on_the_layer(desk):
    gdal.VectorTranslate(desk.path("degrees.gpkg"), desk.vector("roads", [ROAD]), dstSRS="EPSG:4326")
    close(metres(desk, desk.path("degrees.gpkg"))[0], TO_ROAD, 0.1)
    for suffix in (".shp", ".gpkg"):
        values, result = metres(desk, desk.vector("bare", [ROAD], crs=None, suffix=suffix))
        close(values, TO_ROAD, 0.01)
        assert "“bare” has no CRS" in result.warnings
    layer = in_project(QgsVectorLayer(desk.vector("wrong", [ROAD], crs=32631), "wrong"))
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:32630"))
    close(metres(desk, layer)[0], TO_ROAD, 0.01)


def test_null_geometry_is_counted_and_invalid_geometry_repaired(desk):
    values, result = metres(desk, desk.vector("roads", [ROAD, None, "LINESTRING EMPTY"]))
    close(values, TO_ROAD, 0.01)
    assert "2 features were skipped" in result.warnings
    bow_tie = desk.vector(
        "bow", [f"POLYGON(({at(-1.1, -1)},{at(11.9, 12)},{at(-1.1, 12)},{at(11.9, -1)},{at(-1.1, -1)}))"]
    )
    result = desk.run("constraint", LAND_USE=desk.path("grid.tif"), EXCLUDED_AREAS=bow_tie)
    same(result.map, np.abs(ROWS - 5.4) < np.abs(COLUMNS - 5.5))
    assert "1 were repaired" in result.warnings


def test_a_filter_a_selection_and_a_scratch_layer(desk):
    layer = in_project(QgsVectorLayer(desk.vector("roads", [(ROAD, "main"), (OTHER, "lane")]), "roads"))
    layer.selectByExpression("class = 'main'")
    close(metres(desk, QgsProcessingFeatureSourceDefinition(layer.id(), True))[0], TO_ROAD, 0.01)
    layer.setSubsetString("class = 'lane'")
    close(metres(desk, layer)[0], ROWS * 100, 0.01)
    layer.setSubsetString("class = 'none'")
    desk.refuse("distancedecay", "“roads” has no feature", "filter", INPUT=layer, GRID=desk.path("grid.tif"))

    scratch, feature = in_project(QgsVectorLayer("LineString?crs=EPSG:32630", "sketch", "memory")), QgsFeature()
    feature.setGeometry(QgsGeometry.fromWkt(ROAD))
    scratch.startEditing()
    scratch.addFeature(feature)
    close(metres(desk, scratch)[0], TO_ROAD, 0.01)


def test_a_road_outside_the_map_attracts_but_one_far_away_is_an_error(desk):
    close(
        metres(desk, desk.vector("near", [f"LINESTRING({at(-90, -30)},{at(90, -30)})"]))[0], (COLUMNS + 30) * 100, 0.01
    )
    desk.refuse(
        "distancedecay",
        "“far” does not overlap",
        INPUT=desk.vector("far", [f"POINT({at(0, 5000)})"]),
        GRID=desk.path("grid.tif"),
    )


def test_names_in_a_weight_table(desk):
    roads = {
        "INPUT": desk.vector("roads", [(ROAD, "Main"), (OTHER, "Lane")]),
        "GRID": desk.raster("grid", ROWS),
        "CLASS_FIELD": "class",
    }
    desk.refuse("distancedecay", "“motorway” was not found", "“Lane”, “Main”", **roads, CLASS_WEIGHTS=["motorway", 1])
    desk.refuse("distancedecay", "given twice", **roads, CLASS_WEIGHTS=["main", 0.5, " MAIN", 0.5])
    desk.refuse("distancedecay", "“type” was not found", "“class”", **{**roads, "CLASS_FIELD": "type"})
    twins = [desk.layer(desk.raster(name, ROWS / 11), "Slope") for name in ("a", "b")]
    desk.refuse("simulate", "found twice", **desk.growth(FACTORS=twins, FACTOR_WEIGHTS=["slope", 1]))
    desk.refuse(
        "simulate", "“height” was not found", "“Slope”", **desk.growth(FACTORS=twins[:1], FACTOR_WEIGHTS=["height", 1])
    )


@pytest.mark.parametrize("suffix", [".shp", ".gpkg"])
def test_a_truncated_vector_file(desk, suffix):
    path = desk.folder / desk.vector("roads", [ROAD] * 500, suffix=suffix)
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    desk.refuse("distancedecay", "roads", "damaged", INPUT=path, GRID=desk.raster("grid", ROWS))
