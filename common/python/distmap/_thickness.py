"""Exact local thickness."""

from functools import partial

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arrays import Array, as_labels, as_mask, as_picture, produce
from ._lazy import also_lazy, run_by_picture
from ._space import Axes, Space, Spacing, space_of


def _find_thickness(labels: bool, image: Array, space: Space, out: Array | None) -> Array:
    pixels = as_labels(image) if labels else as_mask(image)
    return produce(lambda result: _core.thickness(pixels, result, labels, space), pixels, out, np.float32)


@also_lazy
def thickness(
    mask: ArrayLike,
    *,
    spacing: Spacing = None,
    edge_is_background: bool = False,
    axes: Axes = None,
    out: Array | None = None,
    threads: int | None = None,
) -> NDArray[np.float32]:
    """Give each object pixel the diameter of the largest ball that covers it, in up to three dimensions.

    The ball at a pixel holds all pixels that are nearer to it than the background is, and its diameter is
    twice that distance. `help(distmap)` explains the keywords.

    >>> distmap.thickness([0, 1, 0, 1, 1, 1, 0])
    array([0., 2., 0., 4., 4., 4., 0.], dtype=float32)
    """
    image = as_picture(mask)
    space = space_of(image.ndim, spacing, edge_is_background, axes, threads)
    return run_by_picture(partial(_find_thickness, False), image, space, out)


@also_lazy
def label_thickness(
    labels: ArrayLike,
    *,
    spacing: Spacing = None,
    edge_is_background: bool = False,
    axes: Axes = None,
    out: Array | None = None,
    threads: int | None = None,
) -> NDArray[np.float32]:
    """The thickness of each region alone: a ball holds pixels of one label only.

    >>> distmap.label_thickness([0, 7, 3, 3, 3, 0])
    array([0., 2., 4., 4., 4., 0.], dtype=float32)
    """
    image = as_picture(labels)
    space = space_of(image.ndim, spacing, edge_is_background, axes, threads)
    return run_by_picture(partial(_find_thickness, True), image, space, out)
