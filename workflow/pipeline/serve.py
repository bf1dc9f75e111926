"""Serve the site on this machine only."""

import argparse
import contextlib
import sys
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

SITES = (Path("results/site"), Path("results/quick/site"))


def main() -> None:
    parser = argparse.ArgumentParser(prog="./reproduce serve", description=__doc__)
    parser.add_argument("port", type=int, nargs="?", default=8000)
    port = parser.parse_args().port
    site = next((folder for folder in SITES if (folder / "index.html").is_file()), None)
    if site is None:
        parser.error("there is no site yet; run ./reproduce or ./reproduce quick first")
    try:
        server = ThreadingHTTPServer(("127.0.0.1", port), partial(SimpleHTTPRequestHandler, directory=site))
    except (OSError, OverflowError) as error:
        parser.error(f"cannot use port {port}: {error}")
    print(
        f"Serving {site} at http://127.0.0.1:{server.server_port}/ until Ctrl-C", file=sys.stderr, flush=True
    )
    with server, contextlib.suppress(KeyboardInterrupt):
        server.serve_forever()


if __name__ == "__main__":
    main()
