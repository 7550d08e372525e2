"""The papers' transforms, by name."""

from typing import NamedTuple

import numpy as np

from . import _core
from ._arrays import Array, produce
from ._space import Space
from ._transform import Transform

# The engines' fields and lists, and the arrays here.
BYTES_A_PIXEL = 56
INFINITE_COST = np.iinfo(np.int64).max


class Method(NamedTuple):
    """What `distance` takes as `method`."""

    name: str
    summary: str
    exact: bool  # Whether it always gives the true Euclidean distance.
    chamfer_unit: int  # The weight of one step along an axis, or 0 for a Euclidean method.
    lowest_rank: int
    highest_rank: int


def methods() -> dict[str, Method]:
    """List the methods of `distance`, by name.

    >>> distmap.methods()["8ssed"].summary
    "Danielsson's raster scans with eight neighbours"
    """
    return {row[0]: Method(*row) for row in _core.methods()}


def method_named(name: object) -> Method:
    known = methods()
    if not isinstance(name, str) or name not in known:
        raise ValueError(f"there is no method {name!r}; the methods are {', '.join(known)}")
    return known[name]


def _costs(method: Method, mask: Array, edge_is_background: bool) -> Array:
    if edge_is_background:
        return _costs(method, np.pad(mask, 1), False)[(slice(1, -1),) * mask.ndim]
    costs = np.empty(mask.shape, np.int64)
    _core.method_costs(method.name, mask, costs)
    return costs


def _check(method: Method, transform: Transform, space: Space) -> None:
    if not method.lowest_rank <= len(space.axes) <= method.highest_rank:
        raise ValueError(f"method {method.name} does not take a picture with {len(space.axes)} axes of space")
    if len(set(space.spacing)) > 1:
        raise ValueError(f"method {method.name} needs the same step on every axis, not {space.spacing}")
    if transform.squared and method.chamfer_unit:
        raise ValueError(f"squared distances need a Euclidean method, and {method.name} is not one")


def _write_values(method: Method, squared: bool, step: float, costs: Array, result: Array) -> None:
    sizes = np.abs(costs)
    if squared:
        result[...] = sizes if step == 1 else sizes * step * step
    else:
        result[...] = sizes * step / method.chamfer_unit if method.chamfer_unit else np.sqrt(sizes) * step
    result[sizes == INFINITE_COST] = np.inf if result.dtype.kind == "f" else np.iinfo(result.dtype).max
    np.negative(result, out=result, where=costs < 0)


def measure_by(method: Method, transform: Transform, image: Array, space: Space, out: Array | None) -> Array:
    _check(method, transform, space)
    mask = transform.pixels(image)
    shape = space.picture_shape(mask.shape)
    _core.require_memory(
        BYTES_A_PIXEL * np.prod(shape, dtype=float), f"method {method.name} on shape {shape}"
    )

    def write(result: Array) -> None:
        if result.dtype.kind != "f" and result.dtype.itemsize < transform.dtype.itemsize:
            raise ValueError(f"squared distances in shape {shape} need a 64-bit result")
        # The exact transform's own checks of the spacing and the type, on no pixels.
        nothing = (slice(0),) * mask.ndim
        transform.write(mask[nothing], result[nothing], space)
        for at in space.pictures(mask.shape) if mask.size else ():
            costs = _costs(method, mask[at], space.edge_is_background)
            if transform.measure is _core.Measure.to_other_side:
                costs -= _costs(method, (mask[at] == 0).view(np.uint8), False)
            with np.errstate(over="ignore"):
                _write_values(method, transform.squared, space.spacing[0], costs, result[at])
        transform.limit(result)

    return produce(write, mask, out, *transform.types)
