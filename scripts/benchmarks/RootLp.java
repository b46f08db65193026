import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.pbcut.io.ModelFiles;
import org.pbcut.lp.LpEngine;
import org.pbcut.lp.LpEngines;
import org.pbcut.lp.LpStatus;
import org.pbcut.model.Constraint;
import org.pbcut.model.Expression;
import org.pbcut.model.Model;
import org.pbcut.model.Variable;

/** For benchmark-root-lp: solves a minimisation's plain LP relaxation some times, each from the slack basis. */
public final class RootLp {
    public static void main(String[] arguments) throws IOException {
        Model model = ModelFiles.read(Path.of(arguments[0]), warning -> {});
        for (int run = Integer.parseInt(arguments[1]); run > 0; run--) {
            long start = System.nanoTime();
            LpEngine engine = load(model, costs -> LpEngines.dual(costs, Long.MAX_VALUE));
            LpStatus status = engine.solve(Long.MAX_VALUE, Double.POSITIVE_INFINITY, () -> false);
            double value = engine.objective() + model.objectiveConstant().doubleValue();
            System.out.println(status + " " + value + " " + engine.iterations() + " " + (System.nanoTime() - start) / 1e9);
        }
    }

    private static LpEngine load(Model model, Function<double[], LpEngine> engines) {
        double[] costs = new double[model.variables().size()];
        for (int term = 0; term < model.objective().size(); term++) {
            costs[model.objective().variable(term).index()] = model.objective().coefficient(term).doubleValue();
        }
        LpEngine engine = engines.apply(costs);
        for (Variable variable : model.variables()) {
            model.fixedValue(variable)
                    .ifPresent(value -> engine.setBounds(variable.index(), value.doubleValue(), value.doubleValue()));
        }
        int[] columns = new int[costs.length];
        double[] values = new double[costs.length];
        for (Constraint row : model.constraints()) {
            Expression terms = row.expression();
            for (int term = 0; term < terms.size(); term++) {
                columns[term] = terms.variable(term).index();
                values[term] = terms.coefficient(term).doubleValue();
            }
            double lower = row.lower().map(Number::doubleValue).orElse(Double.NEGATIVE_INFINITY);
            double upper = row.upper().map(Number::doubleValue).orElse(Double.POSITIVE_INFINITY);
            engine.addRow(columns, values, terms.size(), lower, upper);
        }
        return engine;
    }
}
