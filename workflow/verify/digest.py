"""A few numbers per column stand for a table, so that the expected results stay small enough to commit."""

import json
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

DIGITS = 8
# The step at which training stops moves with rounding, and is no result.
UNCOMPARED_COLUMNS = ["steps_low_band", "steps_high_band"]


def rounded(value: float) -> float:
    return float(f"{value:.{DIGITS}g}")


def column_digest(column: "pd.Series[Any]") -> list[float] | dict[str, float]:
    """For numbers: root mean square, mean, a mean that depends on the rows' order, and the share filled in.

    For text: each label's share.
    """
    if not pd.api.types.is_numeric_dtype(column):
        shares = column.fillna("").value_counts(normalize=True).sort_index()
        return {str(label): rounded(share) for label, share in shares.items()}
    known = np.isfinite(column.to_numpy(float))
    values = np.where(known, column.to_numpy(float), 0)
    # Steps of the golden angle never repeat, so no reordering or mirroring of rows goes unseen.
    weights = np.cos(np.arange(len(values)) * np.pi * (3 - np.sqrt(5))) + np.linspace(-1, 1, len(values))
    statistics = (np.sqrt(np.mean(values**2)), values.mean(), np.mean(values * weights) / 2, known.mean())
    return [rounded(statistic) for statistic in statistics]


def table_digest(path: Path) -> dict[str, Any]:
    table = pd.read_csv(path).drop(columns=UNCOMPARED_COLUMNS, errors="ignore")
    return {"rows": len(table), "columns": {name: column_digest(table[name]) for name in table if len(table)}}


def claim_digests(path: Path) -> dict[str, Any]:
    return {
        claim["id"]: {
            "verdict": claim["verdict"],
            "measures": {
                measure["name"]: [
                    None if value is None else rounded(value)
                    for value in (measure["value"], measure["error"])
                ]
                for measure in claim["measures"]
            },
        }
        for claim in json.loads(path.read_bytes())["claims"]
    }


def results_digest(root: Path, *, with_claims: bool) -> dict[str, Any]:
    tables = sorted((root / "tables").glob("*/*.csv"))
    return {
        "tables": {path.relative_to(root).as_posix(): table_digest(path) for path in tables},
        "claims": claim_digests(root / "claims.json") if with_claims else {},
    }
