"""Compares two results on every pixel, and settles a disagreement by brute force."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from cases import Case

# A peer that works in single precision gathers roundings along each line. This allows it 0.05% at least.
ROUNDING_STEPS = 8192


@dataclass
class Difference:
    steps: int = 0  # The most float32 values from one result to the other, on any pixel.
    worst_place: int = 0  # That pixel.
    largest: float = 0  # The largest difference in the unit of the spacing.
    wrong_pixels: int = 0  # Those that differ by more than rounding.


def difference(ours: Any, theirs: Any) -> Difference:
    """It goes by pieces that fit in the cache. Floats of one sign are ordered as their bits are."""
    found = Difference()
    both = ours.reshape(-1), theirs.reshape(ours.size)
    piece = 1 << 16
    for start in range(0, ours.size, piece):
        our, their = (values[start : start + piece].astype(np.float32, copy=False) for values in both)
        if np.array_equal(our, their):
            continue
        steps = np.abs(our.view(np.int32) - their.view(np.int32)).view(np.uint32)
        worst = int(steps.argmax())
        if steps[worst] > found.steps:
            found.steps, found.worst_place = int(steps[worst]), start + worst
        found.largest = max(found.largest, float(np.abs(our - their).max()))
        found.wrong_pixels += int(np.count_nonzero(steps > ROUNDING_STEPS))
    return found


def true_distance(case: Case, place: int, reach: float) -> float:
    """From one pixel to the nearest of another value, by trying all that could be within `reach`."""
    pixels, at = case.pixels, np.unravel_index(place, case.pixels.shape)
    if case.batch:
        pixels, at = pixels[at[0]], at[1:]
    value = pixels[at]
    if value == 0:
        return 0
    box, squares = [], []
    for side, centre, step in zip(pixels.shape, map(int, at), case.steps):
        margin = int(min(reach / step, side)) + 1
        box.append(slice(max(centre - margin, 0), centre + margin + 1))
        squares.append(((np.arange(side)[box[-1]] - centre) * step) ** 2)
    within_slab = sum(np.ix_(*squares[1:]))
    nearest = [np.min(within_slab, initial=np.inf, where=slab != value) for slab in pixels[tuple(box)]]
    return float(np.sqrt(np.min(squares[0] + nearest)))


def verdict(case: Case, ours: Any, found: Difference) -> str:
    """The peer is "right" or "inexact", unless distmap has "failed" where the two differ most."""
    if case.radius:
        return "failed" if found.steps else "right"
    if found.steps:
        our = ours.reshape(-1)[found.worst_place :][:1]
        truth = np.array([true_distance(case, found.worst_place, float(our[0]))])
        if difference(our, truth).steps > (1 if case.spacing else 0):
            return "failed"
    return "inexact" if found.wrong_pixels else "right"
