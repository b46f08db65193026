package org.pbcut.cli.tool.cbc;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.error.UserError;
import org.pbcut.frontend.Wording;
import org.pbcut.model.Sense;

/**
 * Cbc's command line: a model, and then commands that are carried out in order. A command needs no dash, ignores letter
 * case and may be cut short.
 */
final class CbcLine {
    /** Each may be cut short as far as its {@code !}. Cbc itself lacks {@code stalllimit} and {@code priorities}. */
    private static final List<String> COMMANDS = List.of(
            "max!imize",
            "min!imize",
            "direction!",
            "sec!onds",
            "timem!ode",
            "ratio!gap",
            "allow!ablegap",
            "cuto!ff",
            "stalllimit!",
            "priorities!",
            "primalt!olerance",
            "thread!s",
            "maxn!odes",
            "randoms!eed",
            "randomc!bcseed",
            "mips!tart",
            "presolve!",
            "cuts!onoff",
            "gomory!cuts",
            "knapsack!cuts",
            "probing!cuts",
            "solv!e",
            "branch!andcut",
            "initials!olve",
            "printi!ngoptions",
            "solu!tion",
            "quit!",
            "exit!");

    private static final List<String> AFTER_SOLVING = List.of("printingoptions", "solution", "quit", "exit");
    /** PuLP 2.3 sends this value with each option that was left out. */
    private static final String UNSET = "None";

    /** Cbc adds this to the number of threads to ask for a repeatable search. */
    private static final int REPEATABLE = 100;
    /** Cbc's default, which cuts nothing off. */
    private static final BigDecimal NO_CUTOFF = new BigDecimal("1e50");

    final Path model;

    @Nullable
    Sense sense;

    @Nullable
    Path start;

    @Nullable
    Path solution;

    boolean relaxed;
    boolean printsRows;

    private final Deque<String> words;
    private final Consumer<String> warnings;
    private final Map<String, String> flags = new LinkedHashMap<>();
    private final List<String> disabled = new ArrayList<>();
    private boolean solved;
    private String current = "";

    CbcLine(List<String> arguments, Consumer<String> warnings) {
        if (arguments.isEmpty() || arguments.get(0).startsWith("-")) {
            throw new UserError("pbcut-cbc takes a model first, as in: pbcut-cbc plan.mps -solve -solution plan.sol");
        }
        words = new ArrayDeque<>(arguments);
        this.warnings = warnings;
        model = Path.of(words.remove());
        while (!words.isEmpty()) {
            current = words.remove();
            int equals = current.indexOf('=');
            if (equals > 0) {
                words.push(current.substring(equals + 1));
                current = current.substring(0, equals);
            }
            String command = commandOf(current);
            if (UNSET.equals(words.peek())) {
                words.remove();
            } else if (command.isEmpty()) {
                skip("is not offered by pbcut");
            } else if (solved && !AFTER_SOLVING.contains(command)) {
                skip("comes after the solve");
            } else {
                take(command);
            }
        }
    }

    List<String> flags() {
        List<String> all = new ArrayList<>();
        flags.forEach((flag, value) -> all.add(flag + "=" + value));
        disabled.forEach(technique -> all.add("--disable=" + technique));
        return all;
    }

    /** Returns the full name, or the empty string for an unknown word. */
    private static String commandOf(String word) {
        String name = word.replaceFirst("^--?", "").toLowerCase(Locale.ROOT);
        for (String command : COMMANDS) {
            String full = command.replace("!", "");
            if (name.length() >= command.indexOf('!') && full.startsWith(name)) {
                return full;
            }
        }
        return "";
    }

    /** The next word is taken for a value unless it looks like a command, so that {@code -foo max} cannot maximise. */
    private void skip(String reason) {
        String next = words.peek();
        boolean hasValue = next != null
                && !next.matches("--?[A-Za-z].*")
                && (current.startsWith("-") || commandOf(next).isEmpty());
        ignore(hasValue ? current + " " + words.remove() : current, reason);
    }

    private void ignore(String option, String reason) {
        warnings.accept(Wording.quote(option) + " " + reason + ", and is ignored");
    }

    private void take(String command) {
        switch (command) {
            case "maximize" -> sense = Sense.MAXIMIZE;
            case "minimize" -> sense = Sense.MINIMIZE;
            case "direction" -> sense = direction();
            case "seconds" -> limit("--time-limit");
            case "maxnodes" -> limit("--node-limit");
            case "ratiogap" -> flags.put("--gap", number().toString());
            case "primaltolerance" -> flags.put("--tolerance", number().toString());
            case "allowablegap" ->
                flags.put("--absolute-gap", number().max(BigDecimal.ZERO).toString());
            case "cutoff" -> cutoff();
            case "stalllimit" -> limit("--stall-limit");
            case "priorities" -> flags.put("--priorities", value());
            case "threads" -> flags.put("--threads", Integer.toString(Math.max(1, number().intValue() % REPEATABLE)));
            case "randomseed", "randomcbcseed" -> flags.put("--seed", value());
            case "mipstart" -> start = Path.of(value());
            case "solution" -> solution = Path.of(value());
            case "presolve" -> toggle("presolve");
            case "cutsonoff" -> toggle("cuts");
            case "gomorycuts" -> toggle("gomory-cuts");
            case "probingcuts" -> toggle("probing");
            case "knapsackcuts" -> acceptOnly("on");
            case "timemode" -> acceptOnly("elapsed");
            case "printingoptions" ->
                printsRows = acceptOnly("normal", "rows", "all").matches("rows|all");
            case "solve", "branchandcut" -> solved = true;
            case "initialsolve" -> relaxed = !followedBySolve();
            default -> words.clear();
        }
    }

    /** Cbc's users solve the relaxation first and then the model. Only the last of those gives the answer. */
    private boolean followedBySolve() {
        boolean followed = words.stream().anyMatch(word -> commandOf(word).matches("solve|branchandcut"));
        solved = !followed;
        return followed;
    }

    private String value() {
        if (words.isEmpty()) {
            throw new UserError(Wording.quote(current) + " needs a value after it");
        }
        return words.remove();
    }

    private BigDecimal number() {
        String value = value();
        try {
            return BigDecimal.valueOf(Math.min(Double.MAX_VALUE, Double.parseDouble(value.replace("inf", "Infinity"))));
        } catch (NumberFormatException e) {
            throw new UserError(Wording.quote(current) + " needs a number, but has " + Wording.quote(value), e);
        }
    }

    /** A negative limit is none. */
    private void limit(String flag) {
        BigDecimal limit = number().min(BigDecimal.valueOf(Long.MAX_VALUE));
        if (limit.signum() < 0) {
            flags.remove(flag);
        } else {
            flags.put(flag, limit.stripTrailingZeros().toPlainString());
        }
    }

    private void cutoff() {
        BigDecimal cutoff = number();
        if (cutoff.compareTo(NO_CUTOFF) >= 0) {
            flags.remove("--cutoff");
        } else {
            flags.put("--cutoff", cutoff.toString());
        }
    }

    private Sense direction() {
        String value = value();
        return switch (commandOf(value)) {
            case "maximize" -> Sense.MAXIMIZE;
            case "minimize" -> Sense.MINIMIZE;
            default -> throw new UserError("the direction is max or min, not " + Wording.quote(value));
        };
    }

    private void toggle(String technique) {
        disabled.remove(technique);
        if (acceptOnly("on", "off").equals("off")) {
            disabled.add(technique);
        }
    }

    private String acceptOnly(String... offered) {
        String value = value().toLowerCase(Locale.ROOT);
        if (!List.of(offered).contains(value)) {
            ignore(current + " " + value, "is not offered by pbcut");
        }
        return value;
    }
}
