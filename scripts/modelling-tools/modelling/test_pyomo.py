import contextlib
import io
import re
import sys
from typing import Any

import pyomo.environ as pyo  # type: ignore[import-not-found]
from pyomo.common.errors import ApplicationError  # type: ignore[import-not-found]
from pyomo.common.log import LoggingIntercept  # type: ignore[import-not-found]

from modelling.cases import Answer, Case, Shared, market_split

STATUSES = {"maxIterations": "limit"}


class PyomoTest(Shared.ToolTest):
    def solve(self, case: Case, start: list[int] | None = None) -> Answer:
        model: Any = pyo.ConcreteModel()
        model.x = pyo.VarList()
        x = [model.x.add() for _ in case.columns]
        for index, column in enumerate(case.columns):
            x[index].domain = pyo.NonNegativeIntegers if column.integer else pyo.NonNegativeReals
            x[index].setub(column.upper)
            x[index].value = start[index] if start else None
        model.rows = pyo.ConstraintList()
        for row in case.rows:
            total = pyo.sum_product(row.weights, x, index=range(len(x)))
            model.rows.add(total == row.side if row.equation else total <= row.side)
        model.goal = pyo.Objective(
            expr=case.constant + sum(column.cost * variable for column, variable in zip(case.columns, x, strict=True)),
            sense=pyo.maximize if case.maximize else pyo.minimize,
        )
        with LoggingIntercept():
            results = pyo.SolverFactory("pbcut").solve(model, options={"time_limit": case.seconds})
        status = str(results.solver.termination_condition)
        values = [variable.value for variable in x if variable.value is not None]
        return Answer(STATUSES.get(status, status), pyo.value(model.goal) if values else None, values)

    def test_the_manual(self) -> None:
        self.assert_example("Pyomo", "plan.py", sys.executable)

    def test_it_is_available_with_a_version(self) -> None:
        solver = pyo.SolverFactory("pbcut")
        self.assertTrue(solver.available())
        self.assertGreaterEqual(solver.version(), (0, 1, 0, 0))

    def test_duals_and_reduced_costs(self) -> None:
        """The product's own rows must not shift those of the model."""
        model = pyo.ConcreteModel()
        model.x = pyo.Var(range(3), domain=pyo.NonNegativeReals)
        model.b = pyo.Var(range(2), domain=pyo.Binary)
        model.oven = pyo.Constraint(expr=model.x[0] + 2 * model.x[1] + model.x[2] <= 14)
        model.flour = pyo.Constraint(expr=3 * model.x[0] + model.x[1] + model.x[2] <= 17)
        profit = 3 * model.x[0] + 4 * model.x[1] + 1.5 * model.x[2] + model.b[0] * model.b[1]
        model.goal = pyo.Objective(expr=profit, sense=pyo.maximize)
        model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
        model.rc = pyo.Suffix(direction=pyo.Suffix.IMPORT)
        pyo.SolverFactory("pbcut").solve(model)
        self.assertEqual([1.8, 0.4], [model.dual[model.oven], model.dual[model.flour]])
        self.assertEqual([0, 0, -0.7], [model.rc[column] for column in model.x.values()])

    def test_fractions_mean_what_they_say(self) -> None:
        model = pyo.ConcreteModel()
        model.x = pyo.Var(domain=pyo.Integers, bounds=(0, 0.3 / 0.1))
        model.y = pyo.Var(domain=pyo.NonNegativeIntegers)
        model.row = pyo.Constraint(expr=model.y / 3 >= 1e8)
        model.goal = pyo.Objective(expr=model.y - model.x)
        pyo.SolverFactory("pbcut").solve(model)
        self.assertEqual([3, 3e8], [model.x.value, model.y.value])

    def test_a_cutoff_and_priorities(self) -> None:
        hard, _ = market_split(equations=False)
        model = pyo.ConcreteModel()
        model.x = pyo.Var(range(len(hard.columns)), domain=pyo.Binary)
        totals = [pyo.sum_product(row.weights, model.x, index=model.x) for row in hard.rows]
        model.rows = pyo.Constraint(range(len(totals)), rule=lambda _, row: totals[row] <= hard.rows[row].side)
        model.goal = pyo.Objective(expr=sum(totals), sense=pyo.maximize)
        model.priority = pyo.Suffix(direction=pyo.Suffix.EXPORT, datatype=pyo.Suffix.INT)

        def log_of(**options: object) -> str:
            log = io.StringIO()
            with LoggingIntercept(), contextlib.redirect_stdout(log):
                pyo.SolverFactory("pbcut").solve(model, options=options, tee=True, load_solutions=False)
            return log.getvalue()

        self.assertRegex(log_of(cutoff=1e9, absolute_gap=1, stall_limit=9), "Status *: cutoff")
        plain = re.findall("LP iterations.*", log_of(search="tree", node_limit=50))
        model.priority[model.x[0]] = 5
        self.assertNotEqual(plain, re.findall("LP iterations.*", log_of(search="tree", node_limit=50)))

    def test_values_are_a_start(self) -> None:
        case, planted = market_split(equations=True)
        self.assertEqual(planted, self.solve(case, planted).values)

    def test_products_named_expressions_and_ordered_sets(self) -> None:
        """Its columns are in expressions of both kinds, of a row only, of the objective only, and in none."""
        model = pyo.ConcreteModel()
        model.x = pyo.Var(range(4), domain=pyo.Binary)
        model.y = pyo.Var(range(3), bounds=(0, 2.5))
        model.pair = pyo.Expression(expr=3 * model.x[0] * model.x[1] + model.y[0])
        model.row = pyo.Constraint(expr=model.pair + 2 * model.x[1] * (1 - model.x[2]) <= 4.5)
        model.neighbours = pyo.SOSConstraint(var=model.y, sos=2)
        model.goal = pyo.Objective(
            expr=4 * model.pair - (model.x[3] - model.x[0]) ** 2 - model.x[2] + model.y[1] + 2 * model.y[2],
            sense=pyo.maximize,
        )
        results = pyo.SolverFactory("pbcut").solve(model)
        values = [variable.value for variable in (*model.x.values(), *model.y.values())]
        answer = Answer(str(results.solver.termination_condition), pyo.value(model.goal), values)
        self.assert_optimum(answer, 19.5, [1, 1, 1, 1, 1.5, 2.5, 0])

    def test_what_is_not_linear_is_refused_by_name(self) -> None:
        model = pyo.ConcreteModel()
        model.angle = pyo.Var(bounds=(0, 3))
        model.wave = pyo.Constraint(expr=pyo.sin(model.angle) >= 0.5)
        model.goal = pyo.Objective(expr=model.angle)
        log = io.StringIO()
        with LoggingIntercept(), contextlib.redirect_stdout(log), self.assertRaises(ApplicationError):
            pyo.SolverFactory("pbcut").solve(model, symbolic_solver_labels=True, tee=True)
        self.assertIn("row 'wave' uses sin", log.getvalue())
