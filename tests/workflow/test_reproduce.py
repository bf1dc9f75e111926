"""The set-up script's own decisions, with the system's tools replaced by mocks."""

import subprocess
import urllib.request

import pytest

PRELUDE = 'say() { echo "$*"; }; fail() { echo "$*"; exit 1; }; source setup/packages.sh; '


def set_up(root, mocks):
    return subprocess.run(["bash", "-c", PRELUDE + mocks], cwd=root, capture_output=True, text=True)


def test_another_system_is_told_what_is_missing(root):
    done = set_up(root, "is_debian_12() { false; }; PATH=/nowhere; set_up_packages engine")
    assert done.returncode == 1
    assert "missing programs: c++ cmake git ninja" in done.stdout
    assert "libeigen3-dev" in done.stdout


def test_only_missing_packages_are_installed_and_named(root):
    mocks = "dpkg-query() { [[ $4 == cmake ]] || printf installed; }; "
    mocks += 'as_root() { echo "root: $*" >&3; }; exec 3>&1; '
    lines = set_up(root, mocks + "install_packages engine").stdout.splitlines()
    assert lines[0] == "installing Debian packages: cmake"
    assert lines[-1].endswith("--no-install-recommends cmake")


@pytest.mark.parametrize("words", [["quik"], ["verify", "everything"]])
def test_an_unknown_word_is_refused(root, words):
    done = subprocess.run([root / "reproduce", *words], capture_output=True, text=True)
    assert done.returncode == 2
    assert words[0] in done.stderr


def test_serve_serves_the_site_on_loopback(quick_project):
    words = ["./reproduce", "serve", "0"]
    with subprocess.Popen(words, cwd=quick_project.folder, stderr=subprocess.PIPE, text=True) as server:
        try:
            address = next(
                word for word in server.stderr.readline().split() if word.startswith("http://127.0.0.1:")
            )
            assert b"Panum" in urllib.request.urlopen(address).read()
        finally:
            server.terminate()
