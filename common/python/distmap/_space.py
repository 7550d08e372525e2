"""The keywords that most functions share, checked once."""

import numbers
import operator
from collections.abc import Iterator, Sequence
from enum import Enum
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Shape

Axes = int | Sequence[int] | None
Spacing = ArrayLike | None
Choice = TypeVar("Choice", bound=Enum)

MOST_THREADS = 1024


class Space(NamedTuple):
    """The binding reads these fields by position."""

    axes: tuple[int, ...]  # Counted from 0, in rising order.
    spacing: tuple[float, ...]  # A step for each of them.
    edge_is_background: bool
    threads: int  # 0 leaves it to OpenMP.

    def picture_shape(self, shape: Shape) -> Shape:
        return tuple(shape[axis] for axis in self.axes)

    def pictures(self, shape: Shape) -> Iterator[tuple[Any, ...]]:
        """The index of each picture in an array."""
        counts = [1 if axis in self.axes else side for axis, side in enumerate(shape)]
        for corner in np.ndindex(*counts):
            yield tuple(slice(None) if axis in self.axes else at for axis, at in enumerate(corner))

    def in_a_task(self) -> "Space":
        """Dask runs a task on each core already."""
        return self._replace(threads=self.threads or 1)


def whole_number(value: Any, name: str, lowest: int = -(2**63), highest: int = 2**63 - 1) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be a whole number, and is {value!r}") from None
    if not lowest <= number <= highest:
        raise ValueError(f"{name} must be from {lowest} to {highest}, and is {number}")
    return number


def length(value: Any, name: str) -> float:
    """A real number from 0 up to infinity."""
    if hasattr(value, "item") and np.ndim(value) == 0:
        value = value.item()
    if not isinstance(value, numbers.Real):
        raise TypeError(f"{name} must be a number, and is {value!r}")
    try:
        number = float(value)
    except OverflowError:
        raise ValueError(f"{name} is beyond the range of a float") from None
    if not number >= 0:
        raise ValueError(f"{name} must be a number from 0 up, and is {value}")
    return number


def choice(choices: type[Choice], value: object, name: str) -> Choice:
    if not isinstance(value, str) or value not in choices.__members__:
        raise ValueError(f"{name} must be one of {', '.join(choices.__members__)}, and is {value!r}")
    return choices[value]


def _axes_of(axes: Axes, rank: int) -> list[int]:
    if axes is None:
        return list(range(rank))
    given: Any = axes if np.iterable(axes) else [axes]
    counted = [
        whole_number(axis, f"an axis of a {rank}-D array", -rank, rank - 1) % rank for axis in given
    ]
    if not counted or len(set(counted)) < len(counted):
        raise ValueError(f"axes must name one or more different axes, and is {axes!r}")
    return counted


def _steps_of(spacing: Spacing, axes: list[int], rank: int) -> list[float]:
    if spacing is None:
        return [1.0] * len(axes)
    given = np.asarray(spacing)
    if given.dtype.kind not in "iuf" or given.ndim > 1:
        raise TypeError(f"spacing must be a number, or a number for each axis, and is {spacing!r}")
    if given.ndim == 0:
        return [float(given)] * len(axes)
    if len(given) not in (len(axes), rank):
        raise ValueError(f"the spacing has {len(given)} values for {len(axes)} axes")
    return [float(step) for step in (given if len(given) == len(axes) else given[axes])]


def space_of(
    rank: int,
    spacing: Spacing = None,
    edge_is_background: bool = False,
    axes: Axes = None,
    threads: Any = None,
) -> Space:
    chosen = _axes_of(axes, rank)
    ordered, steps = zip(*sorted(zip(chosen, _steps_of(spacing, chosen, rank))))
    count = 0 if threads is None else whole_number(threads, "threads", 0, MOST_THREADS)
    return Space(ordered, steps, bool(edge_is_background), count)
