"""One call of the exact transform: on a whole array, or on a part of one that is larger."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from . import _core
from ._arrays import Array, Shape, allocate, as_labels, as_mask, produce
from ._core import Measure
from ._space import Space

REAL_TYPES = (np.float32, np.float64)
SQUARE_TYPES = (np.uint32, np.uint64, np.int64, *REAL_TYPES)


def result_type(measure: Measure, squared: bool, space: Space, shape: Shape) -> np.dtype[Any]:
    """The types that the command writes."""
    largest = _core.largest_squared_distance(space.picture_shape(shape))
    if not squared or any(step != 1 for step in space.spacing):
        return np.dtype(np.float32)
    if measure is Measure.to_other_side:
        return np.dtype(np.int64)
    return np.dtype(np.uint32 if largest < np.iinfo(np.uint32).max else np.uint64)


def _take_roots(squares: Array, signed: bool) -> None:
    if not signed:
        np.sqrt(squares, out=squares)
        return
    negative = squares < 0
    np.sqrt(np.abs(squares, out=squares), out=squares)
    np.negative(squares, out=squares, where=negative)


@dataclass(frozen=True)
class Transform:
    measure: Measure
    squared: bool
    dtype: np.dtype[Any]
    max_distance: float = math.inf

    @property
    def types(self) -> tuple[Any, ...]:
        """Those that `out` may have, after the default."""
        return (self.dtype, *(SQUARE_TYPES if self.squared else REAL_TYPES))

    def pixels(self, image: Array) -> Array:
        return as_labels(image) if self.measure is Measure.to_other_label else as_mask(image)

    def limit(self, result: Array) -> None:
        """Cuts the values off at `max_distance`."""
        cap = self.max_distance * self.max_distance if self.squared else self.max_distance
        is_whole = result.dtype.kind != "f"
        if cap >= (np.iinfo(result.dtype).max if is_whole else float(np.finfo(result.dtype).max)):
            return
        highest = result.dtype.type(math.ceil(cap) if is_whole else cap)
        np.minimum(result, highest, out=result)
        if self.measure is Measure.to_other_side:
            np.maximum(result, 0 - highest, out=result)

    def write(self, pixels: Array, result: Array, space: Space, nearest: Array | None = None) -> None:
        # The library's roots are float32, and its squares may be float64.
        through_squares = not self.squared and result.dtype == np.float64
        _core.measure(pixels, result, self.measure, self.squared or through_squares, space, nearest)
        if through_squares:
            _take_roots(result, self.measure is Measure.to_other_side)
        self.limit(result)

    def __call__(self, image: Array, space: Space, out: Array | None) -> Array:
        pixels = self.pixels(image)
        return produce(lambda result: self.write(pixels, result, space), pixels, out, *self.types)

    def of_part(
        self, image: Array, space: Space, whole: Shape, gaps: tuple[Array, Array] | None = None
    ) -> Array:
        """`whole` is the shape that the image was cut from. src/exact/job.hpp explains the gaps."""
        pixels = self.pixels(image)
        result = allocate(pixels.shape, self.dtype)
        alone = space._replace(axes=())
        for at in space.pictures(pixels.shape):
            own_gaps = None if gaps is None else (gaps[0][at], gaps[1][at])
            _core.measure_part(
                pixels[at],
                result[at],
                self.measure,
                self.squared,
                alone,
                space.picture_shape(whole),
                own_gaps,
            )
        self.limit(result)
        return result
