import json
import shutil
import tempfile
from pathlib import Path

from modelling.cases import Answer, Case, Column, Row, Shared, output_of

STATUSES = {"OPTIMAL_SOLUTION": "optimal", "UNSATISFIABLE": "infeasible", "UNBOUNDED": "unbounded", "UNKNOWN": "limit"}


def source_of(case: Case) -> str:
    def total(weights: list[int] | list[float]) -> str:
        return " + ".join(f"({weight}) * x{index}" for index, weight in enumerate(weights))

    lines = []
    for index, column in enumerate(case.columns):
        lines.append(f"var {'int' if column.integer else 'float'}: x{index}; constraint x{index} >= 0;")
        if column.upper is not None:
            lines.append(f"constraint x{index} <= {column.upper};")
    lines += [f"constraint {total(row.weights)} {'=' if row.equation else '<='} {row.side};" for row in case.rows]
    goal = "maximize" if case.maximize else "minimize"
    return "\n".join([*lines, f"solve {goal} {case.constant} + {total([column.cost for column in case.columns])};"])


def run(source: str, *options: object) -> tuple[str, dict[str, float]]:
    """Returns the status and the last solution. MiniZinc has no status for a solution that is not proven best."""
    with tempfile.TemporaryDirectory() as folder:
        model = Path(folder, "case.mzn")
        model.write_text(source)
        output = output_of("minizinc", "--json-stream", "--output-mode", "json", "--output-objective", *options, model)
    status, values = "limit", {}
    for message in (json.loads(line) for line in output.splitlines() if line.startswith("{")):
        if message["type"] == "solution":
            values = message["output"]["json"]
        elif message["type"] == "status":
            status = STATUSES[message["status"]]
    return status, values


class MiniZincTest(Shared.ToolTest):
    def solve(self, case: Case) -> Answer:
        status, values = run(source_of(case), "--solver", "pbcut", "--time-limit", 1000 * case.seconds)
        listed = [values[f"x{index}"] for index in range(len(case.columns)) if values]
        return Answer(status, values.get("_objective"), listed)

    def test_fractions_mean_what_they_say(self) -> None:
        source = """var 0..9000000: a; var 0..9000000: b;
            constraint a * (1 / 3) + b * (1 / 7) >= 1000000.0; solve minimize a + b;"""
        status, values = run(source, "--solver", "pbcut")
        self.assertEqual(("optimal", 3_000_000), (status, values["_objective"]))

    def test_a_cutoff(self) -> None:
        source = "var 0..9: a; var 0..9: b; constraint 3 * a + 5 * b <= 22; solve maximize 2 * a + 3 * b;"
        limits = ("--solver", "pbcut", "--absolute-gap", 0.5, "--stall-limit", 60)
        self.assertEqual("optimal", run(source, *limits, "--cutoff", 14)[0])
        self.assertEqual(("limit", {}), run(source, *limits, "--cutoff", 15))

    def test_the_manual(self) -> None:
        self.assert_example("MiniZinc", "plan.mzn", "minizinc", "--solver", "pbcut")

    def test_global_constraints_booleans_and_gaps_in_domains(self) -> None:
        source = """
            include "alldifferent.mzn";
            array[1..3] of var {1, 4, 5, 9}: x;
            var bool: large;
            constraint alldifferent(x) /\\ (large <-> x[1] * x[2] > 30) /\\ (large -> x[3] = 1);
            solve maximize 3 * x[1] + 2 * x[2] + 2 * x[3] - x[2] div 4;
        """
        expected = {"x": [9, 1, 5], "large": False, "_objective": 39}
        self.assertEqual(
            ("optimal", expected), run(source + "constraint x[2] != 5 /\\ x[2] != 4;", "--solver", "pbcut")
        )

    def test_flags_are_handed_on(self) -> None:
        source = "var 0..9: x; var 0..9: y; constraint 7 * x + 5 * y <= 41; solve maximize 4 * x + 3 * y;"
        flags = ["-a", "-f", "-s", "-p", 2, "-r", 3, "--conflict", "clausal", "--gap", 0]
        status, values = run(source, "--solver", "pbcut", *flags)
        self.assertEqual(("optimal", 24), (status, values["_objective"]))

    def test_its_nl_back_end(self) -> None:
        configuration = {
            "id": "org.pbcut.nl",
            "name": "pbcut through .nl",
            "version": "1.0",
            "executable": shutil.which("pbcut"),
            "mznlib": "-Glinear",
            "supportsFzn": False,
            "supportsNL": True,
        }
        case = Case([Column(5, 10), Column(2.25, 10, integer=False)], [Row([4, 2], 15), Row([-1, 1], 3)])
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "nl.msc")
            path.write_text(json.dumps(configuration))
            status, values = run(source_of(case), "--solver", path)
        self.assertEqual(("optimal", {"x0": 3, "x1": 1.5, "_objective": 18.375}), (status, values))
