import io
import json
import math

import numpy as np
import pandas as pd
import pytest


def table(panum, *words):
    done = panum.run(*words)
    assert done.returncode == 0, done.stderr
    return pd.read_csv(io.StringIO(done.stdout))


@pytest.mark.parametrize("flags", ["--sampling surface", "--sampling direction --strategy edges --beta 5"])
def test_a_perfect_controller_gives_the_natural_studys_histogram(panum, flags):
    words = f"histogram --worlds 12 --fixations 10 --seed 3 {flags}".split()
    natural = table(panum, "natural", *words)
    active = table(panum, "active", *words, "--control", "perfect").query("region == 'whole'")
    assert natural.horizontal_per_deg.gt(0).sum() > 30
    for column in ("disparity_deg", "horizontal_per_deg", "vertical_per_deg"):
        np.testing.assert_allclose(active[column], natural[column], rtol=1e-8)


def test_the_replay_holds_each_step_and_the_scores_follow_from_them(panum, tmp_path):
    done = panum.run(
        "active", "--fixations", 8, "--out", tmp_path / "run", "--replay", tmp_path / "replay.json"
    )
    assert done.returncode == 0, done.stderr
    assert json.loads((tmp_path / "replay.json").read_text())["command"] == "active"
    steps, fixations = (pd.read_csv(tmp_path / name) for name in ("run.csv", "run.fixations.csv"))
    assert len(steps) == 8 * 11

    depth = np.hypot(steps.target_y_m, steps.target_z_m)
    demand = np.arctan2(steps.target_x_m + 0.0325, depth) - np.arctan2(steps.target_x_m - 0.0325, depth)
    np.testing.assert_allclose(steps.vergence_deg - np.degrees(demand), steps.error_deg, atol=1e-6)
    assert steps.vergence_deg.diff()[steps["mode"] == "saccade"].abs().max() < 1e-8

    assert (fixations.status == "ok").any()
    for (_, rows), score in zip(steps.groupby("fixation"), fixations.itertuples(), strict=True):
        outside = rows.fixation_step[rows.error_deg.abs() > 0.25].tolist()
        assert score.status == ("failed" if 10 in outside else "ok")
        assert score.status == "failed" or score.settling_steps == max(outside, default=-1) + 1


def test_the_sweep_is_paired_and_has_the_natural_studys_visual_term(panum):
    words = [
        "--betas",
        "0,10",
        "--mus",
        "0.25",
        "--worlds",
        "4",
        "--fixations",
        "3",
        "--sampling",
        "direction",
    ]
    sweep = table(panum, "active", "sweep", *words)
    natural = table(panum, "natural", "visuomotor", *words)
    np.testing.assert_allclose(sweep.visual_deg2, natural.visual_deg2, rtol=1e-8)
    assert (sweep.error_change_percent[0], sweep.ci95_error_change_percent[0]) == (0, 0)
    assert sweep.error_change_percent[1] == pytest.approx(100 * (sweep.error_deg[1] / sweep.error_deg[0] - 1))
    assert sweep.settling_change_steps[1] == pytest.approx(sweep.settling_steps.diff()[1])


def test_the_map_of_a_bare_ground_has_its_closed_form(panum, tmp_path):
    # The eyes are on the ground 45° down, and the nearest sphere is far beyond the map.
    gaze = tmp_path / "gaze.csv"
    gaze.write_text("fixation_x,fixation_y,fixation_z\n0,1,1\n")
    flags = "--ground 1 --dmax 100 --lmin 10 --radii point-like --s0 1 --beta 0 --worlds 1 --fixations 1"
    meridian = table(panum, "active", "map", "--gaze", gaze, *flags.split()).query("x_deg == 0")
    for row in meridian.itertuples():
        up = math.radians(row.y_deg)
        distance = 1 / math.sin(math.pi / 4 - up)
        azimuth = math.atan(0.0325 / math.sqrt(2))
        ahead, above = distance * math.cos(up), distance * math.sin(up)
        right = 0.0325 * math.cos(azimuth) - ahead * math.sin(azimuth)
        off_axis = math.hypot(right, above)
        eccentricity = math.atan2(off_axis, 0.0325 * math.sin(azimuth) + ahead * math.cos(azimuth))
        expected = -2 * math.degrees(eccentricity) * right / off_axis if row.y_deg else 0
        assert row.median_disparity_h_deg == pytest.approx(expected, rel=0.06, abs=0.002)  # half a bin


def test_the_human_moments_are_those_of_the_published_histograms(panum, root, shared, tmp_path):
    histograms = shared / "samples/boris_disparity_histograms.csv"
    panum.run(
        *["active", "histogram", "--control", "perfect", "--worlds", "2", "--compare"],
        histograms,
        "--out",
        tmp_path / "run",
    )
    measured = pd.read_csv(tmp_path / "run.measured.csv", index_col="name").loc[
        ["Circ_walking", "Circ_sando"]
    ]
    stored = pd.read_csv(root / "data/human_disparities.csv", comment="#")
    np.testing.assert_allclose(measured.sd_deg, stored.sd_deg, atol=5e-4)
    np.testing.assert_allclose(measured["kurtosis"], stored["kurtosis"], atol=0.05)


def test_the_view_has_no_disparity_at_a_fixated_point_of_the_ground(panum):
    flags = "--ground 1 --dmax 100 --lmin 10 --beta 0 --fixation 0.2,1,1 --width 9 --height 9"
    pixels = table(panum, "active", "view", *flags.split()).query("x_px == 4").set_index("y_px")
    assert pixels.disparity_h_deg[4] == pytest.approx(0, abs=1e-6)
    assert pixels.disparity_h_deg[2] > 0 > pixels.disparity_h_deg[6]


@pytest.mark.parametrize(
    ("words", "flag"),
    [
        ("active view --fixation 0,0,-1", "--fixation"),
        ("active view --fixation 0,1", "--fixation"),
        ("active --s0 0.001", "--s0"),
        ("active histogram --fixations 1000 --steps 100 --image-size 1024", "--image-size"),
        ("active sweep --betas " + ",".join("1" * 201), "--betas"),
    ],
    ids=range(5),
)
def test_impossible_requests_are_refused(panum, words, flag):
    assert flag in panum.refusal(*words.split())
