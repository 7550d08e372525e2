"""Groups an array's chunks into blocks, and cuts each layer of blocks into slabs."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass

import dask
from dask.system import CPU_COUNT
from dask.utils import parse_bytes

from .. import _core
from .._space import Space

Chunks = tuple[tuple[int, ...], ...]
Index = tuple[int, ...]
Place = tuple[slice, ...]

# A slab needs some 30 bytes for each line through it, so thinner ones would save little.
THINNEST_SLAB = 8
# Slabs are made thinner than this only for lack of memory, and not to keep more cores busy.
THIN_SLAB = 32
BYTES_A_DISTANCE = 4


def spans(sizes: tuple[int, ...]) -> list[slice]:
    ends = list(itertools.accumulate(sizes))
    return [slice(end - size, end) for size, end in zip(sizes, ends)]


def places(chunks: Chunks) -> list[Place]:
    """Where each chunk lies, in C order."""
    return list(itertools.product(*map(spans, chunks)))


def _grouped(sizes: tuple[int, ...], limit: int) -> list[range]:
    """Runs of chunks that together stay within the limit, or are alone."""
    starts, total = [0], 0
    for number, size in enumerate(sizes):
        if total and total + size > limit:
            starts.append(number)
            total = 0
        total += size
    return [range(start, stop) for start, stop in zip(starts, [*starts[1:], len(sizes)])]


@dataclass(frozen=True)
class Plan:
    chunks: Chunks
    space_axes: tuple[int, ...]
    axis: int  # Across which slabs are cut.
    thickest: int
    groups: tuple[list[range], ...]  # For each axis, the chunks of each block.

    def chunks_of(self, block: Index) -> list[Index]:
        return list(itertools.product(*(groups[at] for groups, at in zip(self.groups, block))))

    def sizes_in(self, block: Index) -> Chunks:
        """The sizes of a block's chunks."""
        members = [groups[at] for groups, at in zip(self.groups, block)]
        return tuple(sizes[group.start : group.stop] for sizes, group in zip(self.chunks, members))

    def block_sizes(self, axis: int) -> tuple[int, ...]:
        return tuple(sum(self.chunks[axis][group.start : group.stop]) for group in self.groups[axis])

    def slabs_in(self, layer: int) -> tuple[int, ...]:
        """The thickness of each slab of a layer."""
        thickness = self.block_sizes(self.axis)[layer]
        count = -(-thickness // self.thickest)
        return tuple((thickness + number) // count for number in range(count))

    def layers(self) -> Iterator[list[Index]]:
        """The blocks of each layer. In a stack, each chunk of pictures has layers of its own."""
        across = [axis in self.space_axes and axis != self.axis for axis in range(len(self.groups))]
        numbers = [range(len(groups)) for groups in self.groups]
        for first in itertools.product(*([0] if whole else each for whole, each in zip(across, numbers))):
            choices = (each if whole else [at] for whole, each, at in zip(across, numbers, first))
            yield list(itertools.product(*choices))

    def tiles_of(self, layer: list[Index], thickness: int) -> Chunks:
        """The sizes of the pieces that a layer's blocks give to one slab."""
        sizes = [self.block_sizes(axis) for axis in range(len(self.chunks))]
        return tuple(
            (thickness,)
            if axis == self.axis
            else sizes[axis]
            if axis in self.space_axes
            else (sizes[axis][at],)
            for axis, at in enumerate(layer[0])
        )


def plan_for(chunks: Chunks, space: Space) -> Plan:
    """A slab's distances fill at most Dask's `array.chunk-size`, unless the thinnest slab is larger."""
    shape = tuple(map(sum, chunks))
    widest = [max(sizes) for sizes in chunks]
    axis = space.axes[_core.slab_axis(space.picture_shape(shape), space.edge_is_background)]
    others = [other for other in range(len(shape)) if other != axis]
    plane = math.prod(shape[other] if other in space.axes else widest[other] for other in others)
    budget = parse_bytes(dask.config.get("array.chunk-size")) // BYTES_A_DISTANCE
    for_every_core = max(THIN_SLAB, -(-shape[axis] // (2 * CPU_COUNT)))
    if len(chunks[axis]) >= CPU_COUNT:
        # To cut through chunks costs a copy of the result.
        for_every_core = max(for_every_core, widest[axis])
    thickest = max(THINNEST_SLAB, min(budget // plane, for_every_core))

    # Fewer and larger blocks make fewer tasks, and a block is to cost no more memory than a slab.
    groups = [_grouped(sizes, thickest if number == axis else 0) for number, sizes in enumerate(chunks)]
    room = thickest * plane // (max(thickest, widest[axis]) * math.prod(widest[other] for other in others))
    for other in reversed(space.axes):
        if other != axis:
            groups[other] = _grouped(chunks[other], room * widest[other])
            room //= -(-shape[other] // widest[other])
    return Plan(chunks, space.axes, axis, thickest, tuple(groups))
