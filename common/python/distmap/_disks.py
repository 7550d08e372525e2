"""A flat shape as a union of disks, and back. Lengths are in pixels."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arrays import Array, as_mask, produce
from ._space import space_of, whole_number

# The struct Disk of disks.hpp.
RECORD = np.dtype([("row", np.int32), ("col", np.int32), ("squared_radius", np.int64)])
FIELDS = ("row", "col", "squared_radius")


def covering_disks(
    mask: ArrayLike, *, optimize: bool = False, edge_is_background: bool = False, threads: int | None = None
) -> NDArray[np.int64]:
    """List disks whose union is exactly the object, as rows of (row, col, squared_radius).

    A disk holds the pixels whose squared distance to its centre is less than `squared_radius`. With
    `optimize`, each disk that the others cover together is dropped too.

    >>> distmap.covering_disks(np.pad(np.ones((3, 3)), 1))
    array([[2, 2, 4]])
    """
    pixels = as_mask(mask)
    space = space_of(pixels.ndim, None, edge_is_background, None, threads)
    records = np.frombuffer(_core.covering_disks(pixels, bool(optimize), space), RECORD)
    return np.stack([records[field] for field in FIELDS], axis=1)


def reconstruct(disks: ArrayLike, shape: Sequence[int], *, out: Array | None = None) -> NDArray[np.bool_]:
    """Paint rows of (row, col, squared_radius) into a mask of the given shape.

    >>> distmap.reconstruct([[1, 1, 2]], (3, 4)).astype(int)
    array([[0, 1, 0, 0],
           [1, 1, 1, 0],
           [0, 1, 0, 0]])
    """
    rows = np.asarray(disks)
    if rows.size and rows.dtype.kind not in "iu":
        raise TypeError(f"disks must be whole numbers, and these are {rows.dtype}")
    if rows.size and (rows.ndim != 2 or rows.shape[1] != len(FIELDS)):
        raise ValueError(f"disks must be rows of (row, col, squared_radius), and have shape {rows.shape}")
    rows = rows.reshape(-1, len(FIELDS))
    records = np.empty(len(rows), RECORD)
    for field, column in zip(FIELDS, rows.T):
        records[field] = column
        if not np.array_equal(records[field], column):
            raise ValueError(f"the {field} of a disk is too large")
    sides = [whole_number(side, "a side", 0) for side in shape]
    blank = np.broadcast_to(False, sides)
    return produce(lambda result: _core.reconstruct(records.tobytes(), result), blank, out, bool, np.uint8)
