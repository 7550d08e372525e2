"""Shortest Euclidean paths among obstacles in two dimensions."""

from collections.abc import Iterable
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arrays import Array, as_mask, produce
from ._space import Spacing, choice, space_of, whole_number

PathMethod = Literal["exact", "blocks"]


class Path(NamedTuple):
    """A path's length, and its corners as rows of (row, col), from start to end, joined by straight lines."""

    length: float
    vertices: NDArray[np.int64]


def _pixel(position: Any, name: str) -> tuple[int, int]:
    if np.shape(position) != (2,):
        raise ValueError(f"{name} must be (row, col), and is {position!r}")
    row, col = (whole_number(index, f"an index of {name}") for index in position)
    return row, col


def _path(route: tuple[float, list[tuple[int, int]]] | None) -> Path | None:
    return None if route is None else Path(route[0], np.array(route[1], np.int64))


def _options(mask: Array, method: str, spacing: Spacing) -> tuple[_core.PathMethod, tuple[float, ...]]:
    return choice(_core.PathMethod, method, "method"), space_of(mask.ndim, spacing).spacing


def shortest_path(
    free: ArrayLike,
    start: ArrayLike,
    end: ArrayLike,
    *,
    spacing: Spacing = None,
    method: PathMethod = "exact",
) -> Path | None:
    """Find the shortest path between two pixels, or None if obstacles part them.

    Non-zero pixels are free. What moves is an upright square of one pixel, in any direction. The method
    "blocks" is Ragnemalm's, whose paths are now and then slightly too long.

    >>> path = distmap.shortest_path([[1, 0, 1], [1, 1, 1]], (0, 0), (0, 2))
    >>> path.length, path.vertices.tolist()
    (4.0, [[0, 0], [1, 0], [1, 2], [0, 2]])
    """
    mask = as_mask(free)
    ends = _pixel(start, "start"), _pixel(end, "end")
    return _path(_core.shortest_path(mask, *ends, *_options(mask, method, spacing)))


class PathMap:
    """For every pixel, the shortest path from the nearest of some sources, by the rules of `shortest_path`.

    >>> paths = distmap.PathMap([[1, 0, 1], [1, 1, 1]], sources=[(0, 0)])
    >>> paths.distances()
    array([[ 0., inf,  4.],
           [ 1.,  2.,  3.]])
    >>> paths.distance((0, 2)), paths.next((0, 2)), paths.path_to((1, 1)).vertices.tolist()
    (4.0, (1, 2), [[0, 0], [1, 0], [1, 1]])
    """

    def __init__(
        self,
        free: ArrayLike,
        sources: Iterable[ArrayLike],
        *,
        spacing: Spacing = None,
        method: PathMethod = "exact",
    ) -> None:
        mask = as_mask(free)
        pixels = [_pixel(source, "a source") for source in sources]
        self._map = _core.path_map(mask, pixels, *_options(mask, method, spacing))
        self.shape: tuple[int, ...] = mask.shape

    def distance(self, at: ArrayLike) -> float:
        """The length of the path to one pixel. Infinity on obstacles and wherever no path leads."""
        return self._map.distance(_pixel(at, "the pixel"))

    def distances(self, *, out: Array | None = None) -> NDArray[np.float64]:
        """The same for every pixel."""
        return produce(self._map.distances, np.broadcast_to(False, self.shape), out, np.float64)

    def next(self, at: ArrayLike) -> tuple[int, int] | None:
        """The corner to head for on the way back to the source. A source gives itself."""
        return self._map.next(_pixel(at, "the pixel"))

    def path_to(self, end: ArrayLike) -> Path | None:
        """The path from the nearest source."""
        return _path(self._map.path_to(_pixel(end, "end")))
