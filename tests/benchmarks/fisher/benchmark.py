"""Fisher information at four slants: broadband textures, Fano factor 0.3, 10,000 samples per set.

Beside vectorised float32 NumPy on the same Gaussian route (baseline.py), on one thread, in processor
seconds; OpenBLAS picks its kernel for the processor. The baseline takes the engine's shortcuts: conjugate
gradients on the Gram matrix, and one noise draw per test sample. The two sides draw different random numbers,
so they agree within their intervals. The other rows time the command and the workflow by the clock.
"""

import csv
import io
import re
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import yaml
from threadpoolctl import threadpool_info, threadpool_limits

from tests.benchmarks.comparison import PANUM, ROOT, Row, compare
from tests.benchmarks.fisher import baseline

# At shallower slants, where training happens to stop moves a result by more than its interval.
SLANTS = (40, 50, 60, 80)


def children_seconds():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def timed(flags, clock):
    start = clock()
    table = subprocess.run(
        [PANUM, "slant", *flags.split()], capture_output=True, text=True, check=True
    ).stdout
    return clock() - start, table


def numpy_side():
    with threadpool_limits(1):
        start = time.process_time()
        values = [baseline.information(slant) for slant in SLANTS]
        return time.process_time() - start, values


def within_intervals(table, peer):
    # Both sides are random, so the interval of their difference is √2 of one side's.
    gaps = [
        abs(float(row[f"fisher_{model}"]) - value) / (np.sqrt(2) * float(row[f"ci95_{model}_per_deg2"]))
        for row, values in zip(csv.DictReader(io.StringIO(table)), peer, strict=True)
        for model, value in zip(("binocular", "monocular"), values, strict=True)
    ]
    assert max(gaps) < 2, gaps
    kernel = next(pool["architecture"] for pool in threadpool_info() if pool["user_api"] == "blas")
    return f"the largest of 8 differences is {max(gaps):.2f} of its 95% interval; OpenBLAS kernel {kernel}"


def same_bytes(ours, peer):
    assert ours == peer
    return "the same bytes"


def seconds_and_peak_megabytes(samples):
    """A child's own ru_maxrss starts from its parent's, so the peak is read while it runs."""
    command = [PANUM, "slant", "--slant=60", f"--samples={samples}", "--threads=1"]
    start, peak_kilobytes = children_seconds(), 0
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as run:
        while run.poll() is None:
            found = re.search(r"VmHWM:\s+(\d+)", Path(f"/proc/{run.pid}/status").read_text())
            peak_kilobytes = int(found[1]) if found else peak_kilobytes
            time.sleep(0.005)
    assert run.returncode == 0
    return children_seconds() - start, peak_kilobytes / 1024


def scaling_rows():
    (seconds, memory), (more_seconds, more_memory) = map(seconds_and_peak_megabytes, (10_000, 100_000))
    work = "Fisher information, ten times the samples"
    slower, larger = more_seconds / seconds, more_memory / memory
    yield Row(
        f"{work}: time",
        f"{slower:.1f}×",
        "at most 11×",
        slower <= 11,
        f"{more_seconds:.3g} s against {seconds:.3g} s",
    )
    yield Row(
        f"{work}: memory",
        f"{larger:.2f}×",
        "flat",
        larger <= 1.1,
        f"{more_memory:.0f} MB against {memory:.0f} MB",
    )


def whole_study_row():
    figures = yaml.safe_load((ROOT / "figures/slant/catalog.yaml").read_bytes())
    with tempfile.TemporaryDirectory() as results:
        targets = [f"{results}/claims/slant.json", *(f"{results}/figures/{name}.png" for name in figures)]
        start = time.perf_counter()
        command = [sys.executable, "-m", "snakemake", "--cores=2", *targets, "--config", f"results={results}"]
        subprocess.run(command, cwd=ROOT, capture_output=True, check=True)
        seconds = time.perf_counter() - start
    detail = f"every table, {len(figures)} figures and the claims"
    return Row(
        "the slant study at full size, on two cores", f"{seconds:.0f} s", "90 s", seconds <= 90, detail
    )


def rows():
    yield compare(
        "Fisher information, four slants at full size, beside NumPy",
        lambda: timed(f"--slant={','.join(map(str, SLANTS))} --threads=1", children_seconds),
        numpy_side,
        target=5,
        agreement=within_intervals,
        rounds=3,
    )
    yield compare(
        "Fisher information at a single slant, two threads beside one",
        lambda: timed("--slant=60 --threads=2", time.perf_counter),
        lambda: timed("--slant=60 --threads=1", time.perf_counter),
        target=1.8,
        agreement=same_bytes,
        rounds=9,
    )
    yield from scaling_rows()
    yield whole_study_row()
