"""Thinning in order of Euclidean distance."""

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arrays import Array, as_mask, as_picture, is_lazy, produce, produce_labels
from ._lazy import also_lazy, run_by_picture
from ._space import Axes, Space, Spacing, choice, length, space_of

SkeletonMethod = Literal["anchor", "alpha", "ridge"]


@dataclass(frozen=True)
class _Thinning:
    labels: bool
    method: _core.SkeletonMethod
    prune: float
    tolerance: float | None
    radii: Array | None

    def __call__(self, image: Array, space: Space, out: Array | None) -> Array:
        def write(pixels: Array, result: Array) -> None:
            def thin(radii: Array | None) -> None:
                _core.skeleton(
                    pixels, result, self.labels, self.method, self.prune, self.tolerance, space, radii
                )

            if self.radii is None:
                thin(None)
            else:
                produce(thin, pixels, self.radii, np.float32, name="radii")

        if self.labels:
            return produce_labels(write, image, out)
        mask = as_mask(image)
        return produce(lambda result: write(mask, result), mask, out, bool, np.uint8)


def _thinning(image: Any, labels: bool, method: str, tolerance: Any, prune: Any, radii: Any) -> _Thinning:
    if radii is not None and is_lazy(image):
        raise TypeError("a Dask array gives a lazy result, so radii cannot be given")
    reach = None if tolerance is None else length(tolerance, "the tolerance")
    return _Thinning(
        labels, choice(_core.SkeletonMethod, method, "method"), length(prune, "prune"), reach, radii
    )


@also_lazy
def skeleton(
    mask: ArrayLike,
    *,
    method: SkeletonMethod = "anchor",
    tolerance: float | None = None,
    prune: float = 0,
    radii: Array | None = None,
    spacing: Spacing = None,
    edge_is_background: bool = False,
    axes: Axes = None,
    out: Array | None = None,
    threads: int | None = None,
) -> NDArray[np.bool_]:
    """Thin a 2-D or 3-D object to lines along its middle, keeping its components and holes.

    Parameters
    ----------
    mask : array_like or Dask array
    method : {"anchor", "alpha", "ridge"}
        Which pixels a flat skeleton is drawn through. A volume takes only "anchor".
    tolerance : float, optional
        Drops each branch whose disks reach at most this far beyond the disk at its junction. By default
        "anchor" takes a few pixels, and the other methods drop none.
    prune : float
        Cuts off side branches up to this length, in pixels.
    radii : ndarray of float32, optional
        Receives the distance to the background along the skeleton, and 0 elsewhere.
    spacing, edge_is_background, axes, out, threads
        See `help(distmap)`.

    Examples
    --------
    >>> distmap.skeleton(np.pad(np.ones((3, 7)), 1)).astype(int)[1:-1, 1:-1]
    array([[0, 0, 0, 0, 0, 0, 0],
           [0, 1, 1, 1, 1, 1, 0],
           [0, 0, 0, 0, 0, 0, 0]])
    """
    image = as_picture(mask)
    space = space_of(image.ndim, spacing, edge_is_background, axes, threads)
    return run_by_picture(_thinning(image, False, method, tolerance, prune, radii), image, space, out)


@also_lazy
def skeleton_labels(
    labels: ArrayLike,
    *,
    method: SkeletonMethod = "anchor",
    tolerance: float | None = None,
    prune: float = 0,
    radii: Array | None = None,
    spacing: Spacing = None,
    edge_is_background: bool = False,
    axes: Axes = None,
    out: Array | None = None,
    threads: int | None = None,
) -> Array:
    """Thin each region as if it were alone. Its skeleton keeps the label. The keywords are `skeleton`'s.

    >>> distmap.skeleton_labels([[7, 7, 7, 3, 3, 3]] * 5, edge_is_background=True)[2]
    array([0, 7, 0, 0, 3, 0])
    """
    image = as_picture(labels)
    space = space_of(image.ndim, spacing, edge_is_background, axes, threads)
    return run_by_picture(_thinning(image, True, method, tolerance, prune, radii), image, space, out)
