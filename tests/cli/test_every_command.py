"""What must hold for each command, tried on the example in its own help."""

import csv
import io
import json
import shlex
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
COMMANDS = json.loads(subprocess.check_output([ROOT / "build/native/bin/panum", "describe"]))["commands"]

pytestmark = pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command["name"])


def example(command, *without):
    """The example's words, less its outputs and the given flags."""
    words, keep = [], True
    for word in shlex.split(f"{command['name']} {command['example']}"):
        if word.startswith("--"):
            keep = word.split("=")[0] not in ("--out", "--replay", *without)
        if keep:
            words.append(word)
    return words


def test_help_gives_units_defaults_and_an_example(panum, command):
    text = " ".join(panum.run(*command["name"].split(), "--help").stdout.split())
    assert f"Example: panum {command['name']}" in text
    for parameter in command["parameters"]:
        assert parameter["help"]
        assert f"--{parameter['name']} " in text
        assert not parameter["unit"] or f"[{parameter['unit']}" in text
        assert not parameter["default"] or f"default {parameter['default']}" in text


def test_one_thread_and_three_write_the_same_bytes(panum, command, tmp_path):
    for threads in (1, 3):
        done = panum.run(
            *example(command), "--threads", threads, "--out", tmp_path / f"{threads}/run", cwd=ROOT
        )
        assert (done.returncode, done.stdout) == (0, ""), done.stderr
    one, three = ({path.name: path.read_bytes() for path in (tmp_path / name).iterdir()} for name in "13")
    assert one == three

    record = json.loads(one["run.json"])
    assert (record["format"], record["command"]) == (1, command["name"])
    assert set(record["parameters"]) == {parameter["name"] for parameter in command["parameters"]}
    for name in (name for name in one if name.endswith(".csv")):
        cells = {cell for row in csv.reader(io.StringIO(one[name].decode())) for cell in row}
        assert not cells & {"nan", "inf", "-inf"}


def test_each_flag_refuses_a_bad_value_by_name(panum, command, tmp_path, monkeypatch):
    monkeypatch.chdir(ROOT)
    for parameter in command["parameters"]:
        flag = f"--{parameter['name']}"
        if parameter["kind"] in ("number", "integer", "numbers"):
            assert None not in (parameter["min"], parameter["max"]), f"{flag} has no limits"
            values = ["nan", "inf", parameter["min"] - 1, 2 * parameter["max"] + 1000]
        else:
            values = [] if parameter["kind"] == "text" else ["no-such-thing"]
        for value in values:
            assert flag in panum.refusal(
                *example(command, flag), f"{flag}={value}", "--out", tmp_path / "run"
            )
    assert not list(tmp_path.iterdir())
