"""One step of the `paper` vergence controller, beside the same filters and pooling in OpenCV.

Both sides take two 171 × 171 random-dot images at 25 disparities, on one thread, and return the command.
The OpenCV side calls `sepFilter2D` on the pool alone, lets mirrored orientations share their passes and
skips kernels that are zero: 16 passes and a box filter per eye. It pools on the same grid as Panum, but
`sepFilter2D` cannot leave out the pixels between, and that is most of the difference. Times are CPU time.
"""

import statistics
import subprocess

from tests.benchmarks.comparison import PROGRAMS, Row, compare

PROGRAM = PROGRAMS / "benchmark_controller"
WORK = "one step of the `paper` controller, beside OpenCV"
AIM_MS = 0.4


def step(side):
    done = subprocess.run([PROGRAM, side], capture_output=True, text=True, check=True)
    seconds, *commands = map(float, done.stdout.split())
    return seconds, commands


def agreement(ours, theirs):
    gap = max(abs(mine - other) for mine, other in zip(ours, theirs, strict=True))
    assert gap < 1e-3, f"the commands differ by {gap} px"
    return f"commands agree to {gap:.1e} px"


def rows():
    if not PROGRAM.exists():
        yield Row(WORK, "not run", detail="OpenCV is not installed")
        return
    times_ms = []

    def ours():
        seconds, commands = step("panum")
        times_ms.append(1e3 * seconds)
        return seconds, commands

    yield compare(WORK, ours, lambda: step("opencv"), target=5, agreement=agreement)
    median = statistics.median(times_ms)
    measured = f"{median:.2f} ms ({min(times_ms):.2f} to {max(times_ms):.2f})"
    yield Row("the same step, by the clock", measured, f"{AIM_MS} ms", median <= AIM_MS)
