"""In place of `scipy.ndimage.distance_transform_edt`: change the import, and nothing else."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Array, allocate, as_mask, is_native, produce
from ._core import Measure
from ._space import space_of
from ._transform import Transform

__all__ = ["distance_transform_edt"]


class _ArgumentError(RuntimeError, ValueError):
    """SciPy raises RuntimeError for these, and the rest of distmap raises ValueError."""


def _check_output(array: Array | None, name: str, wanted: bool, shape: tuple[int, ...], dtype: type) -> None:
    if array is None:
        return
    if not wanted:
        raise _ArgumentError(f"return_{name} must be True if {name} is supplied")
    if array.shape != shape:
        raise _ArgumentError(f"{name} array has wrong shape: {array.shape}, not {shape}")
    if array.dtype.type is not dtype:
        raise _ArgumentError(f"{name} array must be {np.dtype(dtype).name}, not {array.dtype.name}")
    if not array.flags.writeable:
        raise _ArgumentError(f"{name} array is read-only")


def distance_transform_edt(
    input: ArrayLike,
    sampling: ArrayLike | None = None,
    return_distances: bool = True,
    return_indices: bool = False,
    distances: Array | None = None,
    indices: Array | None = None,
) -> Any:
    """Give each non-zero element its exact Euclidean distance to the nearest zero, as SciPy's function does.

    Parameters
    ----------
    input : array_like
    sampling : float or sequence of float, optional
        The step between elements, along all axes or along each.
    return_distances, return_indices : bool
        What to compute: the distances, and the position of the nearest zero. At least one must be true.
    distances : ndarray of float64, optional
        Receives the distances, which are then not returned.
    indices : ndarray of int32, optional
        Receives the positions, which are then not returned. Its shape is (input.ndim, *input.shape).

    Returns
    -------
    The distances, the indices, a tuple of both, or None.

    Notes
    -----
    Where the input has no zero, the distances are infinite and the indices are -1. Of zeros that are equally
    near, the indices may name another than SciPy's do.

    Examples
    --------
    >>> from distmap.ndimage import distance_transform_edt
    >>> distance_transform_edt([[0, 1, 1], [1, 1, 1]], sampling=[4, 1.5]).round(2)
    array([[0.  , 1.5 , 3.  ],
           [4.  , 4.27, 5.  ]])
    >>> distance_transform_edt([0, 1, 1, 0], return_distances=False, return_indices=True)
    array([[0, 0, 3, 3]], dtype=int32)
    """
    # SciPy takes anything but an array as not given.
    distances = distances if isinstance(distances, np.ndarray) else None
    indices = indices if isinstance(indices, np.ndarray) else None
    if not return_distances and not return_indices:
        raise _ArgumentError("at least one of return_distances/return_indices must be True")
    mask = as_mask(np.atleast_1d(np.asarray(input)))
    indices_shape = (mask.ndim, *mask.shape)
    _check_output(distances, "distances", return_distances, mask.shape, np.float64)
    _check_output(indices, "indices", return_indices, indices_shape, np.int32)
    steps = None
    if sampling is not None:
        given: Any = list(sampling) if np.iterable(sampling) else sampling
        # A file's affine may have negative steps. SciPy takes them too, but then misses the nearest zero.
        steps = np.abs(np.asarray(given, np.float64))
        if steps.shape not in ((), (mask.ndim,)):
            raise _ArgumentError("sequence argument must have length equal to input rank")
    space = space_of(mask.ndim, steps)

    positions = indices
    if return_indices and (indices is None or not is_native(indices) or np.may_share_memory(indices, mask)):
        positions = allocate(indices_shape, np.int32)
    transform = Transform(
        Measure.to_background, False, np.dtype(np.float64 if return_distances else np.float32)
    )
    # SciPy's results are in C order, whatever the input's.
    lengths = allocate(mask.shape, transform.dtype) if distances is None else distances
    produce(lambda result: transform.write(mask, result, space, positions), mask, lengths, transform.dtype)
    if indices is not None and indices is not positions:
        indices[...] = positions

    results = [lengths] if return_distances and distances is None else []
    if positions is not None and indices is None:
        results.append(positions)
    return tuple(results) if len(results) == 2 else results[0] if results else None
