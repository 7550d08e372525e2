"""The graph for an operation that can do a slab alone, given a few planes that tell what lies beyond it.

1. Each block of chunks is read once and packed, and what shows at its two ends is noted.
2. That is handed along each column of blocks, forwards and backwards.
3. Each block is cut into a piece for each slab, with the planes for either side of it.
4. A slab's pieces are joined and solved. Its result is cut up again into the array's own chunks.

No task changes its arguments, so one that is lost can be run again.
"""

import operator
from collections.abc import Iterator, Sequence
from functools import partial
from inspect import signature
from typing import Any, NamedTuple, Protocol

import dask.array as da
import numpy as np
from dask.base import tokenize
from dask.highlevelgraph import HighLevelGraph
from dask.task_spec import List, Task, TaskRef

from .._arrays import Array, allocate, as_labels, as_mask
from .._space import Space
from .blocks import meta_of, with_chunks, without_empty_chunks
from .packing import Packed, pack_labels, pack_mask
from .plan import Chunks, Index, Plan, places, plan_for, spans

Key = tuple[Any, ...]

# Some tasks make many times the bytes that they take. Marked like one that reads a file, they wait on the
# scheduler until a worker has dealt with its earlier results. Dask does not promise to keep the keyword.
AS_A_PRODUCER: dict[str, Any] = (
    {"_data_producer": True} if "_data_producer" in signature(Task).parameters else {}
)


class Steps(Protocol):
    """An operation by slabs. `behind` is what `hand_on` gave for the planes before, or None at the edge."""

    @property
    def takes_masks(self) -> tuple[bool, ...]:
        """For each input, whether it is a mask of 0 and 1. The others are labels."""

    def ends_of(self, inputs: list[Array], axis: int) -> Any: ...
    def hand_on(self, behind: Any, ends: Any, forwards: bool) -> Any: ...
    def planes(self, behind: Any, ends: Any, forwards: bool) -> list[Array]: ...
    def solve(self, inputs: list[Array], before: list[Array], after: list[Array], axis: int) -> Array: ...


class Block(NamedTuple):
    pieces: list[list[Packed]]  # For each slab, each input.
    ends: Any


class Piece(NamedTuple):
    inputs: list[Packed]
    before: list[Array]
    after: list[Array]


def _joined(sizes: Chunks, parts: Iterator[Array]) -> Array:
    """Parts in C order as one array. They are made one at a time, to save memory."""
    first = next(parts)
    first_place, *other_places = places(sizes)
    if not other_places:
        return first
    whole = allocate(tuple(map(sum, sizes)), first.dtype)
    whole[first_place] = first
    for place, part in zip(other_places, parts):
        whole[place] = part
    return whole


def _as_bits(chunk: Array) -> Array:
    bits: Array = as_mask(chunk) != 0
    return bits.view(np.uint8)


def _pack(steps: Steps, axis: int, sizes: Chunks, slabs: tuple[int, ...], *chunks: list[Array]) -> Block:
    kinds = [(_as_bits, pack_mask) if is_mask else (as_labels, pack_labels) for is_mask in steps.takes_masks]
    inputs = [_joined(sizes, map(convert, own)) for (convert, _), own in zip(kinds, chunks)]
    pieces = [
        [pack(pixels[(slice(None),) * axis + (span,)]) for (_, pack), pixels in zip(kinds, inputs)]
        for span in spans(slabs)
    ]
    return Block(pieces, steps.ends_of(inputs, axis))


def _hand_on(steps: Steps, forwards: bool, block: Block, behind: Any) -> Any:
    return steps.hand_on(behind, block.ends, forwards)


def _planes_along(steps: Steps, ends: list[Any], behind: Any, forwards: bool) -> list[list[Array]]:
    planes = [steps.planes(behind, ends[0], forwards)]
    for passed, met in zip(ends, ends[1:]):
        behind = steps.hand_on(behind, passed, forwards)
        planes.append(steps.planes(behind, met, forwards))
    return planes


def _cut(steps: Steps, axis: int, block: Block, before: Any, after: Any) -> list[Piece]:
    ends = [block.ends]
    if len(block.pieces) > 1:
        ends = [steps.ends_of([packed.unpack() for packed in piece], axis) for piece in block.pieces]
    forwards, backwards = (
        _planes_along(steps, ends, before, True),
        _planes_along(steps, ends[::-1], after, False),
    )
    return list(map(Piece, block.pieces, forwards, reversed(backwards)))


def _solve(steps: Steps, axis: int, tiles: Chunks, pieces: list[Piece]) -> Array:
    plane = (*tiles[:axis], (1,), *tiles[axis + 1 :])
    inputs, before, after = zip(*pieces)
    return steps.solve(
        [_joined(tiles, map(Packed.unpack, parts)) for parts in zip(*inputs)],
        [_joined(plane, iter(parts)) for parts in zip(*before)],
        [_joined(plane, iter(parts)) for parts in zip(*after)],
        axis,
    )


class _Graph:
    def __init__(self, sources: list[str], steps: Steps, plan: Plan) -> None:
        self.sources, self.steps, self.plan = sources, steps, plan
        self.token = tokenize(sources, steps, plan.axis, plan.thickest)
        self.tasks: dict[Any, Any] = {}

    def name(self, stage: str) -> str:
        return f"distmap_{stage}-{self.token}"

    def add(self, stage: str, index: Index, *task: Any) -> Key:
        key = (self.name(stage), *index)
        self.tasks[key] = task
        return key

    def add_producer(self, stage: str, index: Index, *call: Any) -> Key:
        key = (self.name(stage), *index)
        self.tasks[key] = Task(key, *call, **AS_A_PRODUCER)
        return key

    def _add_cut(self, block: Index, slabs: tuple[int, ...]) -> Key:
        axis = self.plan.axis
        chunks = [[(source, *chunk) for chunk in self.plan.chunks_of(block)] for source in self.sources]
        pack = partial(_pack, self.steps, axis, self.plan.sizes_in(block), slabs)
        packed = self.add("pack", block, pack, *chunks)
        layers = range(len(self.plan.groups[axis]))
        behind: list[Key | None] = []
        for stage, way in (("forwards", 1), ("backwards", -1)):
            previous = (*block[:axis], block[axis] - way, *block[axis + 1 :])
            behind.append((self.name(stage), *previous) if previous[axis] in layers else None)
            if block[axis] + way in layers:
                self.add(stage, block, partial(_hand_on, self.steps, way > 0), packed, behind[-1])
        taken = [key and TaskRef(key) for key in (packed, *behind)]
        return self.add_producer("cut", block, partial(_cut, self.steps, axis), *taken)

    def _add_chunks(self, block: Index, parts: list[Key]) -> None:
        whole = parts[0]
        if len(parts) > 1:
            whole = self.add("block", block, partial(np.concatenate, axis=self.plan.axis), parts)
        for chunk, place in zip(self.plan.chunks_of(block), places(self.plan.sizes_in(block))):
            self.add("result", chunk, operator.getitem, whole, place)

    def add_layer(self, blocks: list[Index]) -> None:
        slabs = self.plan.slabs_in(blocks[0][self.plan.axis])
        cuts = [self._add_cut(block, slabs) for block in blocks]
        parts: dict[Index, list[Key]] = {block: [] for block in blocks}
        for slab, thickness in enumerate(slabs):
            tiles = self.plan.tiles_of(blocks, thickness)
            pieces = [self.add("piece", (*cut[1:], slab), operator.getitem, cut, slab) for cut in cuts]
            solve = partial(_solve, self.steps, self.plan.axis, tiles)
            solved = self.add_producer("slab", (*blocks[0], slab), solve, List(*map(TaskRef, pieces)))
            for block, place in zip(blocks, places(tiles)):
                parts[block].append(self.add("part", (*block, slab), operator.getitem, solved, place))
        for block in blocks:
            self._add_chunks(block, parts[block])


def by_slabs(steps: Steps, arrays: Sequence[Any], space: Space, dtype: np.dtype[Any]) -> Any:
    """The arrays have one shape, and more than one pixel in a picture. `dtype` is what `solve` gives."""
    chunks = without_empty_chunks(arrays[0]).chunks
    sources = [with_chunks(array, chunks) for array in arrays]
    plan = plan_for(chunks, space)
    graph = _Graph([source.name for source in sources], steps, plan)
    for blocks in plan.layers():
        graph.add_layer(blocks)
    name = graph.name("result")
    layers = HighLevelGraph.from_collections(name, graph.tasks, dependencies=sources)
    return with_chunks(da.Array(layers, name, chunks, meta=meta_of(arrays[0], dtype)), arrays[0].chunks)
