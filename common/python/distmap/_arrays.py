"""Turns what users pass into arrays that the library takes, and finds a place for its results."""

import math
import sys
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _core

Array = NDArray[Any]
Shape = tuple[int, ...]


def is_lazy(image: object) -> bool:
    """Whether it is a Dask array. Who has one has imported Dask, so this need not."""
    return isinstance(image, getattr(sys.modules.get("dask.array"), "Array", ()))


def as_picture(image: object) -> Any:
    """A NumPy or a Dask array of numbers."""
    array: Any = image if is_lazy(image) else np.asarray(image)
    if array.dtype.kind not in "biufcO" or (array.dtype.kind == "O" and array.ndim == 0):
        found = f"an array of {array.dtype}" if array.ndim else f"a {type(image).__name__}"
        raise TypeError(f"a picture must be an array of numbers, and this is {found}")
    if array.ndim == 0:
        raise ValueError("a picture needs at least one axis, and this is a single number")
    if any(math.isnan(side) for side in array.shape):
        raise ValueError("the sizes of the Dask array's chunks are not known; call its compute_chunk_sizes()")
    return array


def allocate(shape: Shape, dtype: DTypeLike, like: Array | None = None) -> Array:
    """Uninitialised, and in the memory order of `like`. Linux would grant more than it has, so ask first."""
    _core.require_memory(float(math.prod(shape) * np.dtype(dtype).itemsize), f"an array of shape {shape}")
    return np.empty(shape, dtype) if like is None else np.empty_like(like, dtype)


def as_mask(image: object) -> Array:
    """Bytes that are 0 for background. Those of a one-byte type are not copied."""
    array: Array = np.asarray(as_picture(image))
    if array.dtype.itemsize > 1:
        mask = allocate(array.shape, bool, like=array)
        try:
            np.copyto(mask, array, casting="unsafe")
        except (TypeError, ValueError) as error:
            raise TypeError(f"a picture must be an array of numbers: {error}") from None
        array = mask
    return array.view(np.uint8)


def as_labels(image: object) -> Array:
    """Aligned integers in the machine's byte order."""
    array: Array = np.asarray(as_picture(image))
    if array.dtype.kind in "biu" and is_native(array):
        return for_library(array)
    if array.dtype.kind == "c":
        raise TypeError(f"labels must be whole numbers, and these are {array.dtype}")
    is_whole = array.dtype.kind in "iu"
    labels = allocate(array.shape, array.dtype.newbyteorder("=") if is_whole else np.int64, like=array)
    try:
        with np.errstate(invalid="ignore"):
            np.copyto(labels, array, casting="unsafe")
        is_whole = is_whole or np.array_equal(labels, array)
    except (TypeError, ValueError, OverflowError):
        is_whole = False
    if not is_whole:
        raise ValueError("labels must be whole numbers that fit in 64 bits, and some of these are not")
    return labels


def is_native(array: Array) -> bool:
    whole_steps = all(stride % array.itemsize == 0 for stride in array.strides)
    return array.dtype.isnative and array.flags.aligned and whole_steps


def for_library(array: Array) -> Array:
    return array.view(np.uint8) if array.dtype == bool else array


def check_out(out: object, shape: Shape, types: tuple[DTypeLike, ...], name: str) -> np.dtype[Any]:
    """Returns the type of `out` in the machine's byte order."""
    if not isinstance(out, np.ndarray):
        raise TypeError(f"{name} must be a NumPy array, and is a {type(out).__name__}")
    dtype: np.dtype[Any] = out.dtype.newbyteorder("=")
    if dtype not in types:
        names = " or ".join(dict.fromkeys(np.dtype(allowed).name for allowed in types))
        raise TypeError(f"{name} must be of type {names}, and is of {dtype.name}")
    if out.shape != shape:
        raise ValueError(f"{name} must have shape {shape}, and has {out.shape}")
    if not out.flags.writeable:
        raise ValueError(f"{name} is read-only")
    return dtype


def produce(
    write: Callable[[Array], object], source: Array, out: Array | None, *types: DTypeLike, name: str = "out"
) -> Array:
    """Has `write` fill an array of the source's shape: `out`, of any of the types, or one of the first."""
    if out is None:
        result = allocate(source.shape, types[0], like=source)
        write(for_library(result))
        return result
    dtype = check_out(out, source.shape, types, name)
    if is_native(out) and not np.may_share_memory(out, source):
        write(for_library(np.asarray(out)))
    else:
        out[...] = produce(write, source, None, dtype)
    return out


def produce_labels(write: Callable[[Array, Array], object], image: Array, out: Array | None) -> Array:
    """Has `write` fill labels from labels, and gives them the image's own type."""
    labels = as_labels(image)
    dtype = image.dtype.newbyteorder("=")
    if dtype.kind in "biu":
        return produce(lambda result: write(labels, result), labels, out, dtype)

    def convert(result: Array) -> None:
        result[...] = produce_labels(write, labels, None)

    return produce(convert, labels, out, dtype)
