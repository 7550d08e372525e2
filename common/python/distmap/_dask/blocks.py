"""Runs a function on whole pictures, or on chunks with a halo of their surroundings."""

import math
import warnings
from collections.abc import Callable
from typing import Any

import dask
import dask.array as da
import numpy as np
from dask.utils import parse_bytes

from .._arrays import Array, Shape
from .._space import Space

# A halo is used while it makes a chunk at most this many times as large.
MOST_GROWTH = 4


def meta_of(array: Any, dtype: np.dtype[Any]) -> Array:
    return np.empty((0,) * array.ndim, dtype)


def with_chunks(array: Any, chunks: Any) -> Any:
    """Chunks only meet their neighbours here, so a shuffle among all workers would be wasted."""
    return array.rechunk(chunks, method="tasks")


def without_empty_chunks(array: Any) -> Any:
    return with_chunks(array, tuple(tuple(size for size in sizes if size) for sizes in array.chunks))


def has_whole_pictures(array: Any, space: Space) -> bool:
    return array.size == 0 or all(max(array.chunks[axis]) == array.shape[axis] for axis in space.axes)


def _warn_if_large(shape: Shape) -> None:
    if math.prod(shape) > parse_bytes(dask.config.get("array.chunk-size")):
        message = f"this operation needs each picture of shape {shape} whole, in the memory of one worker"
        warnings.warn(message, da.PerformanceWarning, stacklevel=2)


def map_pictures(task: Callable[[Array], Array], array: Any, space: Space, dtype: np.dtype[Any]) -> Any:
    if array.size == 0:
        return da.empty(array.shape, dtype=dtype, chunks=array.chunks)
    whole = array
    if not has_whole_pictures(array, space):
        _warn_if_large(space.picture_shape(array.shape))
        whole = with_chunks(array, {axis: -1 if axis in space.axes else "auto" for axis in range(array.ndim)})
    return with_chunks(whole.map_blocks(task, meta=meta_of(array, dtype)), array.chunks)


def halo_for(array: Any, space: Space, reach: float) -> dict[int, int]:
    """The pixels along each axis that hold all within the reach, and one more against rounding."""
    return {
        axis: int(min(reach / step + 1, array.shape[axis])) if array.numblocks[axis] > 1 else 0
        for axis, step in zip(space.axes, space.spacing)
    }


def is_thin(array: Any, halo: dict[int, int]) -> bool:
    growth = math.prod(
        min(max(array.chunks[axis]) + 2 * depth, array.shape[axis]) / max(array.chunks[axis])
        for axis, depth in halo.items()
    )
    return bool(growth <= MOST_GROWTH)


def map_with_halo(
    task: Callable[[Array], Array], array: Any, halo: dict[int, int], dtype: np.dtype[Any]
) -> Any:
    """Whatever the task assumes beyond a halo's edge is out of its reach from the chunk."""
    result = da.map_overlap(
        task, without_empty_chunks(array), depth=halo, boundary="none", meta=meta_of(array, dtype)
    )
    return with_chunks(result, array.chunks)
