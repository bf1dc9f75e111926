"""Everything that ./reproduce does after the build, from nothing, on two cores, by the clock.

The slant study runs first and the rest after it, so the total counts Snakemake's start twice.
"""

import shutil
import sys

import yaml

from tests.benchmarks.comparison import ROOT, Row, usage_of

RESULTS = "build/benchmark-results"


def make(*targets, quick=False):
    settings = [f"results={RESULTS}", f"quick={quick}"]
    seconds, _, megabytes = usage_of(
        sys.executable, "-m", "snakemake", "--cores=2", *targets, "--config", *settings
    )
    return seconds, megabytes


def time_row(work, seconds, most, detail):
    return Row(f"{work}, on two cores", f"{seconds:.0f} s", f"{most} s", seconds <= most, detail)


def rows():
    shutil.rmtree(ROOT / RESULTS, ignore_errors=True)
    figures = yaml.safe_load((ROOT / "figures/slant/catalog.yaml").read_bytes())
    slant = make(f"{RESULTS}/claims/slant.json", *(f"{RESULTS}/figures/{name}.png" for name in figures))
    yield time_row("the slant study at full size", slant[0], 90, "its tables, figures and claims")
    rest = make()
    yield time_row(
        "all of `./reproduce` after the build", slant[0] + rest[0], 300, "with the report and the site"
    )
    largest = max(slant[1], rest[1])
    yield Row("the largest job's memory", f"{largest:.0f} MB", "1000 MB", largest <= 1000)
    yield time_row(
        "`./reproduce quick` after the build",
        make(quick=True)[0],
        60,
        "every figure, the report and the site",
    )
