"""Gives each pixel of a Dask array the label of the nearest seed, however far that is."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from .. import _core
from .._arrays import Array, as_labels
from .._space import Space
from .blocks import meta_of
from .runs import Run, ends_of
from .slabs import by_slabs

# What the library's map of seeds holds at all other pixels.
NOT_A_SEED = 255


class Seeds(NamedTuple):
    """For each line up to a cut: the steps from across it to the line's last seed, or 0 for none."""

    gap: Array
    label: Array


class SeedEnds(NamedTuple):
    first: Seeds
    last: Seeds
    thickness: int


@dataclass(frozen=True)
class NearestLabelSteps:
    space: Space
    limit: float  # The largest squared distance that a label is carried.
    keeps_own: bool  # The tie rule of smooth_labels, in place of that of dilate_labels.
    takes_masks = (False, True)

    def ends_of(self, inputs: list[Array], axis: int) -> SeedEnds:
        labels, is_seed = inputs
        runs = ends_of(is_seed, axis)

        def nearest(run: Run, labels: Array) -> Seeds:
            steps = np.where(run.value, 0, run.length).astype(np.int32)
            label = np.take_along_axis(labels, steps % runs.thickness, axis)
            return Seeds((steps + 1) * (steps < runs.thickness), label)

        return SeedEnds(
            nearest(runs.first, labels), nearest(runs.last, np.flip(labels, axis)), runs.thickness
        )

    def hand_on(self, behind: Seeds | None, ends: SeedEnds, forwards: bool) -> Seeds:
        own = ends.last if forwards else ends.first
        if behind is None:
            return own
        further = (behind.gap + ends.thickness) * (behind.gap > 0)
        return Seeds(np.where(own.gap, own.gap, further), np.where(own.gap, own.label, behind.label))

    def planes(self, behind: Seeds | None, ends: SeedEnds, forwards: bool) -> list[Array]:
        return [np.zeros_like(plane) for plane in ends.first] if behind is None else list(behind)

    def solve(self, inputs: list[Array], before: list[Array], after: list[Array], axis: int) -> Array:
        labels, is_seed = inputs
        first = self.space.axes.index(axis)
        steps = list(self.space.spacing)
        # The library cuts across axis 0, and needs a second axis.
        steps = [steps.pop(first), *(steps or self.space.spacing)]
        result = np.empty_like(labels)
        for at in self.space.pictures(labels.shape):
            picture = np.moveaxis(result[at], first, 0)

            def arranged(array: Array) -> Array:
                moved = np.moveaxis(array[at], first, 0)
                return np.array(moved if moved.ndim > 1 else moved[:, None], order="C")

            values, seeds = arranged(labels), (arranged(is_seed) ^ 1) * np.uint8(NOT_A_SEED)
            beyond = [(arranged(gap), arranged(label)) for gap, label in (before, after)]
            _core.fill_slab(values, seeds, steps, self.limit, self.keeps_own, beyond[0], beyond[1])
            picture[...] = values.reshape(picture.shape)
        return result


def nearest_label(labels: Any, is_seed: Any, space: Space, limit: float, keeps_own: bool) -> Any:
    dtype = as_labels(meta_of(labels, labels.dtype)).dtype
    return by_slabs(NearestLabelSteps(space, limit, keeps_own), [labels, is_seed], space, dtype)
