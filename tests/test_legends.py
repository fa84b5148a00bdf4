"""Readers who lack one kind of cone can tell the classes of every legend apart."""

import numpy as np
import pytest
from scipy.spatial.distance import pdist
from zssim.zssim_plugin.core import legends
from zssim.zssim_plugin.gis.subdivision import cut_legend
from zssim.zssim_plugin.sample.city import land_use_legend

# On linear RGB, after Machado, Oliveira and Fernandes (2009), at full severity.
SIGHTS = {
    "normal": np.eye(3),
    "protan": [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    "deutan": [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
    "tritan": [[1.256, -0.077, -0.179], [-0.078, 0.931, 0.148], [0.005, 0.691, 0.304]],
}
TO_XYZ = np.array([[0.4124, 0.3576, 0.1805], [0.2126, 0.7152, 0.0722], [0.0193, 0.1192, 0.9505]])
PLAINLY_DIFFERENT = 12  # in CIELAB, where about 2 is just noticeable


def lab(colours, sight):
    shown = np.array([legends.rgb(colour) for colour in colours]) / 255
    linear = np.where(shown > 0.04045, ((shown + 0.055) / 1.055) ** 2.4, shown / 12.92)
    xyz = np.clip(linear @ np.transpose(SIGHTS[sight]), 0, 1) @ TO_XYZ.T / TO_XYZ.sum(axis=1)
    x, y, z = np.where(xyz > 0.008856, np.cbrt(xyz), 7.787 * xyz + 16 / 116).T
    return np.column_stack([116 * y - 16, 500 * (x - y), 200 * (y - z)])


def test_the_check_finds_a_red_and_a_green_that_look_alike():
    assert (
        pdist(lab(["#d9534f", "#6f9a45"], "deutan")) < PLAINLY_DIFFERENT < pdist(lab(["#d9534f", "#6f9a45"], "normal"))
    )


@pytest.mark.parametrize("sight", SIGHTS)
def test_classes_differ(sight):
    classed = (legends.urban, legends.excluded, legends.outcomes, cut_legend, land_use_legend, legends.probability)
    for legend in (*(make() for make in classed), legends.outcomes(all_classes=True), legends.years(2020, 2023)):
        assert pdist(lab([entry.colour for entry in legend.entries], sight)).min() > PLAINLY_DIFFERENT, legend


@pytest.mark.parametrize("sight", SIGHTS)
@pytest.mark.parametrize("ramp", [legends.WARM, legends.COOL])
def test_ramps_darken_all_the_way(ramp, sight):
    assert np.diff(lab(ramp, sight)[:, 0]).max() < -8
