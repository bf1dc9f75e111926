import resource

import numpy as np
import pytest
from PIL import Image
from skimage.data import stereo_motorcycle

DEPTH = np.arange(1, 13).reshape(3, 4)


def depths(panum, path, *flags):
    rows = panum.rows("depth", "disparity", "--depth", path, "--focal", 100, *flags)
    return [float(row["depth_m"] or "nan") for row in rows]


@pytest.mark.parametrize("kind", ["<f2", ">f4", "<f8", "u1", ">u2", "<i4", "<i8"])
def test_arrays_that_numpy_saves(panum, tmp_path, kind):
    path = tmp_path / "map.npy"
    for order, version in (("C", (1, 0)), ("F", (2, 0)), ("C", (3, 0))):
        with path.open("wb") as stream:
            np.lib.format.write_array(stream, DEPTH.astype(kind, order=order), version)
        assert depths(panum, path, "--depth-scale", 1) == DEPTH.ravel().tolist()


@pytest.mark.parametrize(("name", "kind"), [("map.png", "u2"), ("map.pgm", "i4"), ("map.pfm", "f4")])
def test_maps_that_pillow_saves(panum, tmp_path, name, kind):
    Image.fromarray((DEPTH * 5000).astype(kind)).save(tmp_path / name)
    assert depths(panum, tmp_path / name, "--depth-scale", 0.0002) == DEPTH.ravel().tolist()


def test_the_motorcycles_floor_is_level_with_its_top_farther_away(panum, tmp_path):
    np.save(tmp_path / "map.npy", stereo_motorcycle()[2][470:, :300])
    calibration = ["--focal", 994.978, "--principal", f"311.193,{254.877 - 470}"]
    calibration += ["--baseline", 0.193001, "--disparity-offset", 31.086]
    rows = panum.rows("depth", "surfaces", "--depth", tmp_path / "map.npy", *calibration)
    assert sum(float(row["weight"]) for row in rows) == pytest.approx(1)
    floor = [row for row in rows if abs(float(row["tilt_deg"]) - 90) <= 15 and float(row["slant_deg"]) > 50]
    assert sum(float(row["weight"]) for row in floor) > 0.9


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("", "--focal"),
        ("--focal 80,80,80", "--focal takes"),
        ("--focal 80 --principal 40", "--principal takes"),
        ("--focal 80 --disparity-offset 3", "--baseline"),
        ("--focal 80 --depth-scale 1e-9", "no pixel of known depth"),
        ("--focal 80 --at 5", "--at takes"),
        ("--focal 80 --at 96,0", "outside the map"),
        ("--focal 80 --at 30,12", "the nearest known is 29,12"),
    ],
)
def test_a_bad_calibration_or_fixation_is_refused(panum, root, flags, cause):
    room = root / "data/samples/room.pfm"
    assert cause in panum.refusal("depth", "disparity", "--depth", room, *flags.split())


@pytest.mark.parametrize(
    ("header", "size", "cause"),
    [
        (b"Pf\n8000 8000\n-1\n", 100, "cut short"),
        (b"Pf\n30000 30000\n-1\n", 100, "the limits"),
        (b"Pf\n1 1\n-1\n", 2**30, "limit of 512 MiB"),
    ],
    ids=["short", "pixels", "bytes"],
)
def test_a_huge_map_is_refused_before_memory_is_taken(panum, tmp_path, header, size, cause):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (100 << 20, 100 << 20))
        resource.setrlimit(resource.RLIMIT_CPU, (2, 2))

    with (tmp_path / "map.pfm").open("wb") as stream:
        stream.write(header)
        stream.truncate(size)
    done = panum.run("depth", "surfaces", "--depth", tmp_path / "map.pfm", "--focal", 80, preexec_fn=cap)
    assert done.returncode == 2
    assert cause in done.stderr
