"""Work that is cut into strips, tiles or threads gives what one pass over the whole map gives."""

import numpy as np
import pytest
from osgeo import gdal
from scipy import ndimage, stats
from support import read
from zssim.zssim_plugin.calibration.features import window_mean
from zssim.zssim_plugin.core import threads
from zssim.zssim_plugin.core.legends import Legend
from zssim.zssim_plugin.core.progress import Progress
from zssim.zssim_plugin.engine.segments import TILE, NearestSegment
from zssim.zssim_plugin.gis.grid import Grid
from zssim.zssim_plugin.gis.writers import Map, write_raster
from zssim.zssim_plugin.measures.baseline import nearest_figure_of_merit
from zssim.zssim_plugin.measures.toc import total_operating_characteristic


@pytest.mark.parametrize("count", [1, 2, 4])
def test_threads_keep_the_order_and_never_run_far_ahead(count):
    begun = []

    def square(number):
        begun.append(number)
        return number**2

    for number, found in enumerate(threads.in_order(square, range(20), count)):
        assert found == number**2
        assert max(begun) < number + count
    assert sorted(begun) == list(range(20))


def test_a_large_compressed_map_is_read_whole_and_written_in_compressed_tiles(desk):
    land = np.random.default_rng(1).integers(1, 5, (2900, 2901), np.uint8)  # enough for two threads
    layer = desk.raster("land", land, options=("COMPRESS=DEFLATE", "TILED=YES", "ZLEVEL=1"))
    output = desk.run("constraint", LAND_USE=layer, EXCLUDED_CLASSES="2")["OUTPUT"]
    assert np.array_equal(read(output), land == 2)
    dataset = gdal.Open(output)
    assert dataset.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE") == "DEFLATE"
    assert dataset.GetRasterBand(1).GetBlockSize() == [256, 256]


@pytest.mark.parametrize(("side", "version"), [(300, 42), (23_000, 43)])
def test_only_a_map_that_might_outgrow_a_plain_tiff_is_a_bigtiff(tmp_path, side, version):
    path, values = tmp_path / "map.tif", np.broadcast_to(np.float32(0.5), (side, side))  # the larger has 2.1 GB
    write_raster(path, Map(Grid(side, side, 0, 0, 10, 10), values, Legend(())), Progress())
    assert version in path.read_bytes()[2:4]  # in either byte order
    assert gdal.Open(str(path)).ReadAsArray(side - 1, side - 1, 1, 1) == 0.5


@pytest.mark.parametrize("length", [0, 3, 400])
def test_the_nearest_segment_is_the_nearest_of_all(length):
    random = np.random.default_rng(length)
    starts = random.uniform([-100, -100], [800, 200], (150, 2))
    ends = starts + random.normal(0, length, starts.shape) if length else starts
    y, x = np.indices((TILE - 9, 5 * TILE + 7), float)
    expected = np.full(x.shape, np.inf)
    for start, step in zip(starts, ends - starts):
        along = np.clip(((x - start[0]) * step[0] + (y - start[1]) * step[1]) / (step @ step or 1), 0, 1)
        expected = np.minimum(expected, np.hypot(x - start[0] - along * step[0], y - start[1] - along * step[1]))
    np.testing.assert_allclose(NearestSegment(starts, ends, 1).distances(x, y, Progress()), expected, atol=1e-9)


@pytest.mark.parametrize("window", [1, 3, 47])
def test_window_means_are_those_of_scipy_to_the_last_bit(window):
    values = np.random.default_rng(window).random((1100, 1001), np.float32)
    for given in (values, values < 0.1):
        expected = ndimage.uniform_filter(given, window, np.float32, "constant")
        assert np.array_equal(window_mean(given, window, Progress()), expected)


@pytest.mark.parametrize("share", [0.05, 0.9])
def test_auc_over_several_strips(share):
    random = np.random.default_rng(1)
    built, candidates = random.random((1500, 1500)) < share, random.random((1500, 1500)) < 0.1
    potential = (random.integers(0, 50, built.shape) + 9 * built).astype(np.float32)
    winners, others = potential[built & candidates], potential[candidates > built]
    expected = stats.mannwhitneyu(winners, others).statistic / winners.size / others.size
    assert total_operating_characteristic(potential, built, candidates, Progress()).auc == pytest.approx(expected)


def test_the_nearest_rule_over_several_strips():
    random, cells = np.random.default_rng(1), 300_000
    urban = random.random((2100, 2100)) < 0.002
    distance = ndimage.distance_transform_edt(~urban)
    built = ~urban & (random.random(urban.shape) * (1 + distance) < 0.5)
    last = np.sort(distance[~urban])[cells - 1]
    surely = ~urban & (distance < last)
    hits = built[surely].sum() + (cells - surely.sum()) * built[distance == last].mean()
    found = nearest_figure_of_merit(urban, built, ~urban, cells, (1, 1), Progress())
    assert found == pytest.approx(hits / (cells + built.sum() - hits))
