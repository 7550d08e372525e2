"""The distances against SciPy's."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pictures import assert_same, labels, masks, scipy_distance, spacings
from scipy import ndimage

import distmap


@given(masks(), st.booleans())
def test_distances_are_scipys_rounded(mask, edge):
    expected = scipy_distance(mask, None, edge)
    assert_same(distmap.distance(mask, edge_is_background=edge), expected.astype(np.float32))
    assert_same(distmap.distance(mask, edge_is_background=edge, out=np.empty(mask.shape)), expected)
    squares = np.where(np.isinf(expected), 2**32 - 1, np.rint(expected**2)).astype(np.uint32)
    assert_same(distmap.distance(mask, edge_is_background=edge, squared=True), squares)


@given(masks(), st.booleans(), st.data())
def test_signed_distances_under_a_spacing(mask, edge, data):
    spacing = data.draw(spacings(mask.ndim))
    expected = scipy_distance(mask, spacing, edge) - scipy_distance(mask == 0, spacing)
    options = dict(spacing=spacing, signed=True, edge_is_background=edge)
    np.testing.assert_allclose(distmap.distance(mask, **options), expected, rtol=1e-7)
    np.testing.assert_allclose(
        distmap.distance(mask, **options, out=np.empty(mask.shape)), expected, rtol=1e-14
    )
    np.testing.assert_allclose(
        distmap.distance(mask, **options, max_distance=2.5), expected.clip(-2.5, 2.5), 1e-7
    )


@given(labels(), st.booleans(), st.data())
def test_each_label_is_measured_as_if_alone(image, edge, data):
    spacing = data.draw(spacings(image.ndim))
    expected = sum(scipy_distance(image == label, spacing, edge) for label in range(1, 5))
    found = distmap.label_distance(image, spacing=spacing, edge_is_background=edge)
    np.testing.assert_allclose(found, expected, rtol=1e-7)


@given(labels(), st.sampled_from(["plain", "signed", "labels"]))
def test_the_nearest_pixel_is_a_site_at_the_distance(image, kind):
    distances = np.empty(image.shape)
    found = distmap.nearest(image, signed=kind == "signed", labels=kind == "labels", distances=distances)
    reached = np.isfinite(distances)
    assert (found[:, ~reached] == -1).all()
    assert_same(np.linalg.norm(found - np.indices(image.shape), axis=0)[reached], abs(distances[reached]))
    site = image[tuple(found)]
    is_site = {
        "plain": site == 0,
        "signed": (site == 0) != (image == 0),
        "labels": (site != image) | (image == 0),
    }
    assert is_site[kind][reached].all()


@given(masks((3,)))
def test_axes_make_a_stack_and_keep_their_own_steps(mask):
    expected = np.stack(
        [distmap.distance(mask[:, at], spacing=(2, 3)) for at in range(mask.shape[1])], axis=1
    )
    for axes, spacing in [((0, 2), (2, 3)), ((-1, 0), (3, 2)), ((0, 2), (2, 99, 3))]:
        assert_same(distmap.distance(mask, axes=axes, spacing=spacing), expected)


def test_squares_take_a_type_that_holds_them():
    line = np.arange(65537) > 0
    assert distmap.distance(line[:65536], squared=True).dtype == np.uint32
    assert distmap.distance(line, squared=True)[-1] == 2**32
    assert_same(distmap.distance([0, 1, 1], squared=True, signed=True), np.array([-1, 1, 4], np.int64))
    assert_same(distmap.distance([0, 1, 1], squared=True, spacing=0.5), np.float32([0, 0.25, 1]))
    assert distmap.distance(line[:5], squared=True, max_distance=2.5).tolist() == [0, 1, 4, 7, 7]


@pytest.mark.parametrize("method", distmap.methods().values(), ids=lambda method: method.name)
def test_each_method_comes_close_to_the_euclidean_distance(method):
    rank = max(2, method.lowest_rank)
    mask = np.random.default_rng(1).random((2, *[15 if rank < 4 else 7] * rank)) > 0.02
    options = dict(axes=range(1, rank + 1), spacing=0.5, signed=True, edge_is_background=True)
    found, exact = distmap.distance(mask, method=method.name, **options), distmap.distance(mask, **options)
    ratio = found / exact
    if method.chamfer_unit:
        assert (abs(np.log(ratio)) < np.log(rank) / 2 + 1e-6).all()
    else:
        # Each value is the distance to some site, if not always the nearest.
        assert ratio.min() == np.median(ratio) == 1 and (ratio.max() == 1 or not method.exact)
    assert np.isinf(distmap.distance(np.ones(mask.shape[1:]), method=method.name)).all()


@given(masks((1, 2, 3)), st.sampled_from([("city-block", "taxicab"), ("chessboard", "chessboard")]))
def test_chamfer_methods_are_scipys(mask, names):
    expected = ndimage.distance_transform_cdt(mask, names[1]).astype(np.float32)
    assert_same(distmap.distance(mask, method=names[0]), np.where(expected < 0, np.float32("inf"), expected))


def test_the_method_that_is_named_runs():
    # Danielsson's three sites: the middle one's cell is too thin to reach the corner.
    mask = np.ones((14, 14))
    mask[13, 1] = mask[12, 5] = mask[11, 7] = 0
    assert distmap.distance(mask, squared=True)[0, 0] == 169
    assert distmap.distance(mask, squared=True, method="8ssed")[0, 0] == 170


def test_each_instruction_set_gives_the_same_bytes():
    mask = np.random.default_rng(1).random((40, 50, 60)) > 0.001
    expected = distmap.distance(mask, spacing=(2.5, 0.76, 0.76))
    try:
        for name in distmap._core.vector_sets():
            distmap._core.hold_to_vectors(name)
            assert np.array_equal(distmap.distance(mask, spacing=(2.5, 0.76, 0.76)), expected)
        with pytest.raises(ValueError, match="no instruction set MMX"):
            distmap._core.hold_to_vectors("MMX")
    finally:
        distmap._core.hold_to_vectors("")
