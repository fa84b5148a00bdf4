"""The animation, read back frame by frame."""

import sys

import numpy as np
import pytest
from PIL import Image, ImageSequence
from zssim.zssim_plugin.core.legends import rgb
from zssim.zssim_plugin.report.animation import COLOURS

PAPER, OPEN, EXCLUDED, OLD, GROWN, NEW = COLOURS


def frames(path):
    with Image.open(path) as film:
        return [(np.array(frame.convert("RGB")), frame.info["duration"]) for frame in ImageSequence.Iterator(film)]


def cells(picture, colour, side=40):
    """The area of a colour, in cells of `side` pixels. A swatch of the legend is less than half a cell."""
    return round((picture == rgb(colour)).all(axis=2).sum() / side**2)


def year_map():
    years = np.zeros((10, 10), np.int16)
    years[0, :4], years[1, :3], years[2, :2], years[9] = 2000, 2001, 2003, -1
    return years


def test_each_frame_shows_the_land_of_its_year(desk):
    water = np.zeros((10, 10), np.uint8)
    water[5, :7] = 1
    result = desk.run(
        "animate",
        YEAR=desk.raster("years", year_map(), nodata=-1),
        EXCLUDED=desk.raster("water", water),
        PIXELS=400,
        SECONDS=0.5,
    )
    film = frames(result["OUTPUT"])
    assert result["FRAMES"] == 4
    assert [duration for _, duration in film] == [500, 500, 500, 2000]
    assert [[cells(picture, colour) for colour in (OLD, GROWN, NEW, EXCLUDED, OPEN)] for picture, _ in film] == [
        [4, 0, 0, 7, 79],
        [4, 0, 3, 7, 76],
        [4, 3, 0, 7, 76],
        [4, 3, 2, 7, 74],
    ]


def test_the_year_is_written_and_the_scale_bar_is_true(desk):
    years = np.full((10, 10), 2000)
    years[0, 0] = 2003
    (first, _), (second, _), *_ = frames(desk.run("animate", YEAR=desk.raster("y", years), PIXELS=400)["OUTPUT"])
    on_map = np.flatnonzero((first == rgb(OLD)).all(axis=2).sum(axis=1) > 300)
    assert np.flatnonzero((first != second).any(axis=(1, 2))).max() < on_map[0]  # only the heading has changed
    under = (first[on_map[-1] + 1 :] == rgb("#1d2730")).all(axis=2)
    assert max(np.argmin(row[12:]) for row in under) == 80  # 200 m, at 40 pixels to a cell of 100 m


def test_cells_that_are_not_square_keep_their_shape_on_the_ground(desk):
    years = desk.raster("y", [[2000, 2001]], transform=(500_000, 100, 0, 4_500_000, 0, -50))
    picture, _ = frames(desk.run("animate", YEAR=years, PIXELS=400)["OUTPUT"])[0]
    old = (picture == rgb(OLD)).all(axis=2)
    assert np.count_nonzero(old.sum(axis=1) == 200) == 100


def test_a_long_run_gets_a_frame_every_few_years(desk):
    assert desk.run("animate", YEAR=desk.raster("y", [[1500, 2001]]), PIXELS=100)["FRAMES"] == 85  # every 6, and 2001


def test_the_years_can_be_chosen_and_a_title_adds_a_line(desk):
    years = desk.raster("years", year_map(), nodata=-1)
    plain, titled = (
        frames(desk.run("animate", YEAR=years, START_YEAR=2001, END_YEAR=2002, PIXELS=400, TITLE=title)["OUTPUT"])
        for title in ("", "<b>城市 & a title that is a great deal too long to fit above so small a map as this one")
    )
    assert [cells(picture, OLD) for picture, _ in plain] == [7, 7]
    assert titled[0][0].shape[0] > plain[0][0].shape[0]
    assert titled[0][0].shape[1] == plain[0][0].shape[1]


@pytest.mark.parametrize(
    ("values", "words"), [([[0.25, 1.0]], "0.25, which is not a year"), ([[-3, 2000]], "-3"), ([[0, 1]], "no growth")]
)
def test_another_kind_of_map_is_refused(desk, values, words):
    desk.refuse("animate", "“wrong”", words, "Year of development", YEAR=desk.raster("wrong", values))


def test_without_pillow_it_says_what_to_install(desk, monkeypatch):
    monkeypatch.setitem(sys.modules, "PIL.Image", None)
    desk.refuse("animate", "python3-matplotlib", YEAR=desk.raster("years", [[2000, 2001]]))
