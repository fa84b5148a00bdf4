"""Colour pictures as maps, and outputs that keep the input's codes, names and colours."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsPalettedRasterRenderer
from qgis.PyQt.QtGui import QColor
from scipy import ndimage
from support import read, rows, same, town
from zssim.zssim_plugin.gis.class_styles import stored_colours
from zssim.zssim_plugin.gis.rasters import open_raster

LEGEND = Path(__file__).parent / "fixtures" / "tables" / "colour_legend.csv"
COLOURS = np.array([[255, 255, 255], [0, 0, 0], [128, 128, 128]])


def as_read(desk, picture, legend=LEGEND, **parameters):
    """Run a rule that changes nothing."""
    return desk.run("simulaterules", LAND_USE=picture, LEGEND=legend, RULE_ROWS="any,always,stay", **parameters)


def painted(desk, colours, driver="PNG", **options):
    """A picture with no georeferencing, from an array of rows, columns and channels."""
    bands = gdal.GetDriverByName("MEM").Create("", colours.shape[1], colours.shape[0], colours.shape[2])
    bands.WriteArray(np.moveaxis(np.rint(colours).astype(np.uint8), 2, 0))
    gdal.Translate(desk.path(f"picture.{driver.lower()}"), bands, format=driver, **options)
    return desk.path(f"picture.{driver.lower()}")


def fine_map():
    """A black disc and a grey square on white, four times as fine as the picture."""
    down, across = np.mgrid[:240, :240]
    land = (np.hypot(down - 90, across - 91) < 70).astype(int)
    land[182:230, 170:227] = 2
    return land


def style_of(path, codes):
    dataset = gdal.Open(path)
    names = open_raster(path, "").class_names
    return [(names.get(code), stored_colours(dataset.GetRasterBand(1), codes)[code]) for code in codes]


@pytest.mark.parametrize("driver", ["PNG", "JPEG"])
def test_blended_edges_go_to_a_class_that_meets_there(desk, driver):
    land = fine_map()
    shares = np.stack([(land == code).reshape(60, 4, 60, 4).mean(axis=(1, 3)) for code in range(3)], axis=-1)
    result = as_read(desk, painted(desk, shares @ COLOURS, driver))
    clear = shares.max(axis=-1) > 0.6
    same(result.map[clear], shares.argmax(axis=-1)[clear])
    mid_grey = (shares[..., 1] == 0.5) & (shares[..., 2] == 0)
    assert mid_grey.any()
    assert (result.map[shares[..., 2] == 0] == 2).sum() == 0
    assert style_of(result["OUTPUT"], [0, 1, 2]) == [("open", "#ffffff"), ("urban", "#000000"), ("obstacle", "#808080")]


def test_a_picture_grows_as_its_map_of_classes_does(desk):
    land = np.random.default_rng(1).choice(3, (30, 30), p=[0.77, 0.2, 0.03])
    colours = np.array([[250, 250, 200], [200, 0, 0], [0, 0, 255]])
    legend = desk.text("legend.csv", 'Color;Code\nFAFAC8;0\nrgb(200, 0, 0);1\n"0,0,255";2')
    expected = desk.run("simulaterules", LAND_USE=desk.raster("land", land)).map
    same(desk.run("simulaterules", LAND_USE=painted(desk, colours[land]), LEGEND=legend).map, expected)
    zero_as_nodata = desk.raster("bands", np.moveaxis(colours[land], 2, 0).astype(np.uint8), nodata=0)
    same(desk.run("simulaterules", LAND_USE=zero_as_nodata, LEGEND=legend).map, expected)
    assert "[LEGEND]" in desk.run("simulaterules", LAND_USE=painted(desk, colours[land])).warnings


def test_a_thin_line_survives_in_a_paletted_grey_or_transparent_picture(desk):
    land = np.zeros((12, 12), int)
    land[:, 5], land[8:, 8:] = 2, 1
    same(as_read(desk, painted(desk, COLOURS[land][..., :1])).map, land)
    alpha = np.where(np.arange(12) < 2, 0, 255) * np.ones((12, 1))
    same(as_read(desk, painted(desk, np.dstack([COLOURS[land], alpha]))).map, np.where(alpha, land, np.nan))
    indexed = desk.raster("indexed", (2 - land).astype(np.uint8))
    dataset, palette = gdal.Open(indexed, gdal.GA_Update), gdal.ColorTable()
    for index, colour in enumerate(COLOURS[::-1].tolist()):
        palette.SetColorEntry(index, (*colour, 255))
    dataset.GetRasterBand(1).SetColorTable(palette)
    dataset = None
    same(as_read(desk, indexed).map, land)


def test_a_thin_line_survives_beside_blended_pixels(desk):
    land = np.zeros((12, 12), int)
    land[:, 5], land[8:, 8:] = 2, 1
    colours = COLOURS[land]
    colours[7, 8:] = 200
    same(as_read(desk, painted(desk, colours)).map, land)


def test_colours_that_the_legend_lacks_are_named(desk):
    colours = COLOURS[ndimage.zoom(town(), 6, order=0)]
    colours[:7, :7] = 255, 0, 255
    assert "#ff00ff" in as_read(desk, painted(desk, colours)).warnings
    colours[:20] = 0, 200, 0
    picture = painted(desk, colours)
    desk.refuse("simulaterules", "“picture”", "#00c800", "[LEGEND]", LAND_USE=picture, LEGEND=LEGEND)
    legend = desk.text("bad.csv", "colour,class\nreddish,1\n#00ff00,1-2\n300 0 0,3")
    desk.refuse(
        "simulaterules", "row 2, column colour", "row 3, column class", "row 4", LAND_USE=picture, LEGEND=legend
    )


@pytest.mark.parametrize("codes", [(0, 7), (255, 3), (11100, 21000), (-5, 70_000), (65535, 2**32 - 1)])
@pytest.mark.parametrize("suffix", [".tif", ".img"])
def test_outputs_keep_codes_names_and_colours_from_run_to_run(desk, codes, suffix):
    land = np.where(town(), codes[1], codes[0]).astype(float)
    land[0, 0] = np.nan
    layer, style = desk.layer(desk.raster("land", land)), [("Fields & <b>", "#102030"), ("=Homes", "#000000")]
    classes = [
        QgsPalettedRasterRenderer.Class(code, QColor(colour), name) for code, (name, colour) in zip(codes, style)
    ]
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))
    first = desk.run("simulaterules", LAND_USE=layer, RULE_ROWS="any,,stay", OUTPUT=desk.path("first" + suffix))
    same(first.map, land)
    demand = desk.text("d.csv", "year,class,cells\n2001,=homes,9")
    second = desk.run(
        "simulatelanduse",
        LAND_USE=first["OUTPUT"],
        START_YEAR=2000,
        END_YEAR=2001,
        DEMAND_TABLE=demand,
        TABLE=desk.path("t.csv"),
    )
    assert [(second.map == code).sum() for code in codes] == [134, 9]
    assert style_of(first["OUTPUT"], codes) == style_of(second["OUTPUT"], codes) == style
    assert rows(second["TABLE"])[0]["name"] == "'=Homes"


def test_a_sixteen_bit_palette_is_kept_and_a_new_class_is_not_black(desk):
    path = desk.raster("atlas", np.where(town(), 11100, 21000).astype(np.uint16))
    dataset, palette = gdal.Open(path, gdal.GA_Update), gdal.ColorTable()
    palette.SetColorEntry(11100, (128, 0, 0, 255))
    palette.SetColorEntry(21000, (255, 255, 168, 255))
    dataset.GetRasterBand(1).SetColorTable(palette)
    dataset = None
    output = desk.run("simulaterules", LAND_USE=path, RULE_ROWS="21000,at least 2 11100,12100")["OUTPUT"]
    assert (read(output) == 12100).sum() == 8
    dataset = gdal.Open(output)
    kept = dataset.GetRasterBand(1).GetColorTable()
    assert [kept.GetColorEntry(code)[:3] for code in (11100, 21000)] == [(128, 0, 0), (255, 255, 168)]
    assert kept.GetColorEntry(12100)[:3] != (0, 0, 0)
