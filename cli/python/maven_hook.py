"""Has Maven build the files that go into the wheel."""

import json
import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface  # type: ignore[import-not-found]


class MavenHook(BuildHookInterface):  # type: ignore[misc]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        module = Path(self.root)
        maven = shutil.which("mvn")
        if maven is None:
            raise SystemExit("pbcut: building the wheel needs Maven and a JDK, 17 or later, but no mvn is on the path")
        if not (module.parent / "solver-core").is_dir():
            raise SystemExit("pbcut: the wheel is built from a whole checkout; run: pip wheel --no-deps ./cli")
        options = ["-B", "-q", "-Dquick", "-Dmaven.test.skip", "-Parchive", "-pl", "cli", "-am"]
        subprocess.run([maven, *options, "package"], cwd=module.parent, stdin=subprocess.DEVNULL, check=True)

        # MiniZinc looks for a bare name on the path.
        solver = json.loads((module / "target/pbcut.msc").read_text(encoding="utf-8"))
        solver.update(version=self.metadata.version, executable="pbcut-fzn")
        (module / "target/wheel.msc").write_text(json.dumps(solver, indent=2), encoding="utf-8")
