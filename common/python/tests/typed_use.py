"""What a user's type checker sees. `make lint` runs mypy on this, and fails on a needless ignore."""

from typing import Any, assert_type

import dask.array as da
import numpy as np
from numpy.typing import NDArray

import distmap


def use(mask: NDArray[np.uint8], lazy: da.Array) -> None:
    assert_type(distmap.distance([[0, 1]], spacing=(2, 0.5)), NDArray[Any])
    assert_type(distmap.erode(mask, 2.5, axes=[0, 1]), NDArray[np.bool_])
    assert_type(distmap.erode(lazy, radius=2), da.Array)
    assert_type(distmap.shortest_path(mask, (0, 0), (1, 1)), distmap.Path | None)
    distmap.distance(mask, sampling=2)  # type: ignore[call-overload]
    distmap.erode(mask, "2")  # type: ignore[call-overload]
