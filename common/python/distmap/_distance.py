"""The exact distance transform."""

import math
from functools import partial
from typing import Any, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Array, allocate, as_picture, is_lazy, produce
from ._core import Measure
from ._lazy import also_lazy, as_task, rehearse, run_by_picture
from ._methods import measure_by, method_named
from ._space import Axes, Space, Spacing, length, space_of
from ._transform import Transform, result_type


def _transform_for(image: Any, measure: Measure, squared: bool, space: Space, max_distance: Any) -> Transform:
    limit = math.inf if max_distance is None else length(max_distance, "max_distance")
    return Transform(measure, bool(squared), result_type(measure, squared, space, image.shape), limit)


def _run(transform: Transform, image: Any, space: Space, out: Array | None) -> Array:
    if not is_lazy(image):
        return transform(image, space, out)
    from ._dask.distance import lazy_distance

    rehearse(transform, image, space, out)
    return cast(Array, lazy_distance(transform, image, space))


@also_lazy
def distance(
    mask: ArrayLike,
    *,
    spacing: Spacing = None,
    signed: bool = False,
    squared: bool = False,
    edge_is_background: bool = False,
    axes: Axes = None,
    out: Array | None = None,
    threads: int | None = None,
    max_distance: float | None = None,
    method: str = "exact",
) -> Array:
    """Give each non-zero pixel its Euclidean distance to the nearest zero.

    Parameters
    ----------
    mask : array_like or Dask array
    signed : bool
        Also give the background minus its distance to the nearest object pixel.
    squared : bool
        Give squared distances. At unit spacing they are exact integers: uint32, uint64 where the shape
        needs it, or int64 if signed.
    max_distance : float, optional
        Larger distances come out as this. On a Dask array, chunks then need only their surroundings.
    method : str
        One of `methods()`. All but "exact" are the papers' algorithms, which run on one thread and need
        the same step on every axis.
    spacing, edge_is_background, axes, out, threads
        See `help(distmap)`. `out` may be float32 or float64, and for squares also uint32, uint64 or int64.

    Returns
    -------
    array of float32
        Where there is nothing to measure to, infinity, or an integer type's maximum.

    Examples
    --------
    >>> distmap.distance([0, 1, 1, 1, 0], spacing=0.5)
    array([0. , 0.5, 1. , 0.5, 0. ], dtype=float32)
    >>> distmap.distance([0, 0, 1, 1, 1], signed=True)
    array([-2., -1.,  1.,  2.,  3.], dtype=float32)
    >>> distmap.distance([[0, 1, 1], [1, 1, 1]], squared=True)
    array([[0, 1, 4],
           [1, 2, 5]], dtype=uint32)
    >>> distmap.distance([[0, 1, 1], [1, 1, 1]], method="city-block")
    array([[0., 1., 2.],
           [1., 2., 3.]], dtype=float32)
    """
    image = as_picture(mask)
    space = space_of(image.ndim, spacing, edge_is_background, axes, threads)
    measure = Measure.to_other_side if signed else Measure.to_background
    transform = _transform_for(image, measure, squared, space, max_distance)
    if method == "exact":
        return _run(transform, image, space, out)
    return run_by_picture(partial(measure_by, method_named(method), transform), image, space, out)


@also_lazy
def label_distance(
    labels: ArrayLike,
    *,
    spacing: Spacing = None,
    squared: bool = False,
    edge_is_background: bool = False,
    axes: Axes = None,
    out: Array | None = None,
    threads: int | None = None,
    max_distance: float | None = None,
) -> Array:
    """Give each labelled pixel its distance to the nearest pixel of any other value. Label 0 gets 0.

    The time does not depend on the number of labels. The keywords are those of `distance`.

    >>> distmap.label_distance([0, 7, 7, 7, 9, 9])
    array([0., 1., 2., 1., 1., 2.], dtype=float32)
    """
    image = as_picture(labels)
    space = space_of(image.ndim, spacing, edge_is_background, axes, threads)
    transform = _transform_for(image, Measure.to_other_label, squared, space, max_distance)
    return _run(transform, image, space, out)


def _find_nearest(measure: Measure, image: Array, space: Space, distances: Array | None) -> Array:
    transform = Transform(measure, False, np.dtype(np.float32))
    pixels = transform.pixels(image)
    positions = allocate((pixels.ndim, *pixels.shape), np.int32)
    write = partial(transform.write, pixels, space=space, nearest=positions)
    produce(write, pixels, distances, *transform.types, name="distances")
    return positions


@also_lazy
def nearest(
    mask: ArrayLike,
    *,
    spacing: Spacing = None,
    signed: bool = False,
    labels: bool = False,
    edge_is_background: bool = False,
    axes: Axes = None,
    distances: Array | None = None,
    threads: int | None = None,
) -> NDArray[np.int32]:
    """Give each pixel the position that its distance runs to, as an array of shape (ndim, ...).

    The distance is that of `distance`, or with `labels` that of `label_distance`. An array given as
    `distances` receives it in the same pass. Of pixels equally near, the one with the lowest index on the
    last axis is taken, then on the axis before. Where there is no such pixel, every index is -1. A position
    outside the picture has one index of -1 or of the side's length. A Dask array is done as one chunk.

    This fills each gap with the nearest value:

    >>> values = np.array([5, 0, 0, 0, 0, 8])
    >>> values[tuple(distmap.nearest(values == 0))]
    array([5, 5, 5, 8, 8, 8])
    """
    if signed and labels:
        raise ValueError("signed and labels do not go together: many regions have no inside and outside")
    image = as_picture(mask)
    space = space_of(image.ndim, spacing, edge_is_background, axes, threads)
    measure = Measure.to_other_label if labels else Measure.to_other_side if signed else Measure.to_background
    kernel = partial(_find_nearest, measure)
    if not is_lazy(image):
        return kernel(image, space, distances)
    dtype = rehearse(kernel, image, space, distances)
    chunks = [(side,) for side in (image.ndim, *image.shape)]
    meta = np.empty((0,) * len(chunks), dtype)
    task = as_task(kernel, space)
    positions: Array = image.rechunk(-1).map_blocks(task, new_axis=0, chunks=chunks, meta=meta)
    return positions
