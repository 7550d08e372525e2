"""The module that binding/ defines. Its functions take their arguments by position."""

import enum
from collections.abc import Callable, Sequence
from typing import TypeAlias

from ._arrays import Array
from ._space import Space

_Pixel: TypeAlias = tuple[int, int]
_Route: TypeAlias = tuple[float, list[_Pixel]] | None
_Ball: TypeAlias = Callable[[Array, Array, float, Space, bool], None]

version: str

def require_memory(bytes: float, what: str, /) -> None: ...
def vector_sets() -> list[str]: ...
def hold_to_vectors(name: str, /) -> None: ...

class Measure(enum.Enum):
    to_background = 0
    to_other_side = 1
    to_other_label = 2

def measure(
    picture: Array, result: Array, kind: Measure, squared: bool, space: Space, nearest: Array | None, /
) -> None: ...
def largest_squared_distance(shape: Sequence[int], /) -> int: ...
def measure_part(
    picture: Array,
    result: Array,
    kind: Measure,
    squared: bool,
    space: Space,
    whole: Sequence[int],
    gaps: tuple[Array, Array] | None,
    /,
) -> None: ...
def slab_axis(whole: Sequence[int], edge_is_background: bool, /) -> int: ...
def count_first_runs(pixels: Array, counts: Array, /) -> None: ...
def methods() -> list[tuple[str, str, bool, int, int, int]]: ...
def method_costs(name: str, mask: Array, costs: Array, /) -> None: ...

dilate: _Ball
erode: _Ball
opening: _Ball
closing: _Ball
smooth: _Ball
dilate_labels: _Ball
erode_labels: _Ball
opening_labels: _Ball
closing_labels: _Ball
smooth_labels: _Ball
join: _Ball
split: _Ball

def split_and_count(mask: Array, result: Array, radius: float, space: Space, /) -> int: ...
def squared_limit(radius: float, spacing: Sequence[float], /) -> float: ...
def fill_slab(
    labels: Array,
    seeds: Array,
    spacing: Sequence[float],
    limit: float,
    keeps_own: bool,
    before: tuple[Array, Array],
    after: tuple[Array, Array],
    /,
) -> None: ...

class SkeletonMethod(enum.Enum):
    anchor = 0
    alpha = 1
    ridge = 2

def skeleton(
    picture: Array,
    result: Array,
    labels: bool,
    method: SkeletonMethod,
    prune: float,
    tolerance: float | None,
    space: Space,
    radii: Array | None,
    /,
) -> None: ...
def thickness(picture: Array, result: Array, labels: bool, space: Space, /) -> None: ...
def separate(mask: Array, result: Array, depth: float | None, space: Space, /) -> None: ...
def covering_disks(mask: Array, optimize: bool, space: Space, /) -> bytes: ...
def reconstruct(records: bytes, result: Array, /) -> None: ...

class PathMethod(enum.Enum):
    exact = 0
    blocks = 1

class PathMap:
    def distance(self, at: _Pixel, /) -> float: ...
    def distances(self, result: Array, /) -> None: ...
    def next(self, at: _Pixel, /) -> _Pixel | None: ...
    def path_to(self, end: _Pixel, /) -> _Route: ...

def path_map(
    free: Array, sources: Sequence[_Pixel], method: PathMethod, spacing: Sequence[float], /
) -> PathMap: ...
def shortest_path(
    free: Array, start: _Pixel, end: _Pixel, method: PathMethod, spacing: Sequence[float], /
) -> _Route: ...

class Lattice(enum.Enum):
    cartesian = 0
    fcc = 1
    bcc = 2

def sequence_distance(
    mask: Array, result: Array, sequence: str, lattice: Lattice, edge_is_background: bool, /
) -> None: ...

class DistanceStream:
    def __init__(self, cols: int, sequence: str, centred: bool, max_distance: int, /) -> None: ...
    def push(self, rows: Array, /) -> None: ...
    def finish(self) -> None: ...
    def take(self) -> bytearray: ...
