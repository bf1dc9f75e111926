"""The WebAssembly engine under Node, against the native one, on the checks that the site offers."""

from pathlib import Path

import pytest
import yaml

CHECKS = yaml.safe_load((Path(__file__).parents[2] / "data/browser-checks.yaml").read_bytes())


@pytest.mark.parametrize("check", CHECKS, ids=lambda check: check["command"])
def test_webassembly_agrees_with_native(panum, panum_wasm, check):
    words = [*check["command"].split(), *check["flags"].split()]
    native, wasm = panum.rows(*words), panum_wasm.rows(*words)
    assert len(wasm) == len(native)
    for value in check["values"]:
        found, expected = (float(rows[value["row"]][value["column"]]) for rows in (wasm, native))
        assert found == pytest.approx(expected, abs=value["tolerance"], rel=0)
