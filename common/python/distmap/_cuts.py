"""Parting objects that touch, and joining those that nearly do."""

from functools import partial

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arrays import Array, as_mask, as_picture, produce
from ._lazy import also_lazy, run_by_picture
from ._morphology import run_ball
from ._space import Axes, Space, Spacing, length, space_of


def _find_parts(depth: float | None, image: Array, space: Space, out: Array | None) -> Array:
    mask = as_mask(image)
    return produce(lambda result: _core.separate(mask, result, depth, space), mask, out, np.uint32)


@also_lazy
def separate(
    mask: ArrayLike,
    *,
    depth: float | None = None,
    spacing: Spacing = None,
    edge_is_background: bool = False,
    axes: Axes = None,
    out: Array | None = None,
    threads: int | None = None,
) -> NDArray[np.uint32]:
    """Part touching objects by the watershed of their distance map, and label the parts from 1.

    A maximum of the map gets a label of its own if every way from it to a higher one descends by at least
    `depth`, in the unit of the spacing. The default depends on each maximum's height, and so suits objects of
    mixed sizes. Pictures have up to three axes of space. `help(distmap)` explains the other keywords.

    >>> rows, cols = np.indices((21, 37))
    >>> two_disks = (np.hypot(rows - 10, cols - 10) < 9) | (np.hypot(rows - 10, cols - 26) < 9)
    >>> distmap.separate(two_disks)[10, [0, 10, 26]]
    array([0, 1, 2], dtype=uint32)
    """
    image = as_picture(mask)
    space = space_of(image.ndim, spacing, edge_is_background, axes, threads)
    kernel = partial(_find_parts, None if depth is None else length(depth, "the depth"))
    return run_by_picture(kernel, image, space, out)


@also_lazy
def join(
    mask: ArrayLike,
    radius: float,
    *,
    spacing: Spacing = None,
    edge_is_background: bool = False,
    axes: Axes = None,
    out: Array | None = None,
    threads: int | None = None,
) -> NDArray[np.bool_]:
    """Bridge the gaps of a flat object that a dilation closes, with lines one pixel wide.

    >>> distmap.join([[0, 0, 0, 0, 0], [1, 0, 0, 0, 1], [0, 0, 0, 0, 0]], 2).astype(int)
    array([[0, 0, 0, 0, 0],
           [1, 1, 1, 1, 1],
           [0, 0, 0, 0, 0]])
    """
    return run_ball("join", mask, radius, out, spacing, edge_is_background, axes, threads)


@also_lazy
def split(
    mask: ArrayLike,
    radius: float,
    *,
    spacing: Spacing = None,
    edge_is_background: bool = False,
    axes: Axes = None,
    out: Array | None = None,
    threads: int | None = None,
) -> NDArray[np.bool_]:
    """Cut the necks of a flat object that an erosion breaks, with lines one pixel wide.

    An object that the erosion wipes out is removed.

    >>> mask = [[1, 1, 1, 0, 1, 1, 1], [1, 1, 1, 1, 1, 1, 1], [1, 1, 1, 0, 1, 1, 1]]
    >>> distmap.split(mask, 1).astype(int)
    array([[1, 1, 1, 0, 1, 1, 1],
           [1, 1, 1, 0, 1, 1, 1],
           [1, 1, 1, 0, 1, 1, 1]])
    """
    return run_ball("split", mask, radius, out, spacing, edge_is_background, axes, threads)


def split_and_count(
    mask: ArrayLike,
    radius: float,
    *,
    spacing: Spacing = None,
    edge_is_background: bool = False,
    axes: Axes = None,
    out: Array | None = None,
    threads: int | None = None,
) -> tuple[NDArray[np.bool_], int]:
    """The same as `split`, with the number of objects that it removed. A Dask array is computed at once.

    >>> distmap.split_and_count([[1, 0, 1, 1, 1]], 1)
    (array([[False, False,  True,  True,  True]]), 1)
    """
    pixels = as_mask(mask)
    space = space_of(pixels.ndim, spacing, edge_is_background, axes, threads)
    removed = 0

    def write(result: Array) -> None:
        nonlocal removed
        removed = _core.split_and_count(pixels, result, length(radius, "the radius"), space)

    return produce(write, pixels, out, bool, np.uint8), removed
