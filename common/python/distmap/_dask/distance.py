"""The exact transform of a Dask array, whatever its chunks and distances."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from .._arrays import Array, Shape
from .._core import Measure
from .._lazy import as_task
from .._space import Space
from .._transform import Transform
from .blocks import halo_for, has_whole_pictures, is_thin, map_pictures, map_with_halo, meta_of
from .runs import Ends, Run, continued, ends_of, gaps_to, outside
from .slabs import by_slabs

# Makes a slab's result from its distances and its pixels, so that neither need be kept.
Finish = Callable[[Array, Array], Array]


@dataclass(frozen=True)
class DistanceSteps:
    transform: Transform
    space: Space
    shape: Shape
    finish: Finish | None

    @property
    def takes_masks(self) -> tuple[bool, ...]:
        return (self.transform.measure is not Measure.to_other_label,)

    def ends_of(self, inputs: list[Array], axis: int) -> Ends:
        return ends_of(inputs[0], axis)

    def hand_on(self, behind: Run | None, ends: Ends, forwards: bool) -> Run:
        return continued(behind or outside(self.space.edge_is_background), ends, forwards)

    def planes(self, behind: Run | None, ends: Ends, forwards: bool) -> list[Array]:
        own = (ends.first if forwards else ends.last).value
        # Only background is a site then, which is what differs from the object.
        if self.transform.measure is Measure.to_background:
            own = np.ones_like(own)
        return [gaps_to(behind or outside(self.space.edge_is_background), own, max(self.shape))]

    def solve(self, inputs: list[Array], before: list[Array], after: list[Array], axis: int) -> Array:
        gaps = before[0].astype(np.int32), after[0].astype(np.int32)
        distances = self.transform.of_part(inputs[0], self.space, self.shape, gaps)
        return distances if self.finish is None else self.finish(distances, inputs[0])


def distance_by_slabs(transform: Transform, array: Any, space: Space, finish: Finish | None = None) -> Any:
    dtype = transform.dtype
    if finish is not None:
        dtype = finish(meta_of(array, dtype), transform.pixels(meta_of(array, array.dtype))).dtype
    return by_slabs(DistanceSteps(transform, space.in_a_task(), array.shape, finish), [array], space, dtype)


def lazy_distance(transform: Transform, array: Any, space: Space) -> Any:
    if has_whole_pictures(array, space):
        return map_pictures(as_task(transform, space), array, space, transform.dtype)
    halo = halo_for(array, space, transform.max_distance)
    if math.isfinite(transform.max_distance) and is_thin(array, halo):
        task = partial(transform.of_part, space=space.in_a_task(), whole=array.shape)
        return map_with_halo(task, array, halo, transform.dtype)
    return distance_by_slabs(transform, array, space)
