"""Make the synthetic recordings of this folder: a room's depth in three formats, and gaze in it.

Run from the project's root: python data/samples/make_recordings.py
"""

import csv
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image

Array = NDArray[np.float64]

FOLDER = Path(__file__).parent
WIDTH, HEIGHT, FOCAL_PX = 96, 72, 80.0
# Each is a normal n and a distance d, for the points p with n · p = d: the floor and three walls.
PLANES = [((0, 1, 0), 0.8), ((0, 0, 1), 3.0), ((-1, 0, 0), 1.2), ((1, 0, 0), 1.6)]
BALLS = [((0.15, 0.1, 1.0), 0.2), ((-0.5, 0.45, 1.9), 0.35)]
# Eye 0, the right one, and eye 1, in the scene camera's frame.
EYES_MM = np.array([[21.0, 15.0, -20.0], [-42.0, 15.0, -20.0]])


def room() -> Array:
    """The point seen at each pixel."""
    y, x = np.mgrid[:HEIGHT, :WIDTH]
    rays = np.stack([x - (WIDTH - 1) / 2, y - (HEIGHT - 1) / 2, np.full(x.shape, FOCAL_PX)], -1) / FOCAL_PX
    depths = [distance / (rays @ normal) for normal, distance in PLANES]
    for centre, radius in BALLS:
        lengths, along = (rays**2).sum(-1), rays @ centre
        inside = along**2 - lengths * (np.dot(centre, centre) - radius**2)
        depths.append(np.where(inside > 0, (along - np.sqrt(np.abs(inside))) / lengths, -1))
    depth = np.min([np.where(depth > 0, depth, np.inf) for depth in depths], axis=0)
    return np.asarray(rays * depth[..., None])


def write_maps(depth: Array) -> None:
    depth = depth.copy()
    depth[8:18, 30:42] = 0  # A window, where a depth camera measures nothing.
    header = f"Pf\n{WIDTH} {HEIGHT}\n-1.0\n".encode()
    (FOLDER / "room.pfm").write_bytes(header + depth[::-1].astype("<f4").tobytes())
    np.save(FOLDER / "room.npy", depth.astype("<f4"))
    Image.fromarray(np.round(1000 * depth).astype(np.uint16)).save(FOLDER / "room.png")


def write_table(name: str, header: list[str], rows: list[list[object]]) -> None:
    with (FOLDER / name).open("w", newline="") as stream:
        csv.writer(stream, lineterminator="\n").writerows([header, *rows])


def axes(*stems: str) -> list[str]:
    return [stem + axis for stem in stems for axis in "xyz"]


def pupil_row(index: int, fixation: Array) -> list[object]:
    """Some rows have the faults of real exports."""
    target = EYES_MM.mean(0) + 1000 * fixation * {7: -1, 31: 0.01}.get(index, 1)
    time = f"{100 + index / 4:.2f}"
    seen = EYES_MM[:1] if index % 12 == 4 else EYES_MM
    eyes = [[*eye, *np.round((target - eye) / np.linalg.norm(target - eye), 4)] for eye in seen]
    place = 0.5 + target[:2] / target[2] * FOCAL_PX / (WIDTH, -HEIGHT)
    confidence = 0.25 if index % 15 == 3 else 0.95
    sources = " ".join(f"{time}-{eye}" for eye in range(len(seen)))
    row = [time, index * 30 // 4, confidence, *np.round(place, 4), sources, *np.round(target, 1)]
    return [*row, *np.ravel(eyes), *[""] * 6 * (2 - len(seen))]


def main() -> None:
    points = room()
    write_maps(points[..., 2])
    drawn = np.random.default_rng(1).choice(points[10:-10, 10:-10].reshape(-1, 3), (2, 60))
    rows = np.round(np.hstack([drawn[0], drawn[1]])[:8], 3).tolist()
    write_table("fixations.csv", axes("fixation_", "point_"), rows)
    header = ["gaze_timestamp", "world_index", "confidence", "norm_pos_x", "norm_pos_y", "base_data"]
    header += axes("gaze_point_3d_", "eye_center0_3d_", "gaze_normal0_", "eye_center1_3d_", "gaze_normal1_")
    write_table("gaze_positions.csv", header, [pupil_row(*row) for row in enumerate(drawn[0])])


if __name__ == "__main__":
    main()
