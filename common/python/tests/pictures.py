"""Strategies for Hypothesis, and oracles built on SciPy. Sites are mostly sparse: noise hides faults."""

from typing import Any

import numpy as np
from hypothesis import strategies as st
from scipy import ndimage

LONGEST_SIDE = {1: 300, 2: 70, 3: 30, 4: 9}


@st.composite
def labels(draw: st.DrawFn, ranks: tuple[int, ...] = (1, 2, 3, 4), values: int = 5) -> Any:
    """Boxes and specks of the values 0 to `values` - 1, on a ground of one of them."""
    rank = draw(st.sampled_from(ranks))
    random = np.random.default_rng(draw(st.integers(0, 2**32)))
    shape = np.where(random.random(rank) < 0.1, 1, random.integers(2, LONGEST_SIDE[rank], rank))
    image = np.full(shape, random.choice([0, 1, 1]), np.uint8)
    for _ in range(random.choice([0, 1, 3, 8])):
        box = tuple(slice(*np.sort(random.integers(0, side + 1, 2))) for side in shape)
        image[box] = random.integers(values)
    for _ in range(random.choice([0, 1, 3, 6, image.size // 8])):
        image[tuple(random.integers(shape))] = random.integers(values)
    return image


def masks(ranks: tuple[int, ...] = (1, 2, 3, 4)) -> st.SearchStrategy[Any]:
    return labels(ranks, values=2)


def spacings(rank: int) -> st.SearchStrategy[Any]:
    steps = st.sampled_from([0.1, 0.3, 0.5, 1.0, 1.7, 2.0])
    return st.none() | steps | st.tuples(*[steps] * rank)


def scipy_distance(mask: Any, spacing: Any = None, edge_is_background: bool = False) -> Any:
    if edge_is_background:
        return scipy_distance(np.pad(mask, 1), spacing)[(slice(1, -1),) * mask.ndim]
    return np.full(mask.shape, np.inf) if mask.all() else ndimage.distance_transform_edt(mask, spacing)


def assert_same(found: Any, expected: Any) -> None:
    np.testing.assert_array_equal(found, expected, strict=True)
