"""The parts of scripts/benchmarks/conflict-study that keep its runs and its page."""

import json
import tempfile
import unittest
from pathlib import Path

from benchmarking.packed_study import pack, unpack
from benchmarking.study_page import refresh

HEADER = "| pair | nodes |\n|---|--:|\n"
SOLVED = "| **all = all-optimal (9 instances)** | |\n| mir / none | 0.50 |\n"
DIFFERING = "| **paths differ** | |\n| mir / none | 0.25 |\n"
SUMMARY = f"# pbcut compare\n\n## Pairs\n\n{HEADER}{SOLVED}{DIFFERING}\nA note.\n\n## Other\n\n{HEADER}| x | 1 |\n"


class Page(unittest.TestCase):
    def test_each_table_is_replaced_and_the_text_stays(self) -> None:
        page = "A\n<!-- one: Pairs -->\n{}<!-- end -->\nB\n<!-- one: Pairs: all-optimal -->\n{}<!-- end -->\nC\n"
        renewed = page.format(f"\n{HEADER}{SOLVED}{DIFFERING}\n", f"\n{HEADER}{SOLVED}\n")
        self.assertEqual(renewed, refresh(page.format("| old |\n", ""), {"one": SUMMARY}.__getitem__))

    def test_a_table_that_the_report_lacks_is_an_error(self) -> None:
        for wanted in ("Missing", "Pairs: affected"):
            with self.subTest(wanted), self.assertRaisesRegex(LookupError, "has no table"):
                refresh(f"<!-- one: {wanted} -->\n<!-- end -->\n", lambda _: SUMMARY)


class Packing(unittest.TestCase):
    def test_a_kept_model_comes_back_without_its_path(self) -> None:
        temporary = tempfile.TemporaryDirectory()
        self.addCleanup(temporary.cleanup)
        folder = Path(temporary.name)
        models = {name: {"path": "/private", "relativePath": "../private", "sha256": name} for name in "ab"}
        files: dict[str, object] = {"study.json": {"models": models}}
        for name in models:
            files[f"runs/{name}/mir.1.json"] = {"instance": name, "recipe": {"model": {"path": "/private"}}}
        for name, contents in files.items():
            (folder / "given" / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / "given" / name).write_text(json.dumps(contents))

        pack(folder / "given", folder / "packed.xz")
        unpack(folder / "packed.xz", folder / "back", lambda name: name == "a")

        back = {file.name: json.loads(file.read_text()) for file in (folder / "back").rglob("*.json")}
        self.assertEqual({"instance": "a", "recipe": {"model": {"path": ""}}}, back.pop("mir.1.json"))
        self.assertEqual({"study.json": {"models": {"a": {"path": None, "relativePath": None, "sha256": "a"}}}}, back)
        self.assertFalse((folder / "back/runs/b").exists())
