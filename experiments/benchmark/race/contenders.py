"""How each library is called: on one thread, with its input in the form that it likes, and a fresh result.

Only `Contender.call` is timed. What converts the input comes before it, and what converts the result after.
"""

import ctypes
import os
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import cv2
import diplib
import distmap
import edt
import numpy as np
from cases import Case
from distmap import _core

debian_opencv = ctypes.CDLL(os.environ["DISTMAP_OPENCV_MODULE"])  # peers/opencv_module.cpp
debian_opencv.opencv_use_one_thread()
cv2.setNumThreads(1)
diplib.SetNumberOfThreads(1)


@dataclass(frozen=True)
class Contender:
    call: Callable[[], Any]
    read: Callable[[Any], Any] = np.asarray  # Gives the result as an array in the order of `Case.pixels`.
    vectors: str = ""  # The instruction set that distmap is held to.
    ipp: bool = True  # Whether OpenCV may use Intel's library.

    def get_ready(self) -> None:
        _core.hold_to_vectors(self.vectors)
        cv2.ipp.setUseIPP(self.ipp)


def ours(case: Case) -> Contender:
    order = -1 if case.fortran else 1
    pixels = case.pixels.T if case.fortran else case.pixels
    call = partial(
        getattr(distmap, case.task),
        *((pixels, case.radius) if case.radius else (pixels,)),
        spacing=case.spacing[::order] or None,
        axes=tuple(range(1, pixels.ndim)) if case.batch else None,
        threads=1,
    )
    return Contender(call, np.transpose) if case.fortran else Contender(call)


def extra(name: str, case: Case) -> Contender | None:
    """None for an instruction set that this processor lacks."""
    if name == "floor":
        return Contender(partial(np.full, case.pixels.shape, 1, np.uint8 if case.radius else np.float32))
    if name == "unit":
        return ours(replace(case, spacing=()))
    return replace(ours(case), vectors=name) if name in _core.vector_sets() else None


def by_edt(dtype: Any, case: Case) -> Contender:
    return Contender(partial(edt.edt, case.pixels.view(dtype), anisotropy=case.steps, parallel=1))


def disk(radius: float) -> Any:
    """OpenCV's own ellipse is a slightly different set. At a radius of 1 this is its cross."""
    squares = np.arange(-int(radius), int(radius) + 1) ** 2
    return (squares[:, None] + squares <= radius**2).astype(np.uint8)


def by_opencv(ipp: bool, case: Case) -> Contender:
    if case.radius:
        return Contender(partial(getattr(cv2, case.task), case.pixels, disk(case.radius)), ipp=ipp)
    return Contender(partial(cv2.distanceTransform, case.pixels, cv2.DIST_L2, cv2.DIST_MASK_PRECISE), ipp=ipp)


def by_debian_opencv(case: Case) -> Contender:
    function = getattr(debian_opencv, "opencv_" + case.task)
    source = case.pixels.ctypes.data_as(ctypes.c_void_p)
    element = disk(case.radius)
    more = (element.ctypes.data_as(ctypes.c_void_p), len(element)) if case.radius else ()

    def call() -> Any:
        result = np.empty(case.pixels.shape, np.uint8 if case.radius else np.float32)
        function(source, ctypes.c_void_p(result.ctypes.data), *result.shape, *more)
        return result

    return Contender(call)


def by_diplib(case: Case) -> Contender:
    image = diplib.Image(case.pixels.view(bool), None)
    if case.spacing:
        image.SetPixelSize([diplib.PhysicalQuantity(step, "m") for step in case.spacing[::-1]])
    return Contender(partial(diplib.EuclideanDistanceTransform, image, border="object", method="separable"))


def by_simpleitk(case: Case) -> Contender:
    """Its distances are positive in what it calls the background. It also measures within the sites."""
    import SimpleITK as itk  # The slow peers are also slow to load, and most races do without them.

    itk.ProcessObject.SetGlobalDefaultNumberOfThreads(1)
    image = itk.GetImageFromArray(case.pixels)
    image.SetSpacing(case.steps[::-1])
    options = {"squaredDistance": False, "useImageSpacing": bool(case.spacing), "backgroundValue": 1}
    call = partial(itk.SignedMaurerDistanceMap, image, **options)
    return Contender(call, lambda result: np.abs(np.maximum(itk.GetArrayViewFromImage(result), 0)))


def by_scipy(case: Case) -> Contender:
    from scipy import ndimage

    return Contender(partial(ndimage.distance_transform_edt, case.pixels, sampling=case.spacing or None))


def picture_by_picture(make: Callable[[Case], Contender], case: Case) -> Contender:
    """No peer takes a batch. They are spared joining their results."""
    each = [make(replace(case, pixels=picture, batch=False)) for picture in case.pixels]
    calls = [contender.call for contender in each]
    return replace(
        each[0],
        call=lambda: [call() for call in calls],
        read=lambda results: np.stack([each[0].read(result) for result in results]),
    )


SLOW_PEERS = ("SimpleITK", "SciPy")


def peers_for(case: Case) -> dict[str, Callable[[Case], Contender]]:
    """Each way to call each peer that offers the task, with the usual winner first.

    No way is always a library's best: edt has other code for booleans, and Intel's can slow OpenCV down.
    """
    makers: dict[str, Callable[[Case], Contender]] = {}
    if case.task != "label_distance" and len(case.steps) == 2 and not case.spacing:
        makers["OpenCV (PyPI)"] = partial(by_opencv, False)
        makers["OpenCV (PyPI with IPP)"] = partial(by_opencv, True)
        makers["OpenCV (Debian)"] = by_debian_opencv
    if not case.radius:
        makers["edt (integers)"] = partial(by_edt, case.pixels.dtype)
    if case.task == "distance":
        makers["edt (booleans)"] = partial(by_edt, bool)
        makers.update(DIPlib=by_diplib, SimpleITK=by_simpleitk, SciPy=by_scipy)
    if case.batch:
        return {name: partial(picture_by_picture, make) for name, make in makers.items()}
    return makers
