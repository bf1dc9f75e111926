import csv
import io
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]


class Panum:
    """Runs the command as a user does."""

    def __init__(self, *program):
        self.program = [str(word) for word in program]

    def run(self, *words, **options):
        options = {"capture_output": True, "text": True, "timeout": 300} | options
        return subprocess.run([*self.program, *map(str, words)], **options)

    def rows(self, *words):
        """The printed table, as dictionaries of text."""
        done = self.run(*words)
        assert done.returncode == 0, done.stderr
        return list(csv.DictReader(io.StringIO(done.stdout)))

    def refusal(self, *words):
        """The message of a run that must end with status 2 and print no table."""
        done = self.run(*words)
        assert (done.returncode, done.stdout) == (2, ""), done.stderr
        return done.stderr


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def panum():
    return Panum(ROOT / "build/native/bin/panum")


@pytest.fixture(scope="session")
def panum_wasm():
    return Panum("node", "--no-experimental-fetch", ROOT / "build/wasm/bin/panum.js")


@pytest.fixture(scope="session")
def shared():
    """Third-party photographs and samples, which are not part of the project."""
    folder = ROOT.parent / "shared"
    if not (folder / "stereo").is_dir():
        pytest.skip("the third-party data in ../shared is not present")
    return folder
