"""Draw one figure of a catalog, as PDF and PNG."""

import gc
import importlib
import json
import sys
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

from figures import style
from figures.files import replacing
from figures.results import Results


def mark_as_quick(figure: Figure) -> None:
    figure.text(
        0.5,
        0.5,
        "quick run: small samples",
        fontsize=4 * figure.get_figwidth(),
        color=style.VERMILLION,
        alpha=0.25,
        rotation=15,
        ha="center",
        va="center",
    )


def main(request: dict[str, Any], pdf: Path, png: Path) -> None:
    results = Results(Path(request["root"]), request["study"], request["uses"])
    figure: Figure = importlib.import_module(request["module"]).draw(results)
    if request["quick"]:
        mark_as_quick(figure)
    # Left to savefig, the layout would be solved, with a trial drawing, for each format.
    if layout := figure.get_layout_engine():
        figure.set_dpi(style.SETTINGS["savefig.dpi"])
        layout.execute(figure)
        figure.set_layout_engine(None)
    with replacing(png) as png_draft, replacing(pdf) as pdf_draft:
        figure.savefig(png_draft, pil_kwargs={"compress_level": 3})
        figure.savefig(pdf_draft, metadata={"CreationDate": None})


if __name__ == "__main__":
    gc.disable()  # The process is short, and collecting takes a tenth of it.
    main(json.loads(sys.argv[1]), Path(sys.argv[2]), Path(sys.argv[3]))
