"""The tools that make factors and exclusions."""

import numpy as np
import pytest
from osgeo import gdal, ogr
from support import NORTH, WEST, at, close, read, same

ROWS, COLUMNS = np.indices((12, 12))
X = np.array([[0, 0.25, 0.5, 1]])


@pytest.fixture
def grid(desk):
    return desk.raster("grid", np.zeros((12, 12), np.uint8))


def logistic(x):
    return 1 / (1 + np.exp(-10 * (x - 0.5)))


@pytest.mark.parametrize(
    ("method", "curve"),
    [
        (0, lambda x: x),
        (1, lambda x: x**2),
        (2, lambda x: (np.exp(3 * x) - 1) / (np.exp(3) - 1)),
        (3, lambda x: (logistic(x) - logistic(0)) / (logistic(1) - logistic(0))),
    ],
)
def test_standardise_curves(desk, method, curve):
    raw = desk.raster("raw", 100 + 400 * X)
    close(desk.run("standardise", INPUT=raw, METHOD=method).map, curve(X))
    close(desk.run("standardise", INPUT=raw, METHOD=method, INVERT=True).map, curve(1 - X))


def test_standardise_clips_to_its_limits_and_takes_zero_as_one(desk):
    raw = desk.raster("raw", [[-50, 0, 50, 300, -1]], nodata=-1)
    close(desk.run("standardise", INPUT=raw, MINIMUM=0, MAXIMUM=100).map, [[0, 0, 0.5, 1, np.nan]])
    desk.refuse("standardise", "Invert", INPUT=raw, MINIMUM=5, MAXIMUM=1)
    desk.refuse("standardise", "“flat”", "constant", INPUT=desk.raster("flat", [[3, 3]]))


def test_road_classes_sum_with_the_weights_of_the_thesis(desk, grid):
    lines = [
        (f"LINESTRING({at(-5, 2)},{at(20, 2)})", "Main"),
        (f"LINESTRING({at(9, -5)},{at(9, 20)})", "secondary"),
        (f"LINESTRING({at(0, 0)},{at(9, 9)})", "path"),
    ]
    roads = {
        "INPUT": desk.vector("roads", lines),
        "GRID": grid,
        "CLASS_FIELD": "class",
        "CLASS_WEIGHTS": [" main", 0.7, "SECONDARY", "0,3"],
    }
    main, secondary = np.abs(COLUMNS - 2) / 10, np.abs(ROWS - 9) / 10
    close(desk.run("distancedecay", **roads).map, 0.7 * np.exp(-0.5 * main) + 0.3 * np.exp(-0.5 * secondary))
    close(
        desk.run("distancedecay", **roads, FUNCTION=1, BETA=2).map, 0.7 / (1 + main) ** 2 + 0.3 / (1 + secondary) ** 2
    )
    assert "Standardise" in desk.run("distancedecay", **{**roads, "CLASS_WEIGHTS": ["main", 2]}).warnings


def test_classes_share_equally_without_weights(desk, grid):
    centres = desk.vector("centres", [(f"POINT({at(0, 0)})", "a"), (f"POINT({at(11, 11)})", "b")])
    first, second = np.exp(-0.05 * np.hypot(ROWS, COLUMNS)), np.exp(-0.05 * np.hypot(11 - ROWS, 11 - COLUMNS))
    close(desk.run("distancedecay", INPUT=centres, GRID=grid, CLASS_FIELD="CLASS").map, (first + second) / 2)
    close(desk.run("distancedecay", INPUT=centres, GRID=grid).map, np.maximum(first, second))


@pytest.mark.parametrize("seed", range(6))
def test_distances_are_within_a_quarter_cell_of_geos(desk, seed):
    random = np.random.default_rng(seed)
    walks = [random.uniform(-20, 170, 2) + np.cumsum(random.normal(0, 4, (12, 2)), axis=0) for _ in range(seed + 1)]
    lines = [
        ogr.CreateGeometryFromWkt("LINESTRING({})".format(",".join(at(*point) for point in walk))) for walk in walks
    ]
    shapes = [line.Buffer(300) for line in lines] if seed % 2 else lines
    grid = desk.raster("grid", np.zeros((150, 150), np.uint8))
    surface = desk.run(
        "distancedecay", INPUT=desk.vector("shapes", [shape.ExportToWkt() for shape in shapes]), GRID=grid, BETA=0.1
    ).map
    cells = random.integers(0, 150, (1500, 2))
    expected = [
        min(shape.Distance(ogr.CreateGeometryFromWkt(f"POINT({at(*cell)})")) for shape in shapes) for cell in cells
    ]
    close(-10_000 * np.log(surface[tuple(cells.T)]), expected, 25)


def test_distance_to_classes_of_a_raster(desk, grid):
    land = desk.raster("land", np.select([COLUMNS < 3, ROWS == 11], [9, 4], 1))
    close(
        desk.run("distancedecay", INPUT_RASTER=land, INPUT_CLASSES="9", GRID=grid).map,
        np.exp(-0.05 * np.maximum(COLUMNS - 2, 0)),
    )
    weighted = desk.run("distancedecay", INPUT_RASTER=land, CLASS_WEIGHTS=[4, 0.5], GRID=grid).map
    close(weighted, 0.5 * np.exp(-0.05 * np.hypot(11 - ROWS, np.maximum(3 - COLUMNS, 0))))
    desk.refuse("distancedecay", "INPUT", "INPUT_RASTER", GRID=grid)


def test_terrain_factor_of_a_plane_is_exact_up_to_edges_and_holes(desk):
    heights = 30.0 * COLUMNS + 40 * ROWS
    heights[4:6, 4] = np.nan
    close(desk.run("terrainfactor", INPUT=desk.raster("dem", heights)).map, np.where(np.isnan(heights), np.nan, 0.5))
    close(desk.run("terrainfactor", INPUT=desk.raster("feet", heights / 0.3048), ELEVATION_UNIT=1).map[0], 0.5, 1e-5)


def test_slope_agrees_with_gdaldem(desk):
    dem = desk.raster("dem", np.random.default_rng(1).random((600, 500)) * 60)
    gdal.DEMProcessing(desk.path("slope.tif"), dem, "slope", slopeFormat="percent")
    close(
        desk.run("terrainfactor", INPUT=dem).map[1:-1, 1:-1], 1 - read(desk.path("slope.tif"))[1:-1, 1:-1] / 100, 1e-5
    )


def test_terrain_factor_from_slopes(desk):
    close(
        desk.run("terrainfactor", INPUT=desk.raster("percent", [[0, 25, 100, 180]]), INPUT_KIND=1).map,
        [[1, 0.75, 0, 0]],
    )
    close(
        desk.run("terrainfactor", INPUT=desk.raster("degrees", [[0, 30, 45, 90]]), INPUT_KIND=2).map,
        [[1, 1 - 3**-0.5, 0, 0]],
    )
    desk.refuse("terrainfactor", "“percent”", "above 90", INPUT=desk.path("percent.tif"), INPUT_KIND=2)


@pytest.mark.parametrize(
    ("azimuth", "expected"),
    [(None, COLUMNS / 11), (0, 1 - ROWS / 11), (270, 1 - COLUMNS / 11), (135, (ROWS + COLUMNS) / 22)],
)
def test_direction_ramp(desk, grid, azimuth, expected):
    close(desk.run("directionfactor", GRID=grid, AZIMUTH=azimuth).map, expected)


def test_constraint_unites_its_reasons(desk):
    square = (
        f"POLYGON(({WEST} {NORTH},{WEST + 200} {NORTH},{WEST + 200} {NORTH - 300},{WEST} {NORTH - 300},{WEST} {NORTH}))"
    )
    result = desk.run(
        "constraint",
        LAND_USE=desk.raster("land", np.where(ROWS == 11, 6, 4)),
        EXCLUDED_CLASSES="6",
        CLASS_BUFFER=100,
        EXCLUDED_AREAS=desk.vector("reserve", [square]),
        BUFFERED_FEATURES=desk.vector("well", [f"POINT({at(5, 6)})"]),
        BUFFER=200,
        TERRAIN=desk.raster("slope", np.where(COLUMNS == 11, 16, 15)),
        INPUT_KIND=1,
        MAX_SLOPE=15,
        EXCLUDED=desk.raster("earlier", (ROWS == 0) & (COLUMNS == 7)),
    )
    expected = (ROWS >= 10) | ((ROWS < 3) & (COLUMNS < 2)) | (np.hypot(ROWS - 5, COLUMNS - 6) <= 2) | (COLUMNS == 11)
    expected[0, 7] = True
    same(result.map, expected)
    assert result["EXCLUDED_HECTARES"] == 24 + 6 + 13 + 10 + 1


def test_constraint_buffers_an_area_outside_the_map_and_needs_a_reason(desk, grid):
    area = desk.vector("reserve", [f"POLYGON(({at(-9, -9)},{at(-9, -2)},{at(30, -2)},{at(30, -9)},{at(-9, -9)}))"])
    same(desk.run("constraint", LAND_USE=grid, EXCLUDED_AREAS=area, AREA_BUFFER=350).map, COLUMNS < 2)
    desk.refuse("constraint", "“reserve” does not overlap", LAND_USE=grid, EXCLUDED_AREAS=area)
    desk.refuse("constraint", "Nothing is excluded", LAND_USE=grid)
