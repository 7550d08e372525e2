"""fastmorph's spherical operations, on one thread."""

from typing import Any

import fastmorph


def apply(name: str, labels: Any, radius: float, spacing: tuple[float, ...]) -> Any:
    return getattr(fastmorph, "spherical_" + name)(labels, radius, parallel=1, anisotropy=spacing)


def erode(labels: Any, radius: float, *spacing: float) -> Any:
    return apply("erode", labels, radius, spacing)


def dilate(labels: Any, radius: float, *spacing: float) -> Any:
    return apply("dilate", labels, radius, spacing)


def opening(labels: Any, radius: float, *spacing: float) -> Any:
    return apply("open", labels, radius, spacing)


def closing(labels: Any, radius: float, *spacing: float) -> Any:
    return apply("close", labels, radius, spacing)
