import json
import shlex
import shutil
import subprocess
import sys

import pytest


def verify(project, results):
    return project.run(sys.executable, "-m", "workflow.verify", "quick", "--results", str(results))


def failures(done):
    return [line for line in done.stdout.splitlines() if line.startswith("FAIL")]


@pytest.fixture
def copied(quick_project, tmp_path):
    return shutil.copytree(quick_project.folder / "results/quick", tmp_path / "copy")


def test_a_clean_run_passes(quick_project):
    done = verify(quick_project, "results/quick")
    assert (done.returncode, failures(done)) == (0, [])
    assert done.stdout.count("\nok    claim ") == 38


def test_a_missing_file_fails(quick_project, copied):
    (copied / "tables/natural/histogram.csv").unlink()
    (copied / "figures/slant-8.pdf").unlink()
    done = verify(quick_project, copied)
    assert done.returncode == 1
    assert "tables/natural/histogram.csv: the file is missing" in done.stdout
    assert "slant-8.pdf: the file is missing" in done.stdout


def test_a_changed_verdict_fails(quick_project, copied):
    ledger = json.loads((copied / "claims.json").read_bytes())
    ledger["claims"][0]["verdict"] = "not testable"
    (copied / "claims.json").write_text(json.dumps(ledger))
    assert any("claim N1" in line for line in failures(verify(quick_project, copied)))


def test_a_changed_model_constant_fails(root, project, copied, tmp_path):
    """Builds an engine whose eyes turn by a slightly different law."""
    source = (root / "engine/geometry/src/eyes.cpp").read_text()
    changed = source.replace("return -2 * std::atan(", "return -2.04 * std::atan(")
    assert changed != source
    build = root / "build/native"
    steps = subprocess.check_output(
        ["ninja", "-C", build, "-t", "commands", "panum_cli"], text=True
    ).splitlines()
    compile_step = next(
        shlex.split(step) for step in steps if "geometry_objects" in step and "simd" not in step
    )
    link_step = shlex.split(steps[-1].split("&&")[1])
    (tmp_path / "eyes.cpp").write_text(changed)
    subprocess.run([*compile_step[: compile_step.index("-MD")], "-c", "eyes.cpp"], cwd=tmp_path, check=True)
    link_step[link_step.index("-o") + 1] = project.folder / "build/native/bin/panum"
    first_object = next(i for i, word in enumerate(link_step) if str(word).endswith(".o"))
    link_step[first_object:first_object] = [tmp_path / "eyes.o", "-Wl,--allow-multiple-definition"]
    subprocess.run(link_step, cwd=build, check=True)

    table = "tables/natural/scanpath.csv"
    project.make(f"results/quick/{table}", quick=True)
    shutil.copy(project.folder / "results/quick" / table, copied / table)
    (copied / "manifest.json").unlink()
    done = verify(project, copied)
    assert done.returncode == 1
    assert [line.split()[1] for line in failures(done)] == [table + ":"]
