"""Rays in default SphereWorlds, beside Embree 3 with sphere points, on one thread.

Both sides get the same spheres and the same rays, from one eye in random directions, and both
find the distance and the normal. Times are processor seconds. Embree's side is spared the spheres
that no ray reaches: it builds only those within 10.4 m, which is 16 mean free paths and 2% of the
world. One more row gives it whole worlds. Drawing the spheres counts as building on both sides.
"""

import subprocess
from functools import partial

import numpy as np

from tests.benchmarks.comparison import PROGRAMS, compare


def cast(*words):
    done = subprocess.run([PROGRAMS / "bench_rays", *map(str, words)], capture_output=True, check=True)
    values = np.frombuffer(done.stdout, np.float32)
    return float(values[0]), values[1:]


def agreement(ours, embree):
    # Embree works in single precision, so a ray that grazes a silhouette may fall either side.
    same = np.mean(np.abs(ours - embree) < 1e-4)
    assert same > 0.999, same
    return f"{same:.3%} of {len(ours):,} ray lengths checked agree to 0.1 mm"


def rows():
    for work, words, target, rounds in [
        ("100 SphereWorlds × 100,000 rays, building included", (100, 100_000, 10.4, "building"), 3, 3),
        ("3 SphereWorlds × 100,000 rays, Embree building all spheres", (3, 100_000, 99, "building"), None, 3),
        ("a million rays in one built SphereWorld", (1, 1_000_000, 10.4, "built"), None, 5),
    ]:
        ours, peer = (partial(cast, side, *words) for side in ("panum", "embree"))
        yield compare(f"{work}, beside Embree", ours, peer, target=target, agreement=agreement, rounds=rounds)
