"""Sends a call to NumPy or to Dask, and tells type checkers that a Dask array gives a Dask array."""

from collections.abc import Callable
from functools import partial
from typing import Any, Concatenate, ParamSpec, Protocol, TypeVar, cast, overload

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Array, is_lazy
from ._space import Space


class _DaskArray(Protocol):
    @property
    def numblocks(self) -> Any: ...
    def __dask_graph__(self) -> Any: ...


Lazy = TypeVar("Lazy", bound=_DaskArray)
Arguments = ParamSpec("Arguments")
Result = TypeVar("Result", covariant=True)


class Operation(Protocol[Arguments, Result]):
    @overload
    def __call__(self, image: Lazy, /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Lazy: ...
    @overload
    def __call__(self, image: ArrayLike, /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Result: ...
    @overload
    def __call__(self, *, mask: ArrayLike, **kwargs: Any) -> Any: ...
    @overload
    def __call__(self, *, labels: ArrayLike, **kwargs: Any) -> Any: ...


def also_lazy(function: Callable[Concatenate[Any, Arguments], Result]) -> Operation[Arguments, Result]:
    """Changes only the function's type."""
    return cast(Operation[Arguments, Result], function)


# Takes a NumPy picture, its space, and `out`. Dask must be able to pickle it.
Kernel = Callable[[Array, Space, Array | None], Array]


def rehearse(kernel: Kernel, image: Any, space: Space, out: object) -> np.dtype[Any]:
    """Raises now what a lazy call would raise in its tasks, and returns the result's type."""
    if out is not None:
        raise TypeError("a Dask array gives a lazy result, so out cannot be given; use dask.array.store")
    return kernel(np.empty((0,) * image.ndim, image.dtype), space, None).dtype


def _without_out(kernel: Kernel, space: Space, block: Array) -> Array:
    return kernel(block, space, None)


def as_task(kernel: Kernel, space: Space) -> Callable[[Array], Array]:
    return partial(_without_out, kernel, space.in_a_task())


def run_by_picture(kernel: Kernel, image: Any, space: Space, out: Array | None) -> Array:
    """For an operation that needs each picture whole. `also_lazy` corrects the result's type."""
    if not is_lazy(image):
        return kernel(image, space, out)
    from ._dask.blocks import map_pictures

    dtype = rehearse(kernel, image, space, out)
    return cast(Array, map_pictures(as_task(kernel, space), image, space, dtype))
