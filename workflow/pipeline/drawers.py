"""Processes of figures/draw.py, kept between jobs: loading Matplotlib takes as long as drawing a figure."""

import subprocess
import sys
from queue import Empty, SimpleQueue

# Each ends when Snakemake does, however that ends, since its input is then closed.
IDLE: SimpleQueue[subprocess.Popen[bytes]] = SimpleQueue()


class DrawingError(Exception):
    pass


def idle_or_new() -> subprocess.Popen[bytes]:
    try:
        return IDLE.get_nowait()
    except Empty:
        command = [sys.executable, "-m", "figures.draw"]
        return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)


def draw(request: str) -> None:
    drawer = idle_or_new()
    assert drawer.stdin and drawer.stdout
    drawer.stdin.write(request.encode() + b"\n")
    drawer.stdin.flush()
    if drawer.stdout.readline() != b"drawn\n":
        drawer.communicate()
        raise DrawingError("the figure could not be drawn; its log has the cause")
    IDLE.put(drawer)
