from matplotlib.figure import Figure

from figures import style
from figures.results import Results
from figures.slant.panels import compare_conditions, degrees


def draw(results: Results) -> Figure:
    conditions = results.table("tilt", "folded").groupby("tilt_deg", sort=False)
    return compare_conditions([(f"Tilt {degrees(tilt)}", rows) for tilt, rows in conditions], style.SERIES)
