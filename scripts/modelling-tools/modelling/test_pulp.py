import sys
import tempfile

import pulp  # type: ignore[import-not-found]

from modelling.cases import Answer, Case, Column, Row, Shared, market_split

STATUSES = {"TimeLimit": "limit"}


class PulpTest(Shared.ToolTest):
    def solve(self, case: Case, start: list[int] | None = None, **options: object) -> Answer:
        problem = pulp.LpProblem("case", pulp.LpMaximize if case.maximize else pulp.LpMinimize)
        x = [
            problem.add_variable(f"x{index}", 0, column.upper, pulp.LpInteger if column.integer else pulp.LpContinuous)
            for index, column in enumerate(case.columns)
        ]
        problem += pulp.lpDot([column.cost for column in case.columns], x) + case.constant
        for row in case.rows:
            total = pulp.lpDot(row.weights, x)
            problem += total == row.side if row.equation else total <= row.side
        for variable, value in zip(x, start or [], strict=False):
            variable.setInitialValue(value)
        solver = pulp.COIN_CMD(path="pbcut-cbc", msg=False, timeLimit=case.seconds, warmStart=bool(start), **options)
        stats = problem.solve(solver)
        values = [variable.value() for variable in x if variable.value() is not None]
        self.assertEqual(bool(values) and stats.status.name != "Unbounded", stats.has_solution)
        return Answer(STATUSES.get(stats.status.name, stats.status.name.lower()), stats.objective, values)

    def test_the_manual(self) -> None:
        self.assert_example("PuLP", "plan.py", sys.executable)

    def test_duals_have_the_signs_of_the_objective_that_pulp_sends(self) -> None:
        # In an MPS file, PuLP 4 negates a maximised objective. It does not turn the duals back.
        for sense, sign, use_mps, dual_sign in (
            (pulp.LpMaximize, 1, False, 1),
            (pulp.LpMaximize, 1, True, -1),
            (pulp.LpMinimize, -1, True, -1),
        ):
            problem = pulp.LpProblem("bakery", sense)
            bread, cake, bun = (problem.add_variable(name, 0) for name in ("bread", "cake", "bun"))
            problem += sign * (3 * bread + 4 * cake + 1.5 * bun)
            problem += bread + 2 * cake + bun <= 14, "oven"
            problem += 3 * bread + cake + bun <= 17, "flour"
            problem.solve(pulp.COIN_CMD(path="pbcut-cbc", msg=False), use_mps=use_mps)
            self.assertEqual([dual_sign * 1.8, dual_sign * 0.4], [row.pi for row in problem.constraints()])
            self.assertEqual([0, 0, dual_sign * -0.7], [column.dj for column in (bread, cake, bun)])

    def test_fractions_mean_what_they_say(self) -> None:
        problem = pulp.LpProblem("hours", pulp.LpMaximize)
        x, minutes = (problem.add_variable(name, 0, None, pulp.LpInteger) for name in ("x", "minutes"))
        problem += x + minutes
        problem += x / 6 <= 1000
        problem += minutes / 60 == 100
        problem.solve(pulp.COIN_CMD(path="pbcut-cbc", msg=False))
        self.assertEqual([6000, 6000], [x.value(), minutes.value()])

    def test_a_warm_start(self) -> None:
        case, planted = market_split(equations=True)
        self.assertEqual(planted, self.solve(case, planted).values)

    def test_gaps_and_nodes_are_limits(self) -> None:
        hard, _ = market_split(equations=False)
        case = Case(hard.columns, hard.rows)
        bound = sum(row.side for row in case.rows)
        for options in ({"gapRel": 0.02, "threads": 2}, {"gapAbs": 0.02 * bound}):
            answer = self.solve(case, None, **options)
            self.assertEqual("gaplimit", answer.status)
            self.assertGreaterEqual(answer.objective or 0, 0.98 * bound)
        self.assertEqual("nodelimit", self.solve(case, maxNodes=20).status)

    def test_a_cutoff_a_stall_limit_and_priorities(self) -> None:
        case = Case([Column(10, 1), Column(7, 1), Column(4, 1)], [Row([5, 4, 3], 8)])
        self.assertEqual("optimal", self.solve(case, options=["cutoff -14"]).status)
        self.assertEqual("infeasible", self.solve(case, options=["cutoff -15"]).status)
        hard, _ = market_split(equations=False)
        self.assertEqual("limit", self.solve(Case(hard.columns, hard.rows), options=["stallLimit 0"]).status)
        problem = pulp.LpProblem("trucks", pulp.LpMaximize)
        trucks = problem.add_variable("trucks", 0, None, pulp.LpInteger)
        problem += 1 * trucks
        problem += 2 * trucks <= 7
        with tempfile.NamedTemporaryFile("w", suffix=".ord") as file:
            print("trucks 1", file=file, flush=True)
            solver = pulp.COIN_CMD(path="pbcut-cbc", msg=False, options=[f"priorities {file.name}"])
            self.assertEqual(3, problem.solve(solver, use_mps=False).objective)
