"""Runs on local threads: their number, their order, progress, errors and cancelling."""

import threading
import time

import numpy as np
import pytest
from support import Log, read, same, smooth, town
from zssim.zssim_plugin.calibration.workers import Batch, Workers
from zssim.zssim_plugin.core.errors import ZssimError
from zssim.zssim_plugin.core.progress import Progress


@pytest.mark.parametrize(("threads", "spare", "expected"), [(4, None, 4), (4, 250, 3), (4, -1, 1), (1, 1e9, 1)])
def test_threads_are_bounded_by_the_setting_and_by_memory(threads, spare, expected):
    def task(barrier, job, progress):
        barrier.wait(30)  # passes only if so many run at once
        time.sleep(0.002 * (12 - job))
        return job, threading.get_ident()

    seen = []
    batch = Batch(task, threading.Barrier(expected), range(12), bytes_each=100)
    jobs, names = zip(*Workers(threads, spare).results(batch, Progress(seen.append).part(0.5, 1)))
    assert jobs == tuple(range(12))
    assert len(set(names)) == expected
    assert seen == sorted(seen)
    assert seen[0] >= 0.5
    assert seen[-1] > 0.95


def test_an_error_stops_the_other_jobs():
    started = []

    def task(_, job, progress):
        started.append(job)
        while job != 1:
            progress.check()
            time.sleep(0.01)
        raise ZssimError("the cause")

    with pytest.raises(ZssimError, match="the cause"):
        Workers(2).results(Batch(task, None, range(100), 1), Progress())
    assert len(started) <= 4


@pytest.fixture
def disturbed(desk):
    land, roads = desk.raster("land", town(200)), desk.raster("roads", smooth(1, 200))
    return desk.growth(land, DEMAND=500, ROADS=roads, ALPHA=1)


def test_any_number_of_threads_gives_the_same_probabilities(desk, disturbed):
    one, *others = (
        read(desk.run("simulate", **disturbed, RUNS=9, THREADS=threads, PROBABILITY=desk.path("p.tif"))["PROBABILITY"])
        for threads in (1, 2, 5, None)
    )
    assert len(np.unique(one)) > 5
    for shares in others:
        same(shares, one)


def test_cancel_stops_the_threads(desk, disturbed):
    log = Log()

    def cancel(percent):
        if percent > 37.5 and any(thread.name.startswith("zssim") for thread in threading.enumerate()):
            log.cancel()

    log.progressChanged.connect(cancel)
    assert desk.run("simulate", log, **disturbed, RUNS=10_000, THREADS=3, PROBABILITY=desk.path("p.tif")) == {}
    assert not [thread for thread in threading.enumerate() if thread.name.startswith("zssim")]
