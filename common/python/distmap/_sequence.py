"""Distances that count the steps of a neighbourhood sequence."""

import threading
from collections.abc import Iterable
from fractions import Fraction
from functools import partial
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arrays import Array, as_mask, as_picture, produce
from ._lazy import also_lazy, run_by_picture
from ._space import Axes, Space, choice, space_of, whole_number

NeighbourhoodSequence = Iterable[int] | Fraction | str

LARGEST_COUNT = 2**32 - 1


def _as_text(sequence: NeighbourhoodSequence) -> str:
    if isinstance(sequence, str):
        return sequence
    if isinstance(sequence, Fraction):
        return f"{sequence.numerator}/{sequence.denominator}"
    if not np.iterable(sequence):
        raise TypeError(f"a sequence is a period such as (1, 2) or a rate such as '2/5', not {sequence!r}")
    return ",".join(str(whole_number(term, "a neighbourhood", 1, 3)) for term in sequence)


def _count_steps(
    sequence: str, lattice: _core.Lattice, image: Array, space: Space, out: Array | None
) -> Array:
    mask = as_mask(image)

    def measure(pixels: Array, result: Array) -> None:
        _core.sequence_distance(pixels, result, sequence, lattice, space.edge_is_background)

    def write(result: Array) -> None:
        # A stack of no pictures is checked like any other.
        nothing = (0,) * len(space.axes)
        measure(np.empty(nothing, np.uint8), np.empty(nothing, np.uint32))
        for at in space.pictures(mask.shape):
            measure(mask[at], result[at])

    return produce(write, mask, out, np.uint32)


@also_lazy
def sequence_distance(
    mask: ArrayLike,
    sequence: NeighbourhoodSequence,
    *,
    lattice: Literal["cartesian", "fcc", "bcc"] = "cartesian",
    edge_is_background: bool = False,
    axes: Axes = None,
    out: Array | None = None,
) -> NDArray[np.uint32]:
    """Give each object pixel of a 2-D or 3-D picture the fewest steps that reach it from the background.

    The sequence says how many coordinates each step may change, in turn: (1,) is the city block distance,
    and (1, 2) the octagonal one. A rate such as "2/5" is the share of 2s among 1s. Where there is no
    background, the result is the type's maximum.

    >>> distmap.sequence_distance([[0, 1, 1], [1, 1, 1], [1, 1, 1]], (1, 2))
    array([[0, 1, 2],
           [1, 2, 2],
           [2, 2, 3]], dtype=uint32)
    """
    image = as_picture(mask)
    kernel = partial(_count_steps, _as_text(sequence), choice(_core.Lattice, lattice, "lattice"))
    return run_by_picture(kernel, image, space_of(image.ndim, None, edge_is_background, axes), out)


class DistanceStream:
    """The sequence distance map of a picture of any height, row by row. All round it is background.

    With `centred` it is the ordinary map, whose rows come as late as their values are large. Otherwise each
    value stands at the last pixel of the disk that it measures, and each row comes at once. Distances above
    `max_distance` come out as that, which bounds the delay and the memory.

    >>> stream = distmap.DistanceStream(3, (1, 2), centred=True)
    >>> np.concatenate([stream.push([1, 1, 1]), stream.push(np.ones((2, 3))), stream.finish()])
    array([[1, 1, 1],
           [1, 2, 1],
           [1, 1, 1]], dtype=uint32)
    """

    def __init__(
        self,
        cols: int,
        sequence: NeighbourhoodSequence,
        *,
        centred: bool = False,
        max_distance: int | None = None,
    ) -> None:
        self._cols = whole_number(cols, "cols")
        limit = LARGEST_COUNT if max_distance is None else max_distance
        limit = whole_number(limit, "max_distance", 1, LARGEST_COUNT)
        self._stream = _core.DistanceStream(self._cols, _as_text(sequence), bool(centred), limit)
        self._lock = threading.Lock()

    def push(self, rows: ArrayLike) -> NDArray[np.uint32]:
        """Take the next row or rows, and return those rows of the map that are ready, which may be none."""
        pixels = np.ascontiguousarray(np.atleast_2d(as_mask(rows)))
        if pixels.shape[1:] != (self._cols,):
            raise ValueError(f"the stream takes rows of {self._cols} pixels, not shape {np.shape(rows)}")
        with self._lock:
            self._stream.push(pixels)
            return self._take()

    def finish(self) -> NDArray[np.uint32]:
        """End the picture, and return the rest of the map."""
        with self._lock:
            self._stream.finish()
            return self._take()

    def _take(self) -> NDArray[np.uint32]:
        return np.frombuffer(self._stream.take(), np.uint32).reshape(-1, self._cols)
