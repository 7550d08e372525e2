"""Keeps pixels small while they wait between the two passes: masks as bits, and labels as runs."""

import math
from typing import NamedTuple

import numpy as np

from .._arrays import Array, Shape


class Packed(NamedTuple):
    shape: Shape
    values: Array
    repeats: Array | None = None
    is_bits: bool = False

    def unpack(self) -> Array:
        if self.is_bits:
            return np.unpackbits(self.values, count=math.prod(self.shape)).reshape(self.shape)
        return (self.values if self.repeats is None else self.values.repeat(self.repeats)).reshape(self.shape)


def pack_mask(mask: Array) -> Packed:
    return Packed(mask.shape, np.packbits(mask), is_bits=True)


def pack_labels(labels: Array) -> Packed:
    flat = labels.ravel()
    changes = flat[1:] != flat[:-1]
    count_type = np.min_scalar_type(-flat.size - 1)
    if np.count_nonzero(changes) * (flat.itemsize + count_type.itemsize) > flat.nbytes // 2:
        return Packed(labels.shape, flat)
    lasts = np.append(np.flatnonzero(changes), flat.size - 1)
    return Packed(labels.shape, flat[lasts], np.diff(lasts, prepend=-1).astype(count_type))
