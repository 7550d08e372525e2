"""One call of an operation that takes a radius."""

from dataclasses import dataclass

import numpy as np

from . import _core
from ._arrays import Array, as_mask, produce, produce_labels
from ._space import Space


@dataclass(frozen=True)
class BallOperation:
    name: str  # That of the library's function.
    radius: float
    pad: bool = False

    def __call__(self, image: Array, space: Space, out: Array | None) -> Array:
        def write(pixels: Array, result: Array) -> None:
            getattr(_core, self.name)(pixels, result, self.radius, space, self.pad)

        if self.name.endswith("_labels"):
            return produce_labels(write, image, out)
        mask = as_mask(image)
        return produce(lambda result: write(mask, result), mask, out, bool, np.uint8)
