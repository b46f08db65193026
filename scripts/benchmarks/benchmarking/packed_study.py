"""A study folder of `pbcut compare` as one file that is fit to commit.

The file is JSON Lines, packed by xz. Its first line is `study.json`. Each other line is a stored run, with its place in
the folder under the key `file`. Where the models lay is left out.
"""

import json
import lzma
from collections.abc import Callable
from pathlib import Path
from typing import Any

Json = dict[str, Any]
MANIFEST = "study.json"


def pack(folder: Path, archive: Path) -> None:
    manifest = json.loads((folder / MANIFEST).read_text(encoding="utf-8"))
    for model in manifest["models"].values():
        model["path"] = model["relativePath"] = None
    lines = [manifest]
    for file in sorted(folder.glob("runs/*/*.json")):
        run = json.loads(file.read_text(encoding="utf-8"))
        run["recipe"]["model"]["path"] = ""
        lines.append({"file": file.relative_to(folder).as_posix(), **run})
    archive.parent.mkdir(parents=True, exist_ok=True)
    partial = archive.with_suffix(".part")
    partial.write_bytes(lzma.compress("".join(json.dumps(line) + "\n" for line in lines).encode()))
    partial.replace(archive)


def read(archive: Path) -> tuple[Json, list[Json]]:
    """The manifest and the runs."""
    with lzma.open(archive, "rt", encoding="utf-8") as lines:
        manifest, *runs = map(json.loads, lines)
    return manifest, runs


def unpack(archive: Path, folder: Path, keeps: Callable[[str], bool] = lambda _: True) -> None:
    """Writes the study of the models that are kept."""
    manifest, runs = read(archive)
    manifest["models"] = {name: model for name, model in manifest["models"].items() if keeps(name)}
    files = {MANIFEST: manifest} | {run.pop("file"): run for run in runs if keeps(run["instance"])}
    for name, contents in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(json.dumps(contents), encoding="utf-8")
