"""What is raced: a picture and a task, as a row of the table that race.cpp writes."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np


@dataclass(frozen=True)
class Case:
    name: str
    task: str  # distance, label_distance, dilate or erode
    pixels: Any  # Bytes of 0 and 1, or labels, in C order.
    spacing: tuple[float, ...] = ()  # Empty for unit steps.
    radius: float = 0
    fortran: bool = False  # Whether distmap is given the same memory with the axes reversed.
    batch: bool = False  # Whether the first axis counts pictures.
    extras: tuple[str, ...] = ()  # Further contenders of our own.
    slow_peers: bool = False
    heat: str = ""  # A peer that loses clearly on the first case of a heat sits out the others.
    only_peer: str = ""  # A peer's name, or "any" for the one that usually wins.

    @property
    def steps(self) -> tuple[float, ...]:
        return self.spacing or (1.0,) * (self.pixels.ndim - self.batch)


@lru_cache(maxsize=1)
def read_pixels(argument: str) -> Any:
    dtype, sides, file = argument.split(":", 2)
    return np.fromfile(file, dtype).reshape([int(side) for side in sides.split(",")])


def case_from(row: dict[str, str]) -> Case:
    return Case(
        name=row["name"],
        task=row["task"],
        pixels=read_pixels(row["pixels"]),
        spacing=tuple(float(step) for step in row["spacing"].split()),
        radius=float(row["radius"]),
        fortran=row["fortran"] == "yes",
        batch=row["batch"] == "yes",
        extras=tuple(row["extras"].split()),
        slow_peers=row["slow peers"] == "yes",
        heat=row["heat"],
        only_peer=row["only peer"],
    )
