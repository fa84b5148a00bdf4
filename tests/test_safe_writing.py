"""An earlier output survives whatever goes wrong."""

import os
import resource
import signal
import subprocess
import time
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from support import Log, at, town

EARLIER = b"the result of last week"


@pytest.fixture
def target(desk):
    path = desk.folder / "results" / "result.tif"
    path.parent.mkdir()
    path.write_bytes(EARLIER)
    return path


@pytest.fixture
def noise(desk):
    return desk.raster("noise", np.random.default_rng(1).random((2500, 2500), np.float32))


def assert_intact(target):
    assert target.read_bytes() == EARLIER
    assert list(target.parent.iterdir()) == [target]


def test_killed_while_it_writes(headless, noise, target):
    command = headless.command("standardise", INPUT=noise, OUTPUT=target)
    with subprocess.Popen(
        command, env=headless.environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as run:
        while run.poll() is None and not any(
            file.stat().st_size > 10**6 for file in target.parent.glob(".zssim-*/*.tif")
        ):
            time.sleep(0.002)
        run.kill()
    assert run.returncode == -signal.SIGKILL
    assert target.read_bytes() == EARLIER


def test_cancelled_while_it_writes(desk, noise, target):
    log = Log()
    log.progressChanged.connect(lambda _: any(target.parent.glob(".zssim-*/*.tif")) and log.cancel())
    assert "Cancelled" in desk.run("standardise", log, INPUT=noise, OUTPUT=target).warnings
    assert_intact(target)


@pytest.mark.parametrize("room", [500, 1_000_000])
def test_the_disk_fills_up(desk, noise, target, room):
    """A cap on the size of files makes writes fail as a full disk does, with no need to mount one."""
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (room, limits[1]))
    try:
        desk.refuse("standardise", "result.tif cannot be written", "disk is not full", INPUT=noise, OUTPUT=target)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert_intact(target)


def test_no_output_is_replaced_unless_all_can_be(desk, target):
    parameters = desk.growth(END_YEAR=3000, OUTPUT=target, TABLE=desk.path("long.csv"))
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (10_000, limits[1]))
    try:
        desk.refuse("simulate", "long.csv cannot be written", **parameters)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert_intact(target)


def test_a_read_only_folder(desk, headless, target):
    as_a_user = ["setpriv", "--bounding-set=-dac_override"] if os.geteuid() == 0 else []  # root may write anywhere
    target.parent.chmod(0o555)
    command = as_a_user + headless.command("simulate", **desk.growth(), OUTPUT=target)
    done = subprocess.run(command, env=headless.environment, capture_output=True, text=True, check=False)
    target.parent.chmod(0o755)
    assert done.returncode == 1
    assert "read-only" in done.stderr
    assert_intact(target)


def test_an_output_that_is_an_input_is_refused(desk):
    land, later, table = (
        desk.raster("land", town()),
        desk.raster("later", town()),
        desk.text("d.csv", "year,ha\n2004,1"),
    )
    Path(desk.path("link.tif")).symlink_to(land)
    gdal.BuildVRT(desk.path("land.vrt"), [land]).FlushCache()
    before = Path(land).read_bytes()
    for parameters in (
        desk.growth(land, OUTPUT=land),
        desk.growth(land, YEAR=desk.path("link.tif")),
        desk.growth(desk.path("land.vrt"), OUTPUT=land),
        desk.growth(desk.layer(land), OUTPUT=desk.path("./land.tif")),
        desk.growth(CHANGES=[2001, "PLAN", later], OUTPUT=later),
        desk.growth(DEMAND_TABLE=table, TABLE=table),
    ):
        desk.refuse("simulate", "also an input", **parameters)
    desk.refuse("simulate", "the same file", **desk.growth(OUTPUT=desk.path("o.tif"), YEAR=desk.path("o.tif")))
    assert Path(land).read_bytes() == before


def test_a_geopackage_with_other_layers_is_not_replaced(desk):
    package = Path(desk.vector("roads", [f"POINT({at(0, 0)})"])).rename(desk.folder / "project.gpkg")
    desk.refuse("simulate", "“roads”", "would be lost", **desk.growth(TABLE=package))
    for _ in range(2):
        desk.simulate(TABLE=desk.path("own.gpkg"))


def test_a_new_result_replaces_the_old_one_and_its_stale_overviews(desk, target):
    Path(f"{target}.ovr").write_bytes(EARLIER)
    assert desk.simulate(OUTPUT=target).map.sum() == 16
    assert {path.name for path in target.parent.iterdir()} == {"result.tif", "result.tif.aux.xml"}
    assert desk.simulate(OUTPUT=desk.path("new/folder/result.tif")).map.sum() == 16
