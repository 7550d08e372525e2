"""Morphology of a Dask array: with a halo where the ball is small, and otherwise by slabs."""

import math
import sys
from functools import partial
from typing import Any

import dask.array as da
import numpy as np

from .. import _core
from .._arrays import Array
from .._ball import BallOperation
from .._core import Measure
from .._lazy import as_task
from .._space import Space
from .._transform import Transform, result_type
from .blocks import (
    halo_for,
    has_whole_pictures,
    is_thin,
    map_pictures,
    map_with_halo,
    with_chunks,
    without_empty_chunks,
)
from .distance import Finish, distance_by_slabs
from .nearest_label import nearest_label

# How many radii away a pixel can still change the result. For the other operations there is no bound.
REACH = {"dilate": 1, "erode": 1, "opening": 2, "closing": 2}
REACH |= {"dilate_labels": 1, "erode_labels": 1, "opening_labels": 2}


def _measured(array: Any, space: Space, radius: float) -> tuple[Space, float]:
    """The steps that the library measures in, and the largest squared distance within the ball."""
    # The step of an axis along which no distance can run must not cost the others their whole numbers.
    counts = [space.edge_is_background or array.shape[axis] > 1 for axis in space.axes]
    longest = max(step for step, count in zip(space.spacing, counts) if count)
    steps = tuple(step if count else longest for step, count in zip(space.spacing, counts))
    limit = _core.squared_limit(radius, steps)
    return space._replace(spacing=(1.0,) * len(steps) if len(set(steps)) == 1 else steps), limit


def _squares(array: Any, space: Space, measure: Measure, finish: Finish | None = None) -> Any:
    dtype = result_type(measure, True, space, array.shape)
    transform = Transform(measure, True, np.dtype(np.float64) if dtype.kind == "f" else dtype)
    return distance_by_slabs(transform, array, space, finish)


def _beyond(limit: float, keep_labels: bool, squares: Array, pixels: Array) -> Array:
    """Where there is no background, pixels are beyond even an infinite radius."""
    if squares.dtype.kind == "f":
        kept = squares > min(limit, sys.float_info.max)
    else:
        kept = squares > squares.dtype.type(int(min(limit, np.iinfo(squares.dtype).max - 1)))
    result: Array = pixels * kept if keep_labels else kept
    return result


def _eroded(array: Any, space: Space, radius: float, measure: Measure) -> Any:
    measured, limit = _measured(array, space, radius)
    return _squares(array, measured, measure, partial(_beyond, limit, measure is Measure.to_other_label))


def _step(name: str, array: Any, space: Space, radius: float) -> Any:
    dtype = array.dtype.newbyteorder("=") if name.endswith("_labels") else np.dtype(bool)
    return lazy_morphology(BallOperation(name, radius), array, space, dtype)


def _frame(space: Space, radius: float) -> list[float]:
    """How many pixels in from the edge lie within the radius of the outside, on each axis."""
    return [math.sqrt(_core.squared_limit(radius, [step])) for step in space.spacing]


def _in_background(name: str, array: Any, space: Space, radius: float, margins: list[int]) -> Any:
    """Runs an operation on the array with a margin of background, and cuts that off again."""
    padded, inner = array, [slice(None)] * array.ndim
    for axis, width in zip(space.axes, margins):
        if width:
            shape = (*padded.shape[:axis], width, *padded.shape[axis + 1 :])
            chunks = (*padded.chunks[:axis], max(array.chunks[axis]), *padded.chunks[axis + 1 :])
            margin = da.zeros(shape, dtype=array.dtype, chunks=chunks)
            padded = da.concatenate([margin, padded, margin], axis)
            inner[axis] = slice(width, -width)
    result = _step(name, padded, space._replace(edge_is_background=False), radius)
    return with_chunks(result[tuple(inner)], array.chunks)


def _smoothed(name: str, array: Any, space: Space, radius: float) -> Any:
    if space.edge_is_background:
        frame = [int(min(steps, array.shape[axis])) for axis, steps in zip(space.axes, _frame(space, radius))]
        if any(2 * steps >= array.shape[axis] for axis, steps in zip(space.axes, frame)):
            return da.zeros(array.shape, dtype=bool, chunks=array.chunks)
        # The margin ends with a layer of certain background, which hides whatever lies further out.
        return _in_background(name, array, space, radius, [steps + 1 for steps in frame])
    labels = array if name == "smooth_labels" else array.astype(bool)
    cores = _step(name.replace("smooth", "erode"), labels, space, radius)
    is_certain = cores.astype(bool) | ~_step("dilate", labels, space, radius)
    return nearest_label(labels, is_certain, _measured(array, space, radius)[0], math.inf, keeps_own=True)


def _by_slabs(operation: BallOperation, array: Any, space: Space) -> Any:
    """None for an operation that follows the connections between pixels, which slabs cannot do."""
    radius = operation.radius
    # Nothing grows from outside.
    within = space._replace(edge_is_background=False)
    match operation.name:
        case "erode":
            return _eroded(array, space, radius, Measure.to_background)
        case "dilate":
            return ~_eroded(~array.astype(bool), within, radius, Measure.to_background)
        case "opening":
            return _step("dilate", _step("erode", array, space, radius), space, radius)
        case "closing" if operation.pad:
            return _in_background(
                "closing", array, space, radius, [int(steps) for steps in _frame(space, radius)]
            )
        case "closing":
            return _step("erode", _step("dilate", array, space, radius), space, radius)
        case "smooth" | "smooth_labels":
            return _smoothed(operation.name, array, space, radius)
        case "erode_labels":
            return _eroded(array, space, radius, Measure.to_other_label)
        case "dilate_labels":
            return nearest_label(array, array, *_measured(array, within, radius), keeps_own=False)
        case "opening_labels":
            # The ball round a pixel that stays lies within its own region.
            kept = _step("dilate", _step("erode_labels", array, space, radius), space, radius)
            return da.where(kept, array, np.zeros((), array.dtype))
    return None


def lazy_morphology(operation: BallOperation, array: Any, space: Space, dtype: np.dtype[Any]) -> Any:
    task = as_task(operation, space)
    if has_whole_pictures(array, space):
        return map_pictures(task, array, space, dtype)
    if operation.name in REACH:
        halo = halo_for(array, space, REACH[operation.name] * operation.radius)
        if is_thin(array, halo):
            return map_with_halo(task, array, halo, dtype)
    # Where a side of 1 has empty chunks, Dask's arithmetic on two arrays repeats the pixel in each.
    result = _by_slabs(operation, without_empty_chunks(array), space)
    if result is None:
        return map_pictures(task, array, space, dtype)
    return with_chunks(result.astype(dtype), array.chunks)
