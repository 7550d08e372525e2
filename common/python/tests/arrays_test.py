"""What may be passed in, what comes out, and what is refused."""

import tracemalloc
from functools import partial

import numpy as np
import pytest
from pictures import assert_same

import distmap

IMAGE = np.kron(np.random.default_rng(0).integers(0, 3, (5, 7)), np.ones((4, 3), int))

NAMES = {name: getattr(distmap, name) for name in distmap.__all__}
WITH_A_RADIUS = [
    name + kind for name in "dilate erode opening closing smooth".split() for kind in ("", "_labels")
]
WITHOUT = "distance label_distance skeleton skeleton_labels thickness label_thickness separate".split()
PICTURE_TO_PICTURE = {
    **{name: NAMES[name] for name in WITHOUT},
    **{name: partial(NAMES[name], radius=1.5) for name in [*WITH_A_RADIUS, "join", "split"]},
    "8ssed": partial(distmap.distance, method="8ssed"),
    "sequence_distance": partial(distmap.sequence_distance, sequence=(1, 2)),
}
every_operation = pytest.mark.parametrize("operation", PICTURE_TO_PICTURE.values(), ids=PICTURE_TO_PICTURE)


class Foreign:
    def __array__(self, dtype=None, copy=None):
        return IMAGE


def read_only(array):
    array.flags.writeable = False
    return array


def as_a_field(array):
    records = np.zeros(array.shape, [("flag", "u1"), ("value", array.dtype)])
    records["value"] = array
    return records["value"]


def layouts(array):
    yield np.asfortranarray(array)
    yield array[::-1, ::-1].copy()[::-1, ::-1]
    yield array.repeat(3, axis=1)[:, ::3]
    yield array.astype(array.dtype.newbyteorder())
    yield as_a_field(array)


@every_operation
def test_any_layout_and_type_gives_the_same(operation):
    expected = operation(IMAGE)
    typed = [IMAGE.astype(code) for code in [*"bBhHiIlLqQefdg", ">f4", object]]
    odd = [IMAGE.tolist(), Foreign(), memoryview(IMAGE), read_only(IMAGE.copy()), np.ma.array(IMAGE)]
    for image in [*typed, *odd, *layouts(IMAGE), *layouts(IMAGE.astype(np.uint8))]:
        np.testing.assert_array_equal(operation(image), expected)
    np.testing.assert_array_equal(operation(IMAGE > 0), operation(np.sign(IMAGE)))
    repeated = np.broadcast_to(IMAGE[0], IMAGE.shape)
    assert_same(operation(repeated), operation(repeated.copy()))


@every_operation
def test_out_is_filled_and_returned(operation):
    expected = operation(IMAGE)
    for out in [np.ones_like(expected), *layouts(np.ones_like(expected))]:
        assert operation(IMAGE, out=out) is out
        np.testing.assert_array_equal(out, expected)
    in_place = IMAGE.astype(expected.dtype)
    expected = operation(in_place)
    assert_same(operation(in_place, out=in_place), expected)


@every_operation
def test_a_wrong_out_is_refused(operation):
    good = operation(IMAGE)
    for out, error, cause in [
        (good[1:], ValueError, "shape"),
        (good.astype(complex), TypeError, "complex128"),
        (good.tolist(), TypeError, "list"),
        (read_only(good.copy()), ValueError, "read-only"),
    ]:
        with pytest.raises(error, match=cause):
            operation(IMAGE, out=out)


@every_operation
@pytest.mark.parametrize(
    "shape, axes", [((0, 0), None), ((0, 4), None), ((0, 3, 4), (1, 2)), ((2, 3, 0), (1, 2))]
)
def test_empty_arrays_give_empty_results(operation, shape, axes):
    assert_same(operation(np.ones(shape, int), axes=axes), np.empty(shape, operation(IMAGE).dtype))


@every_operation
def test_each_picture_of_a_stack_is_done_alone(operation):
    pictures = [IMAGE, IMAGE[::-1], 0 * IMAGE]
    found = operation(np.stack(pictures, axis=-1), axes=(0, 1))
    assert_same(found, np.stack([operation(picture) for picture in pictures], axis=-1))


def test_whatever_is_not_zero_is_object():
    for values in ([0, 256, 512], [-0.0, np.nan, 1e-300], [0, 1j, -1], np.int8([0, -128, -1])):
        assert distmap.distance(values).tolist() == [0, 1, 2]


@pytest.mark.parametrize("code", ["?", "b", "H", ">i4", "Q", "f"])
def test_labels_keep_their_type(code):
    highest = np.iinfo(code).max if np.dtype(code).kind in "iu" else 1
    expected = np.array([highest, highest, 0], np.dtype(code).newbyteorder("="))
    assert_same(distmap.dilate_labels(np.array([highest, 0, 0], code), 1), expected)


@pytest.mark.parametrize("dtype", [bool, np.uint8])
def test_masks_of_bytes_are_not_copied(dtype):
    mask, out = read_only(np.ones((1000, 2000), dtype).T[::2]), np.empty((1000, 1000), np.float32)
    tracemalloc.start()
    distmap.distance(mask, out=out)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < mask.size / 10


@pytest.mark.parametrize(
    "call, error, cause",
    [
        (lambda: distmap.distance("mask.png"), TypeError, "is a str"),
        (lambda: distmap.distance(None), TypeError, "NoneType"),
        (lambda: distmap.distance(["a"]), TypeError, "numbers"),
        (lambda: distmap.distance(1), ValueError, "at least one axis"),
        (lambda: distmap.distance(IMAGE, spacing=(1, 2, 3)), ValueError, "3 values for 2 axes"),
        (lambda: distmap.distance(IMAGE, spacing=0), ValueError, "spacing 0"),
        (lambda: distmap.distance(IMAGE, spacing=(1, np.nan)), ValueError, "spacing nan"),
        (lambda: distmap.distance(IMAGE, spacing="1,2"), TypeError, "spacing"),
        (lambda: distmap.distance(IMAGE, axes=2), ValueError, "axis"),
        (lambda: distmap.distance(IMAGE, axes=(1, -1)), ValueError, "different"),
        (lambda: distmap.distance(IMAGE, axes=()), ValueError, "one or more"),
        (lambda: distmap.distance(IMAGE, threads=-1), ValueError, "threads"),
        (lambda: distmap.distance(IMAGE, threads=1.5), TypeError, "threads"),
        (lambda: distmap.distance(IMAGE, max_distance=-1), ValueError, "max_distance"),
        (lambda: distmap.dilate(IMAGE, 10**400), ValueError, "radius is beyond"),
        (lambda: distmap.distance(IMAGE, method="9ssed"), ValueError, "the methods are .*8ssed"),
        (lambda: distmap.distance(IMAGE, method="8ssed", spacing=(1, 2)), ValueError, "same step"),
        (lambda: distmap.distance(IMAGE, method="8ssed", spacing=-1), ValueError, "spacing -1"),
        (lambda: distmap.distance(IMAGE[0], method="8ssed"), ValueError, "1 axes"),
        (lambda: distmap.distance(IMAGE, method="chessboard", squared=True), ValueError, "Euclidean"),
        (
            lambda: distmap.distance([0], squared=True, signed=True, out=np.uint32([0])),
            ValueError,
            "signed type",
        ),
        (lambda: distmap.label_distance([0.5]), ValueError, "whole numbers"),
        (lambda: distmap.label_distance([np.nan]), ValueError, "whole numbers"),
        (lambda: distmap.nearest(IMAGE, signed=True, labels=True), ValueError, "together"),
        (lambda: distmap.erode(IMAGE, np.nan), ValueError, "radius"),
        (lambda: distmap.erode(IMAGE, np.ones((3, 3))), TypeError, "radius"),
        (lambda: distmap.skeleton(IMAGE, method="zhang"), ValueError, "anchor, alpha, ridge"),
        (lambda: distmap.skeleton(IMAGE, radii=np.empty(IMAGE.shape)), TypeError, "radii .* float32"),
        (lambda: distmap.skeleton(IMAGE[0]), ValueError, "axes"),
        (lambda: distmap.separate(IMAGE, depth=-1), ValueError, "depth"),
        (lambda: distmap.reconstruct([[9, 9, 1]], (3, 3)), ValueError, "outside"),
        (lambda: distmap.reconstruct([[2**32, 0, 1]], (3, 3)), ValueError, "too large"),
        (lambda: distmap.shortest_path([[1, 0]], (0, 0), (0, 1)), ValueError, "obstacle"),
        (lambda: distmap.shortest_path([[1, 1]], (0, 0), (0, 0.5)), TypeError, "whole number"),
        (lambda: distmap.PathMap([[1]], (0, 0)), ValueError, "row, col"),
        (lambda: distmap.PathMap([[1]], [(0, 0)], method="a*"), ValueError, "exact, blocks"),
        (lambda: distmap.sequence_distance(IMAGE, (1, 3)), ValueError, "neighbourhoods"),
        (lambda: distmap.DistanceStream(3, "1").push([1, 1]), ValueError, "3 pixels"),
        (lambda: distmap.distance(np.broadcast_to(True, (10**5,) * 3)), MemoryError, "needs .* GB"),
        (lambda: distmap.distance(np.broadcast_to(1.0, (10**5,) * 3)), MemoryError, "needs .* GB"),
        (lambda: distmap.PathMap(np.broadcast_to(True, (10**6,) * 2), []), MemoryError, "needs .* GB"),
    ],
)
def test_errors_name_their_cause(call, error, cause):
    with pytest.raises(error, match=cause):
        call()
