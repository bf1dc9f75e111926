import pytest


def test_the_stored_shard_still_merges(panum, root):
    words = ["natural", "scene", "--world", "point", "--worlds", 2, "--distance-bins", 4]
    merged = panum.rows(*words, "--merge", root / "data/samples/shard-format-1.csv")
    for stored, fresh in zip(merged, panum.rows(*words), strict=True):
        assert float(stored["fixated_per_m"]) == pytest.approx(float(fresh["fixated_per_m"]))
