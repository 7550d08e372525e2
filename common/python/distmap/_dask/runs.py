"""What one side of a cut must know of the other: for each line through it, the run of equal pixels there.

All planes here have a side of 1 on the axis of the lines.
"""

import math
from typing import NamedTuple

import numpy as np

from .. import _core
from .._arrays import Array

# The length of a run that no other value ever ends. It is past the longest side, and two fit an int32.
ENDLESS = 2**29


class Run(NamedTuple):
    value: Array
    length: Array


class Ends(NamedTuple):
    """The runs within some planes that touch the first, and those that touch the last."""

    first: Run
    last: Run
    thickness: int


def outside(edge_is_background: bool) -> Run | None:
    """None stands for nothing at all, which ends no run."""
    return Run(np.zeros((), np.uint8), np.full((), ENDLESS, np.int32)) if edge_is_background else None


def ends_of(pixels: Array, axis: int) -> Ends:
    thickness = pixels.shape[axis]
    plane = (*pixels.shape[:axis], 1, *pixels.shape[axis + 1 :])
    lines = pixels.reshape(math.prod(pixels.shape[:axis]), thickness, -1)

    def first_run(lines: Array) -> Run:
        counts = np.empty(lines[:, 0].shape, np.int32)
        _core.count_first_runs(lines, counts)
        return Run(
            lines[:, 0].reshape(plane).copy(), counts.reshape(plane).astype(np.min_scalar_type(thickness))
        )

    return Ends(first_run(lines), first_run(lines[:, ::-1]), thickness)


def continued(behind: Run | None, ends: Ends, forwards: bool) -> Run:
    """The run that leaves some planes on one side, given that which meets them on the other."""
    own = ends.last if forwards else ends.first
    goes_through = own.length == ends.thickness
    if behind is None:
        return Run(own.value, np.where(goes_through, np.int32(ENDLESS), own.length.astype(np.int32)))
    length = (goes_through & (behind.value == own.value)).astype(np.int32)
    length *= behind.length
    length += own.length.astype(np.int32)
    return Run(own.value, np.minimum(length, ENDLESS, out=length))


def gaps_to(behind: Run | None, own: Array, side: int) -> Array:
    """The steps from a plane with the values `own` to the nearest other value behind it, or 0 for none."""
    dtype = np.min_scalar_type(side + 1)
    if behind is None:
        return np.zeros(own.shape, dtype)
    steps: Array = (behind.value == own).astype(np.int32)
    steps *= behind.length
    steps += 1
    steps *= steps <= ENDLESS
    return steps.astype(dtype)
