"""The operations other than the distances, against SciPy or their definitions. The library's own tests go
deeper; these show that each argument reaches it."""

from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pictures import assert_same, labels, masks, scipy_distance
from scipy import ndimage

import distmap

radii = st.sampled_from([0, 1, 1.5, 2.3, 4])


def ball(radius, spacing):
    offsets = np.meshgrid(*(np.arange(-(radius // step), radius // step + 1) * step for step in spacing))
    return (np.linalg.norm(offsets, axis=0) <= radius).swapaxes(0, 1)


@given(masks((2,)), radii, st.sampled_from([(1, 1), (2, 0.5)]), st.booleans())
def test_morphology_is_scipys_with_a_ball(mask, radius, spacing, edge):
    def dilated(image):
        return ndimage.binary_dilation(image, ball(radius, spacing))

    def eroded(image):
        return ndimage.binary_erosion(image, ball(radius, spacing), border_value=not edge)

    options = dict(spacing=spacing, edge_is_background=edge)
    assert_same(distmap.dilate(mask, radius, **options), dilated(mask))
    assert_same(distmap.erode(mask, radius, **options), eroded(mask))
    assert_same(distmap.opening(mask, radius, **options), dilated(eroded(mask)))
    assert_same(distmap.closing(mask, radius, **options), eroded(dilated(mask)))
    assert_same(
        distmap.closing(mask, radius, pad=True, **options), eroded(dilated(np.pad(mask, 20)))[20:-20, 20:-20]
    )


@given(masks((2, 3)), radii)
def test_smoothing_follows_the_nearest_certain_pixel(mask, radius):
    to_object, to_background = (scipy_distance(scipy_distance(side) <= radius) for side in (mask, mask == 0))
    expected = np.where(to_object == to_background, mask != 0, to_object < to_background)
    assert_same(distmap.smooth(mask, radius), expected)
    assert_same(distmap.smooth_labels(mask + 1, radius) == 2, expected)


@given(labels((2, 3)), radii)
def test_labels_are_treated_one_by_one(image, radius):
    values = np.arange(1, 5, dtype=image.dtype)
    to_label = np.stack([scipy_distance(image != value) for value in values])
    grown = values[to_label.argmin(axis=0)] * (to_label.min(axis=0) <= radius)
    assert_same(distmap.dilate_labels(image, radius), grown)
    for on_labels, on_mask in [
        (distmap.erode_labels, distmap.erode),
        (distmap.opening_labels, distmap.opening),
    ]:
        assert_same(
            on_labels(image, radius), sum(value * on_mask(image == value, radius) for value in values)
        )
    alone = image * (image == 1)
    assert_same(
        distmap.closing_labels(alone, radius, pad=True) == 1, distmap.closing(alone, radius, pad=True)
    )


def components(mask):
    return ndimage.label(mask, np.ones((3,) * mask.ndim))


@given(labels((2, 3)))
def test_a_skeleton_keeps_the_components_and_tells_its_radii(image):
    radii = np.empty(image.shape, np.float32)
    options = dict(spacing=0.5, edge_is_background=True)
    lines = distmap.skeleton(image, radii=radii, **options)
    assert components(lines)[1] == components(image)[1] and image[lines].all()
    if min(image.shape) > 1:
        assert_same(radii, distmap.distance(image, **options) * lines)
    of_labels = distmap.skeleton_labels(image, **options)
    assert_same(of_labels == 2, distmap.skeleton(image == 2, **options))


def test_the_options_of_skeletons_take_effect():
    bar = np.pad(np.ones((40, 120), bool), 10)
    bar[8:10, 70] = True
    calls = [
        dict(),
        dict(tolerance=0),
        dict(tolerance=0, prune=np.inf),
        dict(method="ridge"),
        dict(method="alpha"),
    ]
    default, unpruned, pruned, ridge, alpha = (distmap.skeleton(bar, **options) for options in calls)
    assert unpruned[12, 70] and not default[12, 70]
    assert pruned.sum() < unpruned.sum() and alpha.sum() < ridge.sum()


@given(labels((1, 2)), st.booleans())
def test_thickness_is_that_of_the_largest_ball(image, edge):
    image = image[(slice(20),) * image.ndim]
    spacing = (2, 0.5)[: image.ndim]
    centres = np.indices(image.shape).reshape(image.ndim, -1).T * spacing
    apart = np.linalg.norm(centres[:, None] - centres, axis=2)
    of_labels = sum(scipy_distance(image == label, spacing, edge) for label in range(1, 5))
    for function, depth in [
        (distmap.thickness, scipy_distance(image, spacing, edge)),
        (distmap.label_thickness, of_labels),
    ]:
        expected = 2 * np.where(apart < depth.ravel(), depth.ravel(), 0).max(axis=1).reshape(image.shape)
        assert_same(function(image, spacing=spacing, edge_is_background=edge), expected.astype(np.float32))


@given(masks((1, 2, 3)))
def test_parts_lie_between_components_and_maxima(mask):
    assert_same(distmap.separate(mask, depth=np.inf), components(mask)[0].astype(np.uint32))
    parts = distmap.separate(mask)
    assert_same(parts > 0, mask > 0)
    assert components(mask)[1] <= parts.max() <= distmap.separate(mask, depth=0).max()


def test_a_cut_parts_two_disks_and_a_bridge_joins_them():
    rows, cols = np.indices((30, 60))
    disks = (np.hypot(rows - 15, cols - 15) < 11) | (np.hypot(rows - 15, cols - 35) < 11)
    disks[2, 57] = True
    parted, removed = distmap.split_and_count(disks, 3.5, spacing=0.5)
    assert (components(parted)[1], removed) == (2, 1)
    assert_same(distmap.split(disks, 7), parted)
    assert components(distmap.join(parted, 2))[1] == 1


@given(masks((2,)), st.booleans(), st.booleans())
def test_disks_give_the_shape_back(mask, optimize, edge):
    disks = distmap.covering_disks(mask, optimize=optimize, edge_is_background=edge)
    painted = np.zeros(mask.shape, bool)
    rows, cols = np.indices(mask.shape)
    for row, col, squared_radius in disks:
        painted |= (rows - row) ** 2 + (cols - col) ** 2 < squared_radius
    assert_same(painted, mask != 0)
    assert_same(distmap.reconstruct(disks, mask.shape), painted)


def test_the_options_of_disks_take_effect():
    ellipse = (np.indices((41, 61)).T - (20, 30)) ** 2 @ (9, 4) < 3000
    assert len(distmap.covering_disks(ellipse, optimize=True)) < len(distmap.covering_disks(ellipse))
    assert distmap.covering_disks(np.ones((3, 3)), edge_is_background=True).tolist() == [[1, 1, 4]]


@pytest.mark.parametrize("method", ["exact", "blocks"])
def test_a_path_goes_round_a_wall(method):
    free = np.ones((6, 9), bool)
    free[:4, 4] = False
    path = distmap.shortest_path(free, (0, 0), np.array([0, 8]), method=method)
    assert (path.length, path.vertices.tolist()) == (12, [[0, 0], [4, 3], [4, 5], [0, 8]])
    paths = distmap.PathMap(free, np.array([[0, 0]]), spacing=(2, 5), method=method)
    assert paths.distance((0, 8)) == paths.path_to((0, 8)).length == paths.distances()[0, 8] == 44
    assert (paths.shape, paths.next((0, 8)), paths.next((0, 4))) == ((6, 9), (4, 5), None)
    free[:, 4] = False
    assert distmap.shortest_path(free, (0, 0), (0, 8), method=method) is None


@given(masks((2, 3)))
def test_a_constant_sequence_is_a_chamfer_distance(mask):
    inner = (slice(1, -1),) * mask.ndim
    for sequence, metric in [([1], "taxicab"), (str(mask.ndim), "chessboard")]:
        expected = ndimage.distance_transform_cdt(np.pad(mask, 1), metric)[inner].astype(np.uint32)
        assert_same(distmap.sequence_distance(mask, sequence, edge_is_background=True), expected)


def test_lattices_have_their_own_steps():
    mask = np.ones((3, 3, 3))
    mask[0, 0, 0] = 0
    steps = [
        distmap.sequence_distance(mask, [1], lattice=name)[2, 2, 2] for name in ("cartesian", "fcc", "bcc")
    ]
    assert steps == [6, 3, 2]


@given(masks((2,)), st.integers(1, 9), st.sampled_from([None, 3]))
def test_a_stream_gives_the_map_in_any_portions(mask, portion, limit):
    stream = distmap.DistanceStream(mask.shape[1], Fraction(2, 5), centred=True, max_distance=limit)
    rows = [stream.push(mask[at : at + portion]) for at in range(0, len(mask), portion)]
    expected = distmap.sequence_distance(mask, "2/5", edge_is_background=True)
    assert_same(np.concatenate([*rows, stream.finish()]), expected.clip(0, limit))
