from matplotlib.figure import Figure

from figures import style
from figures.results import Results
from figures.slant.panels import compare_conditions


def draw(results: Results) -> Figure:
    conditions = results.table("texture", "folded").groupby("texture", sort=False)
    return compare_conditions([(name.capitalize(), rows) for name, rows in conditions], style.SERIES)
