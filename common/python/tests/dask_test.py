"""A Dask array gives the bytes of the direct call, whatever its chunks."""

import subprocess
import sys
from functools import partial

import dask
import dask.array as da
import numpy as np
import pytest
from dask.callbacks import Callback
from dask.sizeof import sizeof
from hypothesis import given, settings
from hypothesis import strategies as st
from pictures import assert_same, labels, spacings

import distmap

MORPHOLOGY = [
    name + kind for name in "dilate erode opening closing smooth".split() for kind in ("", "_labels")
]


@pytest.fixture(autouse=True, scope="module")
def in_this_thread():
    with dask.config.set(scheduler="sync"):
        yield


@st.composite
def chunks_of(draw, shape):
    """Of any sizes, empty ones among them."""
    random = np.random.default_rng(draw(st.integers(0, 2**32)))
    most = {1: 8, 2: 5, 3: 3, 4: 2}[len(shape)]
    cuts = [np.sort(random.integers(0, side + 1, random.integers(most + 1))) for side in shape]
    return tuple(tuple(np.diff([0, *at, side]).tolist()) for at, side in zip(cuts, shape))


def check(function, image, data, **options):
    axes = data.draw(
        st.none() | st.none() | st.lists(st.sampled_from(range(image.ndim)), min_size=1, unique=True)
    )
    options |= dict(
        axes=axes,
        spacing=data.draw(spacings(len(axes or image.shape))),
        edge_is_background=data.draw(st.booleans()),
    )
    array = da.from_array(image, data.draw(chunks_of(image.shape)))
    with dask.config.set({"array.chunk-size": data.draw(st.sampled_from(["1KiB", "128MiB"]))}):
        lazy = function(array, **options)
    expected = function(image, **options)
    assert (lazy.chunks, lazy.dtype) == (array.chunks, expected.dtype)
    assert_same(lazy.compute(), expected)


limits = st.none() | st.none() | st.sampled_from([0, 1, 2.5, 6, 1000])


@given(labels(), st.booleans(), st.booleans(), limits, st.data())
def test_distances(image, signed, squared, limit, data):
    check(distmap.distance, image, data, signed=signed, squared=squared, max_distance=limit)


@given(labels(), st.sampled_from(["u1", "i2", ">u4", "i8", "f4"]), st.booleans(), limits, st.data())
def test_label_distances(image, dtype, squared, limit, data):
    check(distmap.label_distance, image.astype(dtype), data, squared=squared, max_distance=limit)


@pytest.mark.filterwarnings("ignore:.*needs each picture")
@pytest.mark.parametrize("name", MORPHOLOGY)
@settings(max_examples=settings().max_examples // 3)
@given(
    image=labels((1, 2, 3)), radius=st.sampled_from([5, 0, 0.3, 1, 1.5, 3, 13, 40, np.inf]), data=st.data()
)
def test_morphology(name, image, radius, data):
    options = dict(pad=data.draw(st.booleans())) if "closing" in name and radius < 10 else {}
    check(getattr(distmap, name), image, data, radius=radius, **options)


@pytest.mark.parametrize("name", MORPHOLOGY)
def test_a_side_of_one_with_an_empty_chunk(name):
    image = np.repeat([[1, 0, 2, 2, 0]], 6, axis=1)
    array = da.from_array(image, ((1, 0), 3))
    lazy = getattr(distmap, name)(array, 5)
    assert lazy.chunks == array.chunks
    assert_same(lazy.compute(), getattr(distmap, name)(image, 5))


@pytest.mark.parametrize(
    "shape, chunks", [((200, 40, 40), 16), ((3, 700, 300), (1, 300, 64)), ((70000, 2), 9000)]
)
@pytest.mark.parametrize("corner", [0, -1])
def test_one_site_in_a_far_corner(shape, chunks, corner):
    mask = np.ones(shape, bool)
    mask.flat[corner] = False
    offsets = np.indices(shape).T - np.unravel_index(corner % mask.size, shape)
    found = distmap.distance(da.from_array(mask, chunks), squared=True).compute()
    np.testing.assert_array_equal(found, (offsets**2).sum(axis=-1).T)


def test_nothing_is_computed_early_and_each_chunk_is_read_once():
    reads = []

    def read(block_id=None):
        reads.append(block_id)
        return np.random.default_rng(block_id).random((20, 20)) > 0.01

    array = da.map_blocks(read, chunks=((20,) * 6,) * 2, meta=np.empty((0, 0), bool))
    lazy = distmap.distance(array)
    assert not reads
    lazy.compute()
    assert sorted(reads) == list(np.ndindex(6, 6))


def test_a_max_distance_makes_a_chunk_depend_only_on_its_neighbours():
    array = da.random.default_rng(0).random((200, 200), chunks=20)
    graph = distmap.distance(array > 0.01, max_distance=5).blocks[4, 4].dask
    needed = graph.cull({key for key in graph if key[0].startswith("blocks")})
    assert sum(key[0] == array.name for key in needed) == 9


@pytest.mark.parametrize(
    "operation",
    [
        distmap.distance,
        distmap.label_distance,
        partial(distmap.opening, radius=300),
        partial(distmap.dilate_labels, radius=300),
    ],
)
def test_no_task_gives_more_than_a_slab(operation):
    sizes = []
    array = (da.random.default_rng(0).random((512, 64, 64), chunks=(64, 32, 32)) > 1e-4).persist()
    with dask.config.set({"array.chunk-size": "256KiB"}):
        lazy = operation(array)
    with Callback(posttask=lambda key, result, *_: sizes.append(sizeof(result))):
        lazy.max().compute(optimize_graph=False)
    assert max(sizes) < 300_000


def test_the_other_operations_take_each_picture_whole():
    stack = np.random.default_rng(0).random((3, 20, 20)) > 0.2
    array = da.from_array(stack, (2, 7, 9))
    for function in (
        lambda image: distmap.distance(image, method="8ssed", axes=(1, 2)),
        lambda image: distmap.sequence_distance(image, "1/2", axes=(1, 2)),
        lambda image: distmap.nearest(image, axes=(1, 2)),
        lambda image: distmap.split(image, 1, axes=(1, 2)),
        distmap.skeleton_labels,
        distmap.thickness,
        distmap.separate,
    ):
        assert_same(function(array).compute(), function(stack))


def test_a_large_picture_that_must_be_whole_gets_a_warning():
    with pytest.warns(da.PerformanceWarning, match="whole"):
        distmap.closing_labels(da.ones((2000,) * 3, dtype=int, chunks=1000), 3)


def test_empty_arrays_give_empty_results():
    for function in (distmap.distance, distmap.nearest, lambda image: distmap.opening(image, 3)):
        assert_same(function(da.ones((0, 9), chunks=3)).compute(), function(np.ones((0, 9))))


def test_different_calls_do_not_share_tasks():
    mask = np.random.default_rng(0).random((90, 20)) > 0.01
    calls = [dict(), dict(signed=True), dict(spacing=2), dict(edge_is_background=True), dict(max_distance=3)]
    array = da.from_array(mask, 10)
    for found, options in zip(
        dask.compute(*(distmap.distance(array, **options) for options in calls)), calls
    ):
        assert_same(found, distmap.distance(mask, **options))
    assert distmap.distance(array).name == distmap.distance(array).name


def test_errors_come_at_the_call():
    array = da.ones((9, 9), chunks=3)
    with pytest.raises(ValueError, match="spacing 0"):
        distmap.distance(array, spacing=0)
    with pytest.raises(TypeError, match="dask.array.store"):
        distmap.erode(array, 1, out=np.empty((9, 9), bool))
    with pytest.raises(ValueError, match="compute_chunk_sizes"):
        distmap.distance(array[array[:, 0] > 0])


def test_numpy_users_do_not_load_dask():
    script = "import sys, distmap; distmap.erode([1], 1); sys.exit('dask' in sys.modules)"
    subprocess.run([sys.executable, "-c", script], check=True)
