"""Times two ways of doing the same work, turn about, in one run."""

import statistics
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PANUM = ROOT / "build/native/bin/panum"
PROGRAMS = ROOT / "build/native/bin"


@dataclass
class Row:
    work: str
    measured: str
    target: str = ""
    met: bool | None = None
    detail: str = ""


def compare(work, ours, peer, *, target=None, agreement, rounds=5):
    """`ours` and `peer` each do the work once and return (seconds, answer).

    `agreement` takes the two answers, raises if they differ, and otherwise says how close they are.
    """
    turns = [(ours(), peer()) for _ in range(rounds)]
    closeness = agreement(turns[0][0][1], turns[0][1][1])
    ratios = [theirs[0] / mine[0] for mine, theirs in turns]
    ratio = statistics.median(ratios)
    mine, theirs = (statistics.median(turn[side][0] for turn in turns) for side in (0, 1))
    return Row(
        work,
        f"{ratio:.2f}× ({min(ratios):.2f} to {max(ratios):.2f})",
        f"{target:g}×" if target else "",
        ratio >= target if target else None,
        f"{mine:.3g} s against {theirs:.3g} s; {closeness}",
    )
