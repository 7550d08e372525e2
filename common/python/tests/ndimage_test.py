"""The stand-in for SciPy's function, beside the original."""

import inspect
import warnings

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from pictures import assert_same, masks, spacings
from scipy import ndimage

from distmap.ndimage import distance_transform_edt

with warnings.catch_warnings():
    warnings.simplefilter("ignore", pytest.PytestUnknownMarkWarning)
    from scipy.ndimage.tests import test_morphology as scipys_tests

MASK = np.array([[0, 1, 1], [1, 1, 1]])
SCIPYS_CASES = [name for name in dir(scipys_tests.TestNdimageMorphology) if "distance_transform_edt" in name]


def test_scipys_own_tests_pass(monkeypatch):
    calls = []

    def counted(*args, **kwargs):
        calls.append(args)
        return distance_transform_edt(*args, **kwargs)

    monkeypatch.setattr(ndimage, "distance_transform_edt", counted)
    for name in SCIPYS_CASES:
        case = getattr(scipys_tests.TestNdimageMorphology(), name)
        for dtype in scipys_tests.types if "dtype" in inspect.signature(case).parameters else [None]:
            case(*[dtype] if dtype else [], xp=np)
    assert len(SCIPYS_CASES) >= 6 and len(calls) > 100


def test_the_arguments_are_scipys():
    ours, theirs = (
        inspect.signature(f).parameters for f in (distance_transform_edt, ndimage.distance_transform_edt)
    )
    assert [(p.name, p.default, p.kind) for p in ours.values()] == [
        (p.name, p.default, p.kind) for p in theirs.values()
    ]


@given(masks(), st.data())
def test_the_results_are_scipys(mask, data):
    assume(not mask.all())
    sampling = data.draw(spacings(mask.ndim))
    distances, indices = distance_transform_edt(np.asfortranarray(mask), sampling, return_indices=True)
    expected, expected_indices = ndimage.distance_transform_edt(mask, sampling, return_indices=True)
    assert distances.flags.c_contiguous
    for found in (distances, distance_transform_edt(mask, sampling)):
        np.testing.assert_allclose(found, expected, rtol=0 if sampling is None else 1e-15)
        assert found.dtype == np.float64
    assert (indices.dtype, indices.shape) == (expected_indices.dtype, expected_indices.shape)
    assert not mask[tuple(indices)].any()
    offsets = np.moveaxis(indices - np.indices(mask.shape), 0, -1) * np.asarray(sampling or 1)
    np.testing.assert_allclose(np.linalg.norm(offsets, axis=-1), expected, rtol=1e-15)


@pytest.mark.parametrize(
    "arguments",
    [
        dict(return_distances=False),
        dict(return_distances=False, return_indices=True, distances=np.zeros((2, 3))),
        dict(indices=np.zeros((2, 2, 3), np.int32)),
        dict(distances=np.zeros((3, 2))),
        dict(distances=np.zeros((2, 3), np.float32)),
        dict(return_indices=True, indices=np.zeros((2, 3), np.int32)),
        dict(return_indices=True, indices=np.zeros((2, 2, 3), np.int64)),
        dict(sampling=[1, 2, 3]),
    ],
)
def test_the_errors_are_scipys(arguments):
    with pytest.raises(RuntimeError) as theirs:
        ndimage.distance_transform_edt(MASK, **arguments)
    with pytest.raises(RuntimeError, match=str(theirs.value)):
        distance_transform_edt(MASK, **arguments)


def test_odd_arguments_work_as_in_scipy():
    for arguments in [(MASK, [-2, 1]), (MASK, np.float32(2)), (MASK, range(1, 3)), (0,), (np.ones((0, 3)),)]:
        assert_same(distance_transform_edt(*arguments), ndimage.distance_transform_edt(*arguments))
    distances, indices = np.zeros((2, 3), ">f8"), np.zeros((2, 2, 3), ">i4") + 7
    indices = indices.astype(">i4")
    assert distance_transform_edt(MASK, None, True, True, distances, indices) is None
    assert (distances == ndimage.distance_transform_edt(MASK)).all() and not indices.any()


def test_the_differences_are_those_in_the_manual():
    distances, indices = distance_transform_edt(np.ones((2, 2)), return_indices=True)
    assert np.isinf(distances).all() and (indices == -1).all()
    assert np.isfinite(ndimage.distance_transform_edt(np.ones((2, 2)))).all()
    with pytest.raises(ValueError, match="spacing 0"):
        distance_transform_edt(MASK, [0, 1])
    mask = np.random.default_rng(0).random((9, 13)) > 0.2
    assert_same(distance_transform_edt(mask, [-1, -2]), ndimage.distance_transform_edt(mask, [1, 2]))
