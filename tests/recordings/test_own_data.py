import csv
import json

import pytest


def test_a_users_map_gets_none_of_the_motorcycles_calibration(project):
    room = {"depth": "data/samples/room.pfm", "focal": 80}
    stem = "results/own_data/room/tables/recordings/disparity"
    project.make(f"{stem}.csv", own_data={"room": room})
    (run,) = json.loads((project.folder / f"{stem}.json").read_text())["runs"]
    parameters = run["record"]["parameters"]
    assert [parameters[flag] for flag in ("principal", "baseline", "disparity-offset")] == [None] * 3
    with (project.folder / f"{stem}.csv").open() as table:
        assert max(float(row["depth_m"] or 0) for row in csv.DictReader(table)) == pytest.approx(3)
