package org.pbcut.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.pbcut.cli.check.CheckCommand;
import org.pbcut.cli.compare.CompareCommand;
import org.pbcut.cli.convert.ConvertCommand;
import org.pbcut.cli.driver.ToolCommand;
import org.pbcut.cli.error.ExitCode;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.explain.ExplainCommand;
import org.pbcut.cli.output.Version;
import org.pbcut.cli.solve.PlainSolveLine;
import org.pbcut.cli.solve.SolveCommand;
import org.pbcut.frontend.FailedAudit;
import org.pbcut.frontend.InputModel;
import org.pbcut.frontend.Wording;
import org.pbcut.model.UnsupportedModelException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point: picks the command and turns failures into exit codes. */
@Command(
        name = "pbcut",
        description = "Solves linear programs with binary, integer and continuous variables.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        scope = ScopeType.INHERIT)
public final class Main {
    static final List<String> COMMANDS = List.of("solve", "compare", "check", "convert", "explain");

    private static final int UNDECODED = 0xfffd;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                arguments));
    }

    /** Runs one command line and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            requireDecoded(arguments);
            SolveCommand plain = PlainSolveLine.read(arguments);
            if (plain == null && ToolCommand.accepts(arguments)) {
                return new ToolCommand(out, err).run(arguments);
            }
            return plain == null ? parseAndRun(out, err, arguments) : plain.run(out, err);
        } catch (IOException | RuntimeException | Error failure) {
            return report(failure, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** The JVM decodes its arguments by the locale, and marks the bytes that this has no character for. */
    private static void requireDecoded(String... arguments) {
        for (String argument : arguments) {
            if (argument.indexOf(UNDECODED) >= 0) {
                throw new UserError("the locale has no characters for some bytes of " + Wording.quote(argument)
                        + "; set LC_ALL to a locale of the name's encoding, such as C.UTF-8, or rename the file");
            }
        }
    }

    private static int parseAndRun(PrintWriter out, PrintWriter err, String... arguments) {
        // Reflecting on a command costs start-up time, so only the named one is loaded.
        boolean named = arguments.length > 0 && COMMANDS.contains(arguments[0]);
        if (!named && lacksCommand(List.of(arguments))) {
            err.println("pbcut: a command comes first; to solve the model, run: pbcut solve "
                    + Wording.printable(String.join(" ", arguments)));
            return ExitCode.BAD_INPUT;
        }
        return commandLine(named ? List.of(arguments[0]) : COMMANDS)
                .setOut(out)
                .setErr(err)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
                .execute(arguments);
    }

    /** Returns whether the arguments name a model, and neither a command nor something that may be a mistyped one. */
    private static boolean lacksCommand(List<String> arguments) {
        return arguments.stream().noneMatch(COMMANDS::contains)
                && arguments.stream().anyMatch(Main::isModel)
                && (arguments.get(0).startsWith("-") || isModel(arguments.get(0)));
    }

    private static boolean isModel(String argument) {
        return InputModel.isModelName(argument) || new File(argument).isFile();
    }

    static CommandLine commandLine(List<String> commands) {
        CommandLine commandLine = new CommandLine(new Main());
        for (String name : commands) {
            commandLine.addSubcommand(name, command(name));
        }
        return commandLine.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    private static Object command(String name) {
        return switch (name) {
            case "check" -> new CheckCommand();
            case "compare" -> new CompareCommand();
            case "convert" -> new ConvertCommand();
            case "explain" -> new ExplainCommand();
            case "solve" -> new SolveCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof UserError || failure instanceof UnsupportedModelException) {
            err.println("pbcut: " + failure.getMessage());
            return ExitCode.BAD_INPUT;
        }
        if (failure instanceof FailedAudit) {
            err.println(
                    "pbcut: --check-against found a fault: " + Wording.printable(String.valueOf(failure.getMessage())));
            return ExitCode.FAULT;
        }
        if (failure instanceof OutOfMemoryError) {
            err.println("pbcut: the model does not fit in the Java heap; raise it with PBCUT_JAVA_OPTS=-Xmx8g");
            return ExitCode.BAD_INPUT;
        }
        err.println("pbcut: internal error; please report it with the model and the command line");
        failure.printStackTrace(err);
        return ExitCode.FAULT;
    }
}
