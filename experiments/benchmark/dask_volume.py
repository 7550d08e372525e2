"""distmap on Dask. doc/dask.md says how to run this.

cluster  From Zarr to Zarr on two worker processes, twice: undisturbed, and with a worker killed midway.
         Sampled voxels are checked by brute force, and the two results must have the same bytes.
ratio    The time on a volume in memory, against the direct call on as many threads.
"""

import argparse
import logging
import os
import resource
import shutil
import signal
import sys
import tempfile
import time
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

import dask
import dask.array as da
import numpy as np
import zarr
from distributed import Client, LocalCluster

import distmap

SITES = 3000
SAMPLED_CHUNKS = 40
SAMPLES_A_CHUNK = 100
LONGEST_RUN_SECONDS = 3600


def draw_sites(size: int) -> Any:
    """They lie in the first half of each axis, so that most distances cross many chunks."""
    return np.random.default_rng(0).integers(0, size // 2, (SITES, 3))


def create_array(path: Path, size: int, chunk: int, dtype: str, fill: int) -> Any:
    codec = zarr.codecs.BloscCodec(cname="lz4", shuffle="shuffle")
    return zarr.create_array(
        path,
        shape=(size,) * 3,
        chunks=(chunk,) * 3,
        dtype=dtype,
        fill_value=fill,
        compressors=codec,
        config={"write_empty_chunks": True},
    )


def write_mask(path: Path, size: int, chunk: int, sites: Any) -> None:
    mask = create_array(path, size, chunk, "uint8", 0)
    for index in np.ndindex(mask.cdata_shape):
        corner = np.multiply(index, chunk)
        block = np.ones(np.minimum(chunk, size - corner), np.uint8)
        block[tuple((sites[(sites // chunk == index).all(axis=1)] - corner).T)] = 0
        mask.blocks[index] = block


def count_wrong(result: Any, sites: Any) -> int:
    random = np.random.default_rng(1)
    last = np.subtract(result.cdata_shape, 1)
    wrong = 0
    for index in [last, *random.integers(0, last + 1, (SAMPLED_CHUNKS - 1, 3))]:
        block = result.blocks[tuple(index)]
        inside = random.integers(0, block.shape, (SAMPLES_A_CHUNK, 3))
        offsets = (inside + index * result.chunks)[:, None] - sites
        expected = np.sqrt((offsets**2).sum(axis=2).min(axis=1)).astype(np.float32)
        wrong += int(np.count_nonzero(block[tuple(inside.T)] != expected))
    return wrong


def checksums(result: Any) -> Any:
    return da.from_zarr(result).map_blocks(
        lambda block: np.full((1, 1, 1), zlib.crc32(block.tobytes())), chunks=(1, 1, 1), dtype=np.int64
    )


def peak_bytes() -> int:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024


def transform(client: Any, source: Path, target: Path, result: Any, kill: bool) -> None:
    """Kills one of the cluster's own workers, if asked, once half of the result's chunks are on disk."""
    workers = set(client.run(os.getpid).values())
    began = time.monotonic()
    lazy = distmap.distance(da.from_zarr(source))
    future = client.compute(da.store(lazy, result, lock=False, compute=False))
    while kill and not future.done() and time.monotonic() - began < LONGEST_RUN_SECONDS:
        written = sum(len(files) for _, _, files in os.walk(target / "c"))
        if 2 * written >= result.nchunks:
            os.kill(min(workers), signal.SIGKILL)
            print(f"  killed a worker after {written} of {result.nchunks} chunks")
            break
        time.sleep(0.02 + written * 1e-4)
    future.result(timeout=LONGEST_RUN_SECONDS)
    seconds = time.monotonic() - began
    lost = len(workers - set(client.run(os.getpid).values()))
    peak = max(client.run(peak_bytes).values())
    print(f"  {seconds:.1f} s; {len(lazy.dask)} tasks; a worker's peak: {peak / 1e9:.2f} GB")
    print(f"  workers lost: {lost}")


def run_cluster(size: int, chunk: int, memory: str, folder: Path) -> bool:
    sites = draw_sites(size)
    write_mask(folder / "mask.zarr", size, chunk, sites)
    cluster = LocalCluster(
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
        worker_dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False},
        n_workers=2,
        threads_per_worker=1,
        memory_limit=memory,
        local_directory=folder,
        silence_logs=logging.ERROR,
    )
    sums, wrong = [], 0
    with cluster, Client(cluster) as client:
        for kill in (False, True):
            print(
                f"{size}^3 voxels on two workers of {memory}, {'one killed' if kill else 'undisturbed'}",
                flush=True,
            )
            target = folder / "distance.zarr"
            result = create_array(target, size, chunk, "float32", -1)
            transform(client, folder / "mask.zarr", target, result, kill)
            wrong += (found := count_wrong(result, sites))
            print(f"  wrong by brute force: {found} of {SAMPLED_CHUNKS * SAMPLES_A_CHUNK} voxels", flush=True)
            sums.append(checksums(result).compute())
            shutil.rmtree(target)
    same = np.array_equal(*sums)
    print("The two results have the same bytes." if same else "The two results DIFFER.")
    return same and wrong == 0


def best_seconds(calls: list[Callable[[], Any]], clock: Callable[[], float]) -> list[float]:
    """The best of five, taken in turns."""
    seconds = np.empty((5, len(calls)))
    for turn, number in np.ndindex(seconds.shape):
        began = clock()
        calls[number]()
        seconds[turn, number] = clock() - began
    return list(seconds.min(axis=0))


def run_ratio(size: int, chunk: int, threads: int, clock: Callable[[], float]) -> bool:
    random = np.random.default_rng(0)
    sparse = np.ones((size,) * 3, bool)
    sparse[tuple(draw_sites(2 * size).T)] = False
    cells = random.integers(0, 8, (-(-size // 20),) * 3, np.uint16)[np.ix_(*[np.arange(size) // 20] * 3)]
    cases: dict[str, tuple[Any, Callable[..., Any], dict[str, Any]]] = {
        "scattered sites": (sparse, distmap.distance, {}),
        "the same with a spacing": (sparse, distmap.distance, {"spacing": (2, 0.7, 0.7)}),
        "the same up to 10": (sparse, distmap.distance, {"max_distance": 10}),
        "boxes, signed": (cells > 1, distmap.distance, {"signed": True}),
        "boxes as labels": (cells, distmap.label_distance, {}),
    }
    print(f"{size}^3 voxels in chunks of {chunk}^3 on {threads} threads")
    print("case,direct_seconds,compute_ratio,store_ratio")
    same = True
    for name, (image, function, options) in cases.items():
        array = da.from_array(image, chunk, name=False)
        calls: list[Callable[[], Any]] = [
            lambda: function(image, threads=threads, **options),
            lambda: function(array, **options).compute(),
            # compute() joins the chunks on one thread, and store() on all.
            lambda: function(array, **options).store(np.empty(image.shape, np.float32), lock=False),
        ]
        with dask.config.set(scheduler="threads", num_workers=threads):
            same = same and np.array_equal(calls[0](), calls[1]())
            direct, computed, stored = best_seconds(calls, clock)
        print(f"{name},{direct:.3f},{computed / direct:.2f},{stored / direct:.2f}", flush=True)
    print("Dask and the direct call give the same bytes." if same else "Dask and the direct call DIFFER.")
    return same


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("run", choices=["cluster", "ratio"])
    parser.add_argument(
        "--size", type=int, help="the volume's side: by default 1280 for cluster, 512 for ratio"
    )
    parser.add_argument("--chunk", type=int, default=128, help="a chunk's side")
    parser.add_argument("--memory", default="1.5GB", help="cluster: each worker's limit")
    parser.add_argument("--folder", help="cluster: where the files go for a while, up to 5 bytes a voxel")
    parser.add_argument("--threads", type=int, default=len(os.sched_getaffinity(0)), help="for ratio")
    parser.add_argument("--cpu-time", action="store_true", help="ratio: for a machine that is not quiet")
    given = parser.parse_args()
    if given.run == "ratio":
        clock = time.process_time if given.cpu_time else time.perf_counter
        return 0 if run_ratio(given.size or 512, given.chunk, given.threads, clock) else 1
    with tempfile.TemporaryDirectory(dir=given.folder) as folder:
        return 0 if run_cluster(given.size or 1280, given.chunk, given.memory, Path(folder)) else 1


if __name__ == "__main__":
    sys.exit(main())
