"""Print the project's own compilation units for clang-tidy, the longest first, each ended by a NUL.

Walking Eigen's templates takes most of clang-tidy's time, so the engine's layers are joined into two units.
"""

import json
import re
import sys
from pathlib import Path

DATABASE = Path("build/lint/compile_commands.json")
JOINED = {
    "studies": ("recordings", "natural", "slant", "vergence", "active", "catalog"),
    "foundations": ("core", "geometry", "image", "cortex", "scene"),
}


def take_layer(units, layer):
    (unit,) = (unit for unit in units if f"/panum_{layer}_objects.dir/Unity/" in unit["file"])
    units.remove(unit)
    return unit


def join(name, parts):
    path = DATABASE.parent.resolve() / f"{name}.cpp"
    path.write_text("".join(f'#include "{part["file"]}"\n' for part in parts))
    flags = {flag for part in parts for flag in re.findall(r' -[ID](?:"[^"]*"|\S+)', part["command"])}
    command = parts[-1]["command"].split(" -o ")[0] + "".join(sorted(flags))
    return parts[-1] | {"file": str(path), "command": f'{command} -c "{path}"'}


# Only the project's own targets are compiled with -Wshadow.
own = [unit for unit in json.loads(DATABASE.read_bytes()) if "-Wshadow" in unit["command"]]
joined = [join(name, [take_layer(own, layer) for layer in layers]) for name, layers in JOINED.items()]
own = joined + sorted(own, key=lambda unit: "/Unity/" not in unit["file"])
(DATABASE.parent / "tidy").mkdir(exist_ok=True)
(DATABASE.parent / "tidy" / DATABASE.name).write_text(json.dumps(own))
for unit in own:
    if re.search(sys.argv[1], unit["file"]):
        print(unit["file"], end="\0")
