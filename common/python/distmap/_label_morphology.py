"""Morphology on pictures of regions. Results have the labels' own type, and 0 is background."""

from numpy.typing import ArrayLike

from ._arrays import Array
from ._lazy import also_lazy
from ._morphology import run_ball
from ._space import Axes, Spacing


@also_lazy
def dilate_labels(
    labels: ArrayLike,
    radius: float,
    *,
    spacing: Spacing = None,
    edge_is_background: bool = False,
    axes: Axes = None,
    out: Array | None = None,
    threads: int | None = None,
) -> Array:
    """Grow the regions without overlap.

    Each 0 within `radius` of a region takes the nearest label, and of labels equally near the lowest.

    >>> distmap.dilate_labels([7, 0, 0, 0, 3, 0, 0, 0], 2)
    array([7, 7, 3, 3, 3, 3, 3, 0])
    """
    return run_ball("dilate_labels", labels, radius, out, spacing, edge_is_background, axes, threads)


@also_lazy
def erode_labels(
    labels: ArrayLike,
    radius: float,
    *,
    spacing: Spacing = None,
    edge_is_background: bool = False,
    axes: Axes = None,
    out: Array | None = None,
    threads: int | None = None,
) -> Array:
    """Erode each region as if it were alone, so that touching regions part.

    >>> distmap.erode_labels([7, 7, 7, 3, 3, 3, 0], 1)
    array([7, 7, 0, 0, 3, 0, 0])
    """
    return run_ball("erode_labels", labels, radius, out, spacing, edge_is_background, axes, threads)


@also_lazy
def opening_labels(
    labels: ArrayLike,
    radius: float,
    *,
    spacing: Spacing = None,
    edge_is_background: bool = False,
    axes: Axes = None,
    out: Array | None = None,
    threads: int | None = None,
) -> Array:
    """Open each region as if it were alone. What is removed becomes 0.

    >>> distmap.opening_labels([7, 7, 7, 3, 3, 5, 5, 5], 1)
    array([7, 7, 7, 0, 0, 5, 5, 5])
    """
    return run_ball("opening_labels", labels, radius, out, spacing, edge_is_background, axes, threads)


@also_lazy
def closing_labels(
    labels: ArrayLike,
    radius: float,
    *,
    spacing: Spacing = None,
    edge_is_background: bool = False,
    pad: bool = False,
    axes: Axes = None,
    out: Array | None = None,
    threads: int | None = None,
) -> Array:
    """Fill the gaps and holes of each region. Only background changes.

    A pixel stays 0 if another region would win some of the ball round it in `dilate_labels`, unless it lies
    in a hole of its own region. `pad` is that of `closing`.

    >>> distmap.closing_labels([7, 7, 0, 7, 7, 0, 3, 3], 1)
    array([7, 7, 7, 7, 7, 0, 3, 3])
    """
    return run_ball(
        "closing_labels", labels, radius, out, spacing, edge_is_background, axes, threads, pad=pad
    )


@also_lazy
def smooth_labels(
    labels: ArrayLike,
    radius: float,
    *,
    spacing: Spacing = None,
    edge_is_background: bool = False,
    axes: Axes = None,
    out: Array | None = None,
    threads: int | None = None,
) -> Array:
    """Smooth the borders between all values, 0 among them.

    A pixel is certain if it is further than `radius` from every other value. Every pixel takes the value of
    the nearest certain pixel. Of values equally near it takes the lowest, unless its own is the highest.

    >>> distmap.smooth_labels([7, 7, 7, 3, 7, 7, 7, 3, 3, 3], 1)
    array([7, 7, 7, 7, 7, 7, 7, 3, 3, 3])
    """
    return run_ball("smooth_labels", labels, radius, out, spacing, edge_is_background, axes, threads)
