from matplotlib.figure import Figure

from figures import style
from figures.results import Results
from figures.slant.disparity_panels import draw_map


def draw(results: Results) -> Figure:
    figure = style.new_figure(2.7)
    panels = figure.subplots(1, 2)
    draw_map(results, 90, panels[0], panels[1], slants=(85, 80, 70, 60, 40, 20))
    style.letter_panels(panels)
    return figure
