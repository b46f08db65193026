package org.pbcut.cli.solve;

import java.util.List;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.study.plan.RunLimits;
import org.pbcut.cli.study.plan.Setting;
import org.pbcut.cli.study.run.SolverProcess;
import org.pbcut.model.Settings;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Puts a setting's flags to the solve command's own parser, so that a typing error costs no run. */
public final class SolveFlags {
    private SolveFlags() {}

    public static void check(Setting setting, RunLimits limits) {
        List<String> arguments = SolverProcess.solveArguments("MODEL", 1, limits, setting.flags());
        SolveCommand command = new SolveCommand();
        try {
            new CommandLine(command)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .parseArgs(arguments.toArray(String[]::new));
            Settings settings = command.settings();
            if (command.proofFile != null) {
                throw new UserError("every run would write the same proof file; give --proofs to compare instead");
            }
            if (limits.proves() && (settings.threads() > 1 || settings.solutionCount() > 1)) {
                throw new UserError("--proofs needs one thread and one solution");
            }
            if (limits.proves() && settings.cutoff().isPresent()) {
                throw new UserError("--proofs cannot go with a cutoff");
            }
        } catch (ParameterException | UserError | IllegalArgumentException bad) {
            throw new UserError("setting '" + setting.name() + "': " + bad.getMessage(), bad);
        }
    }
}
