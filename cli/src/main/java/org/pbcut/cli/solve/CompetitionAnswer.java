package org.pbcut.cli.solve;

import java.io.PrintWriter;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.error.ExitCode;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.tool.AssumptionNotice;
import org.pbcut.frontend.InputModel;
import org.pbcut.frontend.Inputs;
import org.pbcut.frontend.Wording;
import org.pbcut.model.Result;
import org.pbcut.model.Solution;
import org.pbcut.model.Status;
import org.pbcut.model.Variable;
import org.pbcut.model.VariableType;

/**
 * The {@code o}, {@code s} and {@code v} lines of a competition: the SAT Competition's for CNF, the MaxSAT Evaluation's
 * for WCNF, and the pseudo-Boolean competition's for all else.
 */
final class CompetitionAnswer {
    static final String UNSUPPORTED = "s UNSUPPORTED";

    private static final int LINE_LENGTH = 100;
    private static final int SATISFIABLE_CODE = 10;
    private static final int UNSATISFIABLE_CODE = 20;
    private static final int OPTIMUM_CODE = 30;

    private final PrintWriter out;
    private final StringBuilder valueLine = new StringBuilder("v");

    CompetitionAnswer(PrintWriter out) {
        this.out = out;
    }

    void writeIncumbent(Solution solution, InputModel file) {
        if (file.statesObjective()) {
            out.println("o " + Wording.plain(solution.objective()));
        }
    }

    /** Answers a file that was refused: one that is sound, but not of our kind, is unsupported. */
    void writeRefusal(UserError refusal) {
        boolean unsupported = Inputs.isUnsupported(refusal.getCause());
        out.println(unsupported ? UNSUPPORTED : "s UNKNOWN");
    }

    /** The file is null if it was not read to its end. */
    void writeResult(Result result, @Nullable InputModel file) {
        AssumptionNotice.note(result).ifPresent(note -> out.println("c " + note));
        Solution solution = result.solution().orElse(null);
        if (solution == null || file == null) {
            out.println(result.status() == Status.INFEASIBLE ? "s UNSATISFIABLE" : "s UNKNOWN");
            return;
        }
        boolean optimum = isOptimum(result, file);
        out.println(
                result.status() == Status.UNBOUNDED ? "s UNBOUNDED" : optimum ? "s OPTIMUM FOUND" : "s SATISFIABLE");
        if (file.dimacs() && file.statesObjective()) {
            writeBits(solution, file.numberedVariables());
        } else {
            writeLiterals(solution, file);
        }
    }

    /** Returns the exit code that the SAT Competition and the MaxSAT Evaluation want with the {@code s} line. */
    static int exitCode(Result result, @Nullable InputModel file) {
        if (result.solution().isEmpty() || file == null) {
            return result.status() == Status.INFEASIBLE ? UNSATISFIABLE_CODE : ExitCode.DONE;
        }
        return isOptimum(result, file) ? OPTIMUM_CODE : SATISFIABLE_CODE;
    }

    private static boolean isOptimum(Result result, InputModel file) {
        return result.status() == Status.OPTIMAL && file.statesObjective();
    }

    /** One 0 or 1 for each variable, on one line of any length. */
    private void writeBits(Solution solution, int count) {
        out.print("v ");
        int written = 0;
        for (Variable variable : solution.model().variables()) {
            if (!variable.isHelper()) {
                for (int number = InputModel.numberOf(variable); ++written < number; ) {
                    out.print('0');
                }
                out.print(solution.isOne(variable) ? '1' : '0');
            }
        }
        out.println("0".repeat(Math.max(0, count - written)));
    }

    private void writeLiterals(Solution solution, InputModel file) {
        int written = 0;
        for (Variable variable : solution.model().variables()) {
            if (!variable.isHelper()) {
                int number = InputModel.numberOf(variable);
                writeUnused(written + 1, Math.min(number - 1, file.numberedVariables()), file);
                written = Math.max(written, number);
                writeWord(word(
                        variable,
                        solution,
                        file.dimacs() ? Integer.toString(number) : Wording.printable(variable.name())));
            }
        }
        writeUnused(written + 1, file.numberedVariables(), file);
        out.println(file.dimacs() ? valueLine + " 0" : valueLine);
    }

    /** No competition has other values than 0 and 1, so those are given as {@code name=value}. */
    private static String word(Variable variable, Solution solution, String name) {
        BigDecimal value = solution.value(variable);
        if (variable.type() != VariableType.BINARY || (value.signum() != 0 && !solution.isOne(variable))) {
            return name + "=" + Wording.plain(value);
        }
        return value.signum() == 0 ? "-" + name : name;
    }

    /** The rules ask for a value for every variable, also for one that no statement has. */
    private void writeUnused(int first, int last, InputModel file) {
        for (int number = first; number <= last; number++) {
            writeWord((file.dimacs() ? "-" : "-x") + number);
        }
    }

    private void writeWord(String word) {
        if (valueLine.length() > LINE_LENGTH) {
            out.println(valueLine);
            valueLine.setLength(1);
        }
        valueLine.append(' ').append(word);
    }
}
