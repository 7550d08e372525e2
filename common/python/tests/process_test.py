"""The package as part of a larger program: forks, signals and threads."""

import multiprocessing
import signal
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from pictures import assert_same

import distmap

MASK = np.random.default_rng(0).random((1024, 1024)) > 0.001


def threaded_sum(_=None):
    return float(distmap.distance(MASK, threads=2).sum() + distmap.erode(MASK, 5, threads=2).sum())


@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_threads_work_on_both_sides_of_a_fork():
    expected = threaded_sum()
    for _ in range(2):
        with multiprocessing.get_context("fork").Pool(2) as pool:
            assert pool.map_async(threaded_sum, range(4)).get(timeout=120) == [expected] * 4
        assert threaded_sum() == expected


def test_several_threads_may_call_at_once():
    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(threaded_sum, range(8))) == {threaded_sum()}


def test_other_threads_run_during_a_call():
    # With so long an interval, this thread gets its turn only when the other lets go of the GIL by itself.
    out = np.full((400, 400), -1, np.float32)
    worker = threading.Thread(
        target=distmap.distance, args=[one_site(400, 400)], kwargs=dict(method="ped", out=out)
    )
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        worker.start()
        turns = 0
        while worker.is_alive():
            worker.join(0.001)
            turns += 1
    finally:
        sys.setswitchinterval(interval)
    assert turns > 20
    assert_same(out, distmap.distance(one_site(400, 400)))


def one_site(*shape):
    mask = np.ones(shape, bool)
    mask.flat[0] = False
    return mask


def pillars(side):
    free = np.ones((side, side), bool)
    free[2::5, 2::7] = False
    return free


def ones(*shape):
    """Large, but in no memory."""
    return np.broadcast_to(True, shape)


# Each would take most of a second or more, on any number of cores.
ALONE = dict(edge_is_background=True, threads=1)
LONG_WORK = {
    "distance": lambda: distmap.distance(ones(600, 600, 600), spacing=(1, 2, 3), **ALONE),
    "morphology": lambda: distmap.smooth(ones(300, 300, 300), 60, **ALONE),
    "skeleton": lambda: distmap.skeleton(ones(300, 300, 300), **ALONE),
    "thickness": lambda: distmap.thickness(ones(300, 300, 300), **ALONE),
    "separate": lambda: distmap.separate(ones(400, 400, 400), **ALONE),
    "disks": lambda: distmap.covering_disks(pillars(5000), optimize=True, **ALONE),
    "raster scan": lambda: distmap.distance(one_site(4000, 4000), method="8ssed"),
    "propagation": lambda: distmap.distance(one_site(4000, 4000), method="csed-buckets"),
    "parallel": lambda: distmap.distance(one_site(1000, 1000), method="yamada"),
    "sequence": lambda: distmap.sequence_distance(one_site(300, 300, 300), (1, 2, 3)),
    "cones": lambda: distmap.PathMap(pillars(4000), [(0, 0)]),
    "blocks": lambda: distmap.PathMap(pillars(4000), [(0, 0)], method="blocks"),
}


@pytest.mark.parametrize("work", LONG_WORK.values(), ids=LONG_WORK)
def test_a_signal_stops_long_work(work):
    """Signals keep coming. Python alone would run their handler once, after the library has returned."""
    places = []

    def interrupt_if_still_at_one_place(_, frame):
        places.append((frame.f_code, frame.f_lasti))
        if places[-3:] == places[-1:] * 3:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
            raise KeyboardInterrupt

    previous = signal.signal(signal.SIGVTALRM, interrupt_if_still_at_one_place)
    try:
        with pytest.raises(KeyboardInterrupt):
            signal.setitimer(signal.ITIMER_VIRTUAL, 0.01, 0.01)
            work()
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, previous)
    assert distmap.distance([0, 1]).tolist() == [0, 1]
