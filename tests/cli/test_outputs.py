"""Outputs appear whole or not at all, and never at the cost of an earlier one."""

import os
import resource
import signal
import subprocess
from pathlib import Path

import pytest

SHORT = ["orientation-disparity", "--slant", "60", "--tilt", "90", "--spin", "90"]
LONG = ["slant", "--texture", "broadband", "--slant", ",".join(map(str, range(80))), "--samples", "50000"]


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.fixture
def earlier(panum, tmp_path):
    assert panum.run(*SHORT, "--distance", "1", "--out", tmp_path / "run.csv").returncode == 0
    return contents(tmp_path)


@pytest.mark.parametrize(
    ("words", "named"),
    [
        ([], "command"),
        (["slnat"], "'slant'"),
        (["--seed", "1"], "--seed"),
        ([*SHORT, "--distanse", "1"], "--distance"),
        ([*SHORT, "--distance"], "--distance"),
        ([*SHORT, "--distance", "0,5"], "point"),
        ([*SHORT, "--tilt", "0"], "--tilt"),
        ([*SHORT, "--threads", "0"], "--threads"),
        ([*SHORT, "stray"], "stray"),
        (["eyes"], "--table"),
        (["eyes", "--table", "/"], "folder"),
    ],
)
def test_bad_usage_names_its_cause(panum, words, named):
    assert named in panum.refusal(*words)


def test_out_holds_what_is_printed_under_any_name(panum, tmp_path):
    path = tmp_path / "new folder" / 'l\'été "1" $x.csv'
    assert panum.run(*SHORT, "--out", path).returncode == 0
    assert path.read_text() == panum.run(*SHORT).stdout
    assert path.with_suffix(".json").is_file()


def test_out_may_be_a_folder(panum, tmp_path):
    assert panum.run(*SHORT, "--out", tmp_path).returncode == 0
    assert set(contents(tmp_path)) == {
        f"orientation-disparity.{end}" for end in ("csv", "outline.csv", "json")
    }


def test_an_unwritable_out_is_refused_before_the_work(panum, tmp_path):
    (tmp_path / "file").touch()
    assert "--out" in panum.refusal(*LONG, "--out", tmp_path / "file" / "run")


def test_out_never_replaces_an_input(panum, tmp_path):
    table = tmp_path / "gaze.csv"
    table.write_text("fixation_x,fixation_y,fixation_z\n0,0,1\n")
    before = contents(tmp_path)
    assert "gaze.csv" in panum.refusal("eyes", "--table", table, "--out", tmp_path / "gaze")
    assert contents(tmp_path) == before


def test_a_write_that_runs_out_of_room_leaves_the_earlier_files(panum, tmp_path, earlier):
    def room_for_the_first_table_only():
        room = (len(earlier["run.csv"]) + len(earlier["run.outline.csv"])) // 2
        resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))

    done = panum.run(*SHORT, "--out", tmp_path / "run.csv", preexec_fn=room_for_the_first_table_only)
    assert done.returncode == 1
    assert "run.outline.csv" in done.stderr
    assert contents(tmp_path) == earlier


def test_a_full_standard_output_is_an_error(panum):
    with Path("/dev/full").open("w") as full:
        done = panum.run(*SHORT, capture_output=False, stdout=full, stderr=subprocess.PIPE)
    assert done.returncode == 1
    assert "standard output" in done.stderr


def test_a_closed_pipe_ends_the_command_quietly(panum):
    reader, writer = os.pipe()
    os.close(reader)
    done = panum.run(*SHORT, capture_output=False, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (-signal.SIGPIPE, "")


def test_long_work_shows_progress_and_ctrl_c_leaves_the_earlier_files(panum, tmp_path, earlier):
    words = [*panum.program, *LONG, "--threads", "1", "--out", tmp_path / "run.csv"]
    with subprocess.Popen(
        words,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        progress = process.stderr.readline()
        process.send_signal(signal.SIGINT)
    assert "s left" in progress
    assert process.returncode == -signal.SIGINT
    assert contents(tmp_path) == earlier


def test_a_table_written_in_pieces_is_whole(panum, tmp_path):
    printed = panum.run("slant", "map").stdout
    places = [line.rsplit(",", 1)[0] for line in printed.splitlines()[1:]]
    assert places == [f"{slant},{spin}" for slant in range(86) for spin in range(181)]
    assert panum.run("slant", "map", "--out", tmp_path / "map").returncode == 0
    assert (tmp_path / "map.csv").read_text() == printed
