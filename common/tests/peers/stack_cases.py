"""Frames and channels are each done alone, and the output keeps their axes."""

from typing import Any

import nibabel  # type: ignore
import numpy as np
import tifffile  # type: ignore
from PIL import Image  # type: ignore

from checker import SQUARE, Checker, distances_in

SIDES = {"T": 2, "Z": 5, "C": 3, "Y": 6, "X": 7}
STEPS = {"Z": 2.5, "Y": 0.5, "X": 0.25}


def stack_of(letters: str) -> Any:
    return (np.random.default_rng(5).random([SIDES[letter] for letter in letters]) < 0.8).astype(np.uint8)


def check_tiff_stacks(checker: Checker) -> None:
    imagej = {"imagej": True, "resolution": (4, 2)}
    sizes = {f"PhysicalSize{letter}": step for letter, step in STEPS.items()}
    ways: list[tuple[dict[str, Any], dict[str, Any], str]] = [
        (imagej, {"spacing": 2.5, "unit": "um", "finterval": 3}, "TYX CYX TZYX ZCYX TCYX TZCYX"),
        ({"ome": True, "photometric": "minisblack"}, sizes, "TYX CZYX ZTYX CTZYX TZCYX"),
        ({"photometric": "minisblack"}, {}, "TYX CZYX TZCYX YXC ZYXT"),
        ({"photometric": "rgb", "planarconfig": "separate"}, {}, "CYX ZCYX"),
        ({"photometric": "rgb"}, {}, "TYXC"),
    ]
    for number, (options, metadata, orders) in enumerate(ways):
        for letters in orders.split():
            path, stack = checker.scratch / f"{number}-{letters}.tif", stack_of(letters)
            tifffile.imwrite(path, stack, metadata={"axes": letters, **metadata}, **options)
            axes = [axis for axis, letter in enumerate(letters) if letter in STEPS]
            spacing = [STEPS[letters[axis]] for axis in axes] if metadata else None
            checker.quietly(path, stack, spacing, axes=axes)
            with tifffile.TiffFile(checker.written(path, "out.tif")) as out:
                same = out.series[0].axes == letters and np.allclose(
                    out.asarray(), distances_in(stack, spacing, axes)
                )
                checker.expect(same, f"{path} comes out as {out.series[0].axes} {out.series[0].shape}")
                if "finterval" in metadata and "T" in letters:
                    checker.expect(out.imagej_metadata["finterval"] == 3, "the time between frames is kept")
            checker.quietly(
                checker.written(path, "again.tif", "--radius=0", command="dilate"), stack, spacing, axes=axes
            )
    colours = np.stack([stack_of("TYX") * 200] * 3, -1)
    tifffile.imwrite(checker.scratch / "film.tif", colours, imagej=True, metadata={"axes": "TYXS"})
    checker.quietly(checker.scratch / "film.tif", colours[..., 0], axes=(1, 2))
    grown = checker.written(
        checker.scratch / "film.tif", "out.tif", "--labels", "--radius=0", command="dilate"
    )
    checker.expect(np.array_equal(tifffile.imread(grown), colours), "frames of coloured labels")


def check_nifti_stacks(checker: Checker) -> None:
    stack = stack_of("XYZT")
    affine = np.diag([-0.25, 0.5, 2.5, 1])
    image = nibabel.Nifti1Image(stack, affine)
    image.header.set_zooms((0.25, 0.5, 2.5, 3))
    image.header.set_xyzt_units("mm", "msec")
    path = checker.scratch / "series.nii"
    image.to_filename(path)
    truth = distances_in(stack, (0.25, 0.5, 2.5), (0, 1, 2))
    out = nibabel.load(checker.written(path, "out.nii"))
    checker.expect(
        np.allclose(out.get_fdata(), truth)
        and out.header.get_zooms() == (0.25, 0.5, 2.5, 3)
        and out.header.get_xyzt_units() == ("mm", "msec")
        and np.array_equal(out.affine, affine),
        "4-D NIfTI",
    )
    with tifffile.TiffFile(checker.written(path, "out.tif")) as tiff:
        checker.expect(
            tiff.series[0].axes == "TZYX" and np.allclose(tiff.asarray(), np.moveaxis(truth, 3, 0)),
            "NIfTI's time becomes ImageJ's",
        )
    out = nibabel.load(checker.written(checker.scratch / "0-TCYX.tif", "out.nii"))
    checker.expect(
        out.shape == (6, 7, 1, 2, 3) and out.header.get_zooms()[:4] == (0.5, 0.25, 1, 3),
        f"ImageJ's time becomes NIfTI's: {out.shape}",
    )
    checker.quietly(checker.scratch / "series.nii", stack, (0.25, 0.5), "--axes=0,1", axes=(0, 1))


def check_one_slice(checker: Checker) -> None:
    path, flat = checker.scratch / "one-slice.nii", checker.scratch / "flat.npy"
    nibabel.Nifti1Image(SQUARE[..., None].astype(np.uint8), np.eye(4)).to_filename(path)
    np.save(flat, SQUARE)
    for command, flags in [
        ("skeleton", ["--prune=0"]),
        ("split", ["--radius=2"]),
        ("distance", ["--method=8ssed"]),
    ]:
        expected = np.load(checker.written(flat, "flat-out.npy", *flags, command=command))
        ours = np.load(checker.written(path, "out.npy", *flags, command=command))
        checker.expect(np.array_equal(ours, expected[..., None]), f"{command} of one slice")
    disks = [checker.written(source, "out.csv", command="disks").read_text() for source in (flat, path)]
    checker.expect(disks[0] == disks[1], "disks of one slice")
    preview = checker.scratch / "preview.png"
    with tifffile.TiffFile(checker.written(path, "out.tif", f"--preview={preview}")) as out:
        checker.expect(len(out.pages) == 1 and out.pages[0].shape == (20, 30), "one slice is one page")
    sizes = [Image.open(picture).size for picture in (preview, checker.written(path, "out.png"))]
    checker.expect(sizes == [(30, 20)] * 2, "one slice is one picture")
    checker.written(path, "out.npy", "--edge-is-background")
    checker.has_said("axis 2 has length 1", "--axes 0,1")
    checker.quietly(path, SQUARE[..., None], None, "--edge-is-background", "--axes=0,1")


def check_axes_flag(checker: Checker) -> None:
    path, batch = checker.scratch / "batch.npy", stack_of("ZYX")
    np.save(path, batch)
    checker.quietly(path, batch, (2, 3), "--axes=-2,-1", "--spacing=2,3", axes=(1, 2))
    checker.quietly(path, batch, (2, 2), "--axes=0,2", "--spacing=2", "--method=csed-exact", axes=(0, 2))
    checker.quietly(checker.scratch / "2-TYX.tif", stack_of("TYX"), None, "--axes=0,1,2")
    nearest = checker.scratch / "nearest.npy"
    ours = np.load(checker.written(path, "out.npy", "--axes=1,2", "--squared", f"--nearest={nearest}"))
    offsets = np.load(nearest) - np.indices(batch.shape)
    checker.expect(
        not offsets[0].any() and np.array_equal((offsets**2).sum(0), ours), "nearest pixels of a batch"
    )
    for command, flags, status, cause in [
        ("distance", ["--axes=1,3"], 2, "has no axis 3"),
        ("distance", ["--axes=2,1"], 2, "rising order"),
        ("distance", ["--pixels", "--spacing=2"], 2, "cannot be used with"),
        ("skeleton", ["--method=alpha"], 1, "--axes names them"),
        ("skeleton", ["--axes=0"], 2, "skeleton needs 2 to 3 axes"),
    ]:
        checker.expect(checker.run(path, "out.npy", *flags, command=command) == status, f"{command} {flags}")
        checker.has_said(cause)
    checker.expect(
        checker.run(checker.scratch / "2-TYX.tif", "out.csv", command="disks") == 1, "disks of frames"
    )
    checker.has_said("TYX", "takes one picture")
    batch[1] = 1
    np.save(path, batch)
    checker.distances(path, batch, None, "--axes=1,2", axes=(1, 2))
    checker.has_said("in 1 of the 5 pictures there is no background")


def check_stack_cases(checker: Checker) -> None:
    check_tiff_stacks(checker)
    check_nifti_stacks(checker)
    check_one_slice(checker)
    check_axes_flag(checker)
