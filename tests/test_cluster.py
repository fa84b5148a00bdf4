"""The wheel, in a Python without QGIS: on its own, and as the workers of a real Dask scheduler."""

import re
import shutil
import signal
import socket
import subprocess
import sys
import sysconfig
import time
from collections import Counter
from pathlib import Path

import numpy as np
import pytest
from cluster_support import LOOPBACK, Cluster, Environment, until
from distributed import get_task_stream
from support import Desk, Log, read, same, smooth, town
from zssim.zssim_plugin.calibration import cluster as client_side
from zssim.zssim_plugin.core.about import version

from scripts import wheel
from scripts.headless import ROOT, Headless

RUNS = 60


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    folder = tmp_path_factory.mktemp("workers")
    built = wheel.build(folder)
    assert built.name == f"zssim-{version()}-py3-none-any.whl"
    return Environment(folder, built)


@pytest.fixture(scope="module")
def running(environment, tmp_path_factory):
    with Cluster(environment, tmp_path_factory.mktemp("cluster")) as started:
        yield started


@pytest.fixture
def cluster(running):
    """With two workers, whatever the test before did to them."""
    running.add_workers(2 - len(running.workers))
    return running


@pytest.fixture(scope="module")
def ensemble(plugin, tmp_path_factory):
    """The parameters of an ensemble that takes some seconds, and its probability map from one thread."""
    desk = Desk(tmp_path_factory.mktemp("ensemble"))
    land, roads = desk.raster("land", town(400)), desk.raster("roads", smooth(1, 400))
    given = desk.growth(land, END_YEAR=2020, DEMAND=500, ROADS=roads, ALPHA=1, RUNS=RUNS)
    shares = read(desk.run("simulate", **given, THREADS=1, PROBABILITY=desk.path("p.tif"))["PROBABILITY"])
    assert len(np.unique(shares)) > RUNS / 2
    return {**given, "PROBABILITY": "TEMPORARY_OUTPUT"}, shares


def midway(action):
    """A log that calls `action` after each run of an ensemble, until it returns something: its `outcome`."""
    log = Log()
    log.outcome = None

    def advance(percent):
        if 42 < percent < 80 and not log.outcome:  # the ensemble fills 38 % to 86 % of the bar
            log.outcome = action()

    log.progressChanged.connect(advance)
    return log


def refused_in_time(desk, address, *words):
    start = time.monotonic()
    desk.refuse("simulate", *words, **desk.growth(RUNS=2, PROBABILITY=desk.path("p.tif"), SCHEDULER=address))
    assert time.monotonic() - start < 20
    assert [file.name for file in desk.folder.glob("*.tif")] == ["town.tif"]


def check_the_example(environment, path=""):
    """Run the code of docs/python.md, and check its score by counting cells. Returns where the package was found."""
    (code,) = re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "python.md").read_text(encoding="utf-8"), re.DOTALL)
    code += (
        "import zssim; print('Package:', zssim.__file__)\n"
        "print('Overlap:', ((growth.urban & observed) > urban).sum() / ((growth.urban | observed) > urban).sum())"
    )
    printed = dict(line.split(": ") for line in environment.run(code, path).splitlines())
    assert (printed["New cells"], printed["Expected urban cells"]) == ("200", "209")
    assert 0.2 < float(printed["Figure of merit"]) == pytest.approx(float(printed["Overlap"]))
    return Path(printed["Package"])


def test_the_wheel_simulates_and_scores_without_qgis_or_gdal(environment):
    assert environment.folder / "venv" in check_the_example(environment).parents
    modules = environment.run(
        "import importlib.util, pkgutil, zssim\n"
        "assert not importlib.util.find_spec('qgis') and not importlib.util.find_spec('osgeo')\n"
        "for module in pkgutil.walk_packages(zssim.__path__, 'zssim.'): print(importlib.import_module(module.name))"
    )
    for layer in ("core", "engine", "measures", "calibration"):
        assert modules.count(f"'zssim.zssim_plugin.{layer}.") == len(list(ROOT.glob(f"zssim_plugin/{layer}/[a-z]*.py")))


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_so_does_an_install_from_a_git_url(environment, tmp_path):
    sources = wheel.copy_sources(tmp_path / "any-name")
    for command in ("init -q", "add .", "-c user.name=test -c user.email=test@example.org commit -qm test"):
        subprocess.run(["git", *command.split()], cwd=sources, check=True)
    environment.install("--no-deps", "--target", tmp_path / "installed", f"git+{sources.as_uri()}")
    assert tmp_path / "installed" in check_the_example(environment, tmp_path / "installed").parents


def test_two_workers_give_the_map_of_one_thread(desk, cluster, ensemble):
    given, expected = ensemble
    assert cluster.listeners() == {LOOPBACK}
    with get_task_stream(cluster.client) as stream:
        result = desk.run("simulate", **given, SCHEDULER=cluster.address)
    same(read(result["PROBABILITY"]), expected)
    assert "Workers: 2" in result.log
    assert not result.warnings
    tasks = Counter(task["key"].partition("-")[0] for task in stream.data)
    assert (tasks["zssim_arrays"], tasks["zssim_run"]) == (1, RUNS)
    assert {task["worker"] for task in stream.data if task["key"].startswith("zssim_run")} == set(cluster.workers)
    until(lambda: not cluster.client.who_has())


@pytest.mark.parametrize("case", ["weights", "sensitivity", "forecast"])
def test_the_other_tools_give_the_same_on_threads_and_on_a_cluster(desk, city, cluster, case):
    start, end = city["LANDUSE_2010"], city["LANDUSE_2020"]
    shared = {"URBAN_CLASSES": "1-3", "FACTORS": [city["ELEVATION"]]}
    dates = {"EARLIER": start, "LATER": end, "EARLIER_YEAR": 2010, "LATER_YEAR": 2020, **shared}
    if case == "weights":
        tool, given = "calibrate", {**dates, "METHOD": 1}
    elif case == "sensitivity":
        model = desk.run("calibrate", **dates)["OUTPUT"]
        tool, given = case, desk.growth(end, START_YEAR=2020, END_YEAR=2035, DEMAND=40, MODEL=model, **shared)
    else:
        tool, given = case, {"MAPS": [start, end], "END_YEAR": 2030, "RUNS": 6, **shared}
        given["PROBABILITY"] = "TEMPORARY_OUTPUT"

    def outcome(**where):
        result = desk.run(tool, **given, **where)
        return Path(result["PROBABILITY" if tool == "forecast" else "OUTPUT"]).read_bytes()

    with get_task_stream(cluster.client) as stream:
        assert outcome(THREADS=1) == outcome(THREADS=3) == outcome(SCHEDULER=cluster.address)
    assert sum(task["key"].startswith("zssim_run") for task in stream.data) >= 6


def test_the_plugins_folder_may_have_any_name(desk, cluster, ensemble):
    given, expected = ensemble
    qgis = Headless(desk.folder / "profile")
    (desk.folder / "profile/plugins/zssim").rename(desk.folder / "profile/plugins/zssim-main")
    qgis.environment["PYTHONPATH"] = sysconfig.get_path("purelib")  # for Dask
    subprocess.run([qgis.command("")[0], "plugins", "enable", "zssim-main"], env=qgis.environment, check=True)
    outputs = {"OUTPUT": desk.path("o.tif"), "PROBABILITY": desk.path("p.tif")}
    with get_task_stream(cluster.client) as stream:
        same(read(qgis.run("simulate", **{**given, **outputs}, SCHEDULER=cluster.address)["PROBABILITY"]), expected)
    assert len(stream.data) > RUNS


def test_cancel_stops_the_tool_and_frees_the_cluster(desk, cluster, ensemble):
    log = midway(lambda: log.cancel() or True)
    assert desk.run("simulate", log, **ensemble[0], SCHEDULER=cluster.address) == {}
    until(lambda: not cluster.client.who_has() and not any(cluster.client.processing().values()))


@pytest.mark.parametrize("killed", [1, 2])
def test_the_map_is_the_same_when_workers_are_killed_during_the_run(desk, cluster, ensemble, killed):
    """The victims are frozen first, so the runs that they hold cannot end. With both go all copies of the arrays."""
    given, expected = ensemble
    victims = list(cluster.workers)[:killed]

    def kill():
        for victim in victims:
            cluster.workers[victim].send_signal(signal.SIGSTOP)
        time.sleep(0.3)
        lost = [key for victim in victims for key in cluster.runs_in_hand(victim)]
        cluster.kill(*victims)
        cluster.add_workers(killed - 1)
        return {"lost": lost}

    log = midway(kill)
    with get_task_stream(cluster.client) as stream:
        same(read(desk.run("simulate", log, **given, SCHEDULER=cluster.address)["PROBABILITY"]), expected)
    assert log.outcome["lost"]
    assert set(log.outcome["lost"]) <= {task["key"] for task in stream.data if task["worker"] not in victims}


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        ("metadata.txt", f"version={version()}", "version=0.0.1", "has ZSSIM version 0.0.1"),
        ("zssim_plugin/engine/chance.py", "0x9E3779B1", "0x9E3779B3", f"has ZSSIM version {version()} ("),
        ("__init__.py", "from __future__ import annotations", "raise ImportError('absent')", "cannot load ZSSIM"),
    ],
)
def test_a_worker_with_another_version_is_named(desk, environment, running, file, old, new, words):
    (installed,) = environment.folder.glob("venv/lib/*/site-packages/zssim")
    changed = shutil.copytree(installed, desk.folder / "other" / "zssim") / file
    changed.write_text(changed.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    (stranger,) = running.add_workers(1, desk.folder / "other")
    try:
        refused_in_time(desk, running.address, stranger, words, version())
    finally:
        running.kill(stranger)


def test_losing_all_workers_for_good_ends_the_run(desk, cluster, ensemble, monkeypatch):
    monkeypatch.setattr(client_side, "RUN_SECONDS", 3)
    log = midway(lambda: cluster.kill(*cluster.workers) or True)
    desk.refuse("simulate", "no workers for 3 seconds", feedback=log, **ensemble[0], SCHEDULER=cluster.address)


def test_a_scheduler_with_no_workers(desk, running):
    running.kill(*running.workers)
    refused_in_time(desk, running.address, "has had no workers", f"dask worker {running.address}")


def test_losing_the_scheduler_ends_the_run(desk, environment, ensemble, tmp_path_factory):
    with Cluster(environment, tmp_path_factory.mktemp("doomed")) as doomed:
        doomed.add_workers(1)
        doomed.client.close()
        log = midway(lambda: doomed.scheduler.kill() or True)
        desk.refuse("simulate", "cannot be reached", feedback=log, **ensemble[0], SCHEDULER=doomed.address)


@pytest.mark.parametrize("state", ["closed", "silent"])
def test_an_unreachable_scheduler(desk, state):
    with socket.socket() as port:
        port.bind((LOOPBACK, 0))
        if state == "silent":
            port.listen()
        address = f"{LOOPBACK}:{port.getsockname()[1]}"
        refused_in_time(desk, address, f"tcp://{address} cannot be reached", "clear SCHEDULER")


def test_without_dask_only_a_scheduler_is_refused(desk, running, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    refused_in_time(desk, running.address, "needs Dask", "pip install distributed")
    assert desk.simulate(RUNS=3, ALPHA=1, PROBABILITY=desk.path("p.tif"))["NEW_CELLS"] == 12


@pytest.mark.parametrize("text", ["http://127.0.0.1:8787/status", "127.0.0.1:99999", "my scheduler", "tcp://"])
def test_what_is_not_an_address_is_refused(desk, text):
    refused_in_time(desk, text, "SCHEDULER", "tcp://host:8786")
