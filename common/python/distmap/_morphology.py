"""Morphology with a disk or ball of any real radius, in a time that does not grow with it."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Array, as_picture, is_lazy
from ._ball import BallOperation
from ._lazy import also_lazy, rehearse
from ._space import Axes, Spacing, length, space_of


def run_ball(
    name: str, picture: object, radius: float, out: Array | None, *shared: Any, pad: bool = False
) -> Array:
    """`shared` are the spacing, the edge rule, the axes and the threads."""
    image = as_picture(picture)
    space = space_of(image.ndim, *shared)
    operation = BallOperation(name, length(radius, "the radius"), bool(pad))
    if not is_lazy(image):
        return operation(image, space, out)
    from ._dask.morphology import lazy_morphology

    result: Array = lazy_morphology(operation, image, space, rehearse(operation, image, space, out))
    return result


@also_lazy
def dilate(
    mask: ArrayLike,
    radius: float,
    *,
    spacing: Spacing = None,
    edge_is_background: bool = False,
    axes: Axes = None,
    out: Array | None = None,
    threads: int | None = None,
) -> NDArray[np.bool_]:
    """Add the pixels at a distance of at most `radius` from the object.

    The radius is in the unit of the spacing. `help(distmap)` explains the keywords.

    >>> distmap.dilate([[0, 0, 0, 0], [0, 1, 0, 0], [0, 0, 0, 0]], 1).astype(int)
    array([[0, 1, 0, 0],
           [1, 1, 1, 0],
           [0, 1, 0, 0]])
    """
    return run_ball("dilate", mask, radius, out, spacing, edge_is_background, axes, threads)


@also_lazy
def erode(
    mask: ArrayLike,
    radius: float,
    *,
    spacing: Spacing = None,
    edge_is_background: bool = False,
    axes: Axes = None,
    out: Array | None = None,
    threads: int | None = None,
) -> NDArray[np.bool_]:
    """Keep the pixels that are further than `radius` from the background.

    >>> distmap.erode([0, 1, 1, 1, 1], 2).astype(int)
    array([0, 0, 0, 1, 1])
    >>> distmap.erode([0, 1, 1, 1, 1], 1, edge_is_background=True).astype(int)
    array([0, 0, 1, 1, 0])
    """
    return run_ball("erode", mask, radius, out, spacing, edge_is_background, axes, threads)


@also_lazy
def opening(
    mask: ArrayLike,
    radius: float,
    *,
    spacing: Spacing = None,
    edge_is_background: bool = False,
    axes: Axes = None,
    out: Array | None = None,
    threads: int | None = None,
) -> NDArray[np.bool_]:
    """Erode, then dilate: remove the parts of the object that the ball does not fit in.

    >>> distmap.opening([0, 1, 1, 0, 1, 1, 1, 0], 1).astype(int)
    array([0, 0, 0, 0, 1, 1, 1, 0])
    """
    return run_ball("opening", mask, radius, out, spacing, edge_is_background, axes, threads)


@also_lazy
def closing(
    mask: ArrayLike,
    radius: float,
    *,
    spacing: Spacing = None,
    edge_is_background: bool = False,
    pad: bool = False,
    axes: Axes = None,
    out: Array | None = None,
    threads: int | None = None,
) -> NDArray[np.bool_]:
    """Dilate, then erode: fill the parts of the background that the ball does not fit in.

    With `pad`, it closes as in endless background, so that the picture's edge has no effect.

    >>> distmap.closing([0, 1, 0, 0, 1, 0, 0, 0], 1).astype(int)
    array([1, 1, 1, 1, 1, 0, 0, 0])
    >>> distmap.closing([0, 1, 0, 0, 1, 0, 0, 0], 1, pad=True).astype(int)
    array([0, 1, 1, 1, 1, 0, 0, 0])
    """
    return run_ball("closing", mask, radius, out, spacing, edge_is_background, axes, threads, pad=pad)


@also_lazy
def smooth(
    mask: ArrayLike,
    radius: float,
    *,
    spacing: Spacing = None,
    edge_is_background: bool = False,
    axes: Axes = None,
    out: Array | None = None,
    threads: int | None = None,
) -> NDArray[np.bool_]:
    """Smooth the edges without favouring object or background.

    A pixel is certain if it is further than `radius` from the other side. Every pixel joins the side of the
    nearest certain pixel, and keeps its own if both sides are equally near.

    >>> distmap.smooth([1, 1, 1, 0, 1, 1, 1, 0, 0, 0, 1, 0, 0, 0], 1).astype(int)
    array([1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0])
    """
    return run_ball("smooth", mask, radius, out, spacing, edge_is_background, axes, threads)
