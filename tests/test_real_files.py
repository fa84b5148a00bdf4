"""Real files as their authors saved them, and a real city in other coordinate systems."""

import numpy as np
import pytest
from osgeo import gdal
from support import close, column, read, same

TWINS = [
    ("madrid_1990.asc", "madrid_2000.asc", "madrid", (1990, 2000), "5,6"),
    ("wh2003_refy.tif", "wh2010_refy.tif", "wuhan", (2003, 2010), "4"),
    ("1997.tif", "2007.tif", "valledupar", (1997, 2007), "1"),
]


@pytest.mark.parametrize(("earlier", "later", "city", "years", "classes"), TWINS)
def test_land_use_as_found(desk, data, earlier, later, city, years, classes):
    def chain(start, end):
        demand = desk.run("demand", MAPS=[str(start), str(end)], YEARS=list(years), URBAN_CLASSES=classes)
        grown = desk.simulate(end, URBAN_CLASSES=classes, DEMAND=200, DEMAND_UNIT=2)
        scores = desk.run("evaluate", SIMULATED=grown["OUTPUT"], OBSERVED=end, INITIAL=start, URBAN_CLASSES=classes)
        return grown.map, [demand["NEW_HECTARES"], scores["KAPPA"], scores["FIGURE_OF_MERIT"]]

    found = chain(data / "as_found" / earlier, data / "as_found" / later)
    clean = chain(*(data / city / f"landuse_{year}.tif" for year in years))
    assert np.array_equal(found[0], clean[0], equal_nan=True)
    assert found[1] == clean[1]


@pytest.mark.parametrize("grid", ["as_found/madrid_2000.asc", "madrid/landuse_2000.tif"])
def test_roads_as_found(desk, data, grid):
    weights = {"CLASS_FIELD": "RTT_DESCRI", "CLASS_WEIGHTS": ["Primary Route", 0.7, "Secondary Route", 0.3]}
    clean = desk.run(
        "distancedecay", INPUT=data / "madrid/roads.gpkg", GRID=data / "madrid/landuse_2000.tif", **weights
    )
    close(
        desk.run("distancedecay", INPUT=data / "as_found/Network_Roads.shp", GRID=data / grid, **weights).map, clean.map
    )


def test_slope_as_found_lacks_only_its_flat_cells(desk, data):
    found = desk.run("terrainfactor", INPUT=data / "as_found/BEN_CAT_SLOPE_2016_UTM.tif", INPUT_KIND=1)
    clean = desk.run("terrainfactor", INPUT=data / "ben_cat/slope_percent.tif", INPUT_KIND=1).map
    same(found.map, np.where(clean == 1, np.nan, clean))
    assert "flat" in found.warnings


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "+proj=utm +zone=30 +datum=WGS84 +units=us-ft"])
def test_madrid_in_another_crs_has_the_same_hectares_and_distances(desk, data, crs):
    native = [str(data / "madrid" / f"landuse_{year}.tif") for year in (2000, 2006)]
    warped = [
        desk.warp(f"landuse_{year}", path, dstSRS=crs, width=1500, height=1500)
        for year, path in zip((2000, 2006), native)
    ]
    hectares = [
        column(desk.run("demand", MAPS=maps, URBAN_CLASSES="5,6")["OUTPUT"], "urban_hectares")
        for maps in (native, warped)
    ]
    assert hectares[1] == pytest.approx(hectares[0], rel=0.01)
    assert desk.simulate(warped[0], URBAN_CLASSES="5,6", DEMAND=5000, DEMAND_UNIT=1)["NEW_HECTARES"] == pytest.approx(
        5000, rel=0.01
    )

    surfaces = [
        desk.run("distancedecay", INPUT=data / "madrid/roads.gpkg", GRID=maps[0], BETA=0.1) for maps in (native, warped)
    ]
    back = desk.raster(
        "back",
        np.full(surfaces[0].map.shape, np.nan),
        crs=3035,
        transform=gdal.Open(native[0]).GetGeoTransform(),
        nodata=np.nan,
    )
    gdal.Warp(
        gdal.Open(back, gdal.GA_Update),
        surfaces[1]["OUTPUT"],
        resampleAlg="bilinear",
        errorThreshold=0,
        warpOptions=["XSCALE=1", "YSCALE=1"],
    )
    expected, found = -10_000 * np.log(surfaces[0].map), -10_000 * np.log(read(back))
    inner = (slice(2, -2), slice(2, -2))
    np.testing.assert_allclose(
        found[inner], expected[inner], rtol=0.01, atol=65
    )  # resampling blunts ridges by half a cell
