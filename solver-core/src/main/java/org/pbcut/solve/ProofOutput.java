package org.pbcut.solve;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.pbcut.encoding.Encoding;
import org.pbcut.encoding.ProofInput;
import org.pbcut.io.atomic.AtomicFiles;
import org.pbcut.io.opb.OpbNaming;
import org.pbcut.io.opb.StrictOpb;
import org.pbcut.io.text.Packer;
import org.pbcut.io.text.Source;
import org.pbcut.model.Constraint;
import org.pbcut.model.Model;
import org.pbcut.model.Sense;
import org.pbcut.model.Solution;
import org.pbcut.model.Status;
import org.pbcut.model.Technique;
import org.pbcut.model.UnsupportedModelException;
import org.pbcut.model.Variable;
import org.pbcut.model.VariableType;
import org.pbcut.proof.InputObjective;
import org.pbcut.proof.Proof;
import org.pbcut.proof.Scope;
import org.pbcut.row.Effort;
import org.pbcut.row.Problem;

/** The files of a solve's proof: the proof itself and, unless the model's own file will do, the OPB that it speaks of. */
final class ProofOutput implements AutoCloseable {
    /** The techniques whose steps have no short derivation. */
    static final Set<Technique> UNPROVEN = Collections.unmodifiableSet(EnumSet.of(
            Technique.SYMMETRY,
            Technique.REMAINDERS,
            Technique.DYNAMIC_PROGRAMMING,
            Technique.LIFTED_COVERS,
            Technique.LATE_DUAL_REDUCTIONS));

    private final ProofRequest request;
    private final SolveControl control;
    private final Model model;
    private final Encoding encoding;
    private final ProofStream file;
    private @Nullable OutputStream packed;
    private @Nullable Proof proof;
    private @Nullable Path inputFile;

    ProofOutput(ProofRequest request, SolveControl control, Encoding encoding) {
        this.request = request;
        this.control = control;
        this.encoding = encoding;
        model = control.request.model();
        try {
            requireOtherThanModel(request.file());
            file = new ProofStream(request.file());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void requireOtherThanModel(Path target) throws IOException {
        Path source = request.modelFile();
        if (source != null && Files.exists(source) && Files.exists(target) && Files.isSameFile(source, target)) {
            throw new IOException("the proof would overwrite the model's file " + source + "; give it another name");
        }
    }

    /** Throws unless a proof can be written of what is asked. */
    static void requireProvable(Request request) {
        for (Variable variable : request.model().variables()) {
            if (variable.type() != VariableType.BINARY
                    && request.model().fixedValue(variable).isEmpty()) {
                throw new UnsupportedModelException("a proof is over 0-1 variables only, but '" + variable + "' is "
                        + (variable.type() == VariableType.INTEGER ? "a general integer" : "continuous"));
            }
        }
        if (request.lazyConstraints() != null) {
            throw new UnsupportedModelException(
                    "a proof cannot use lazy constraints, as the checker's input lacks them");
        }
        if (request.settings().cutoff().isPresent()) {
            throw new UnsupportedModelException("a proof cannot use a cutoff, as the checker's input lacks it");
        }
        if (request.settings().comparesReductions()) {
            throw new UnsupportedModelException(
                    "a proof has no room for the analyses of other settings; trace without them");
        }
        if (request.settings().threads() > 1) {
            throw new UnsupportedModelException("a proof is written by one thread, but "
                    + request.settings().threads() + " are asked for");
        }
        if (request.settings().solutionCount() > 1) {
            throw new UnsupportedModelException("a proof speaks of the best solution only, but the "
                    + request.settings().solutionCount() + " best are asked for");
        }
    }

    /** Starts the proof, and returns the problem with its rows as the proof's input. No limit cuts this short. */
    Problem start() {
        StringJoiner names = new StringJoiner(", ", "Off, for want of a short proof: ", "");
        for (Technique technique : UNPROVEN) {
            names.add(technique.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        }
        control.report(names.toString());
        try {
            StrictOpb own = scanModelFile();
            InputObjective objective = own == null ? null : objectiveOf(own);
            return own == null || objective == null ? startBeside() : startOnModelFile(own, objective);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Null unless a checker reads the model's file, and finds the model's rows in it. */
    private @Nullable StrictOpb scanModelFile() throws IOException {
        Path path = request.modelFile();
        if (path == null || !Files.isRegularFile(path)) {
            return null;
        }
        int sides = 0;
        for (Constraint constraint : model.constraints()) {
            sides += (constraint.lower().isPresent() ? 1 : 0)
                    + (constraint.upper().isPresent() ? 1 : 0);
        }
        for (Variable variable : model.variables()) {
            if (model.fixedValue(variable).isPresent() || OpbNaming.numberOf(variable.name()) < 0) {
                return null;
            }
        }
        try (Source source = Source.of(path)) {
            StrictOpb found = StrictOpb.scan(source);
            return found != null && found.rows() == sides ? found : null;
        } catch (InterruptedIOException interrupted) {
            return null;
        }
    }

    private @Nullable InputObjective objectiveOf(StrictOpb file) {
        Map<String, BigInteger> byName = Objects.requireNonNullElse(file.costs(), Map.of());
        List<BigInteger> inFile = new ArrayList<>();
        for (Variable variable : model.variables()) {
            inFile.add(byName.getOrDefault(variable.name(), BigInteger.ZERO));
        }
        return InputObjective.of(costs(), inFile, file.constant());
    }

    private List<BigInteger> costs() {
        List<BigInteger> costs = new ArrayList<>();
        for (int variable = 0; variable < model.variables().size(); variable++) {
            costs.add(encoding.objective().cost(variable));
        }
        return costs;
    }

    private Problem startOnModelFile(StrictOpb own, InputObjective objective) throws IOException {
        List<String> names = new ArrayList<>();
        for (Variable variable : model.variables()) {
            names.add(variable.name());
        }
        inputFile = request.modelFile();
        control.report("The proof speaks of " + inputFile);
        return encoding.toProblem(
                Effort.unlimited(), open(new Proof.Input(names, own.rows(), objective, own.costs() != null)));
    }

    private Problem startBeside() throws IOException {
        ProofInput input = new ProofInput(model, encoding, encoding.toProblem(Effort.unlimited()));
        String name = request.file().getFileName().toString().replaceFirst("(?i)\\.(gz|bz2|xz)$", "");
        Path beside = request.file().resolveSibling(name + ".opb");
        if (beside.toAbsolutePath().startsWith("/dev") && !Files.isRegularFile(request.file())) {
            throw new IOException("the model in integers has to go beside the proof, so name a file in a folder");
        }
        requireOtherThanModel(beside);
        try {
            AtomicFiles.write(beside, input::write);
        } catch (IOException failure) {
            file.giveUp(failure);
        }
        inputFile = beside;
        control.report("The proof speaks of " + beside + ", the model in integers; " + input.describeObjective());
        InputObjective objective = Objects.requireNonNull(InputObjective.of(costs(), costs(), input.constant()));
        return input.asInputOf(
                open(new Proof.Input(input.names(), input.rowCount(), objective, input.statesObjective())));
    }

    private Scope open(Proof.Input input) throws IOException {
        packed = Packer.packing(file, request.file().toString());
        proof = new Proof(packed, input, request.audited());
        return proof.scope();
    }

    /**
     * Ends the proof with the best solution and bound, and returns the file that it speaks of. Unless the solve was
     * interrupted, the proof shows the bound that the search reported, or a better one that it had yet to report.
     */
    Path end(Incumbents incumbents) {
        Solution best =
                incumbents.solutions().isEmpty() ? null : incumbents.solutions().get(0);
        BigDecimal claimed = incumbents.bound();
        Proof written = Objects.requireNonNull(proof);
        boolean[] point = best == null ? null : new boolean[model.variables().size()];
        for (int variable = 0; best != null && point != null && variable < point.length; variable++) {
            point[variable] = best.isOne(model.variables().get(variable));
        }
        boolean hurried = control.stop.reason() == Status.INTERRUPTED;
        BigInteger lower = written.conclude(point, hurried);
        try {
            Objects.requireNonNull(packed).close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        BigDecimal shown = lower == null ? null : encoding.toModelValue(lower);
        int direction = model.sense() == Sense.MAXIMIZE ? -1 : 1;
        if (shown != null && (claimed == null || shown.compareTo(claimed) * direction < 0)) {
            if (!hurried) {
                throw new IllegalStateException("the proof shows the bound " + shown + ", but not " + claimed);
            }
            control.report("To end at once, the proof shows only the bound " + shown.toPlainString());
        }
        if (lower == null) {
            incumbents.exhaust();
        } else {
            incumbents.raiseBound(lower);
        }
        control.monitor.finished().count("proof.steps", written.steps());
        control.monitor.finished().count("proof.bytes", written.bytes());
        return Objects.requireNonNull(inputFile);
    }

    /** Returns what kept the proof from being written, once it has {@linkplain #end ended}. */
    @Nullable
    IOException failure() {
        return file.failure();
    }

    @Override
    public void close() {
        file.close();
    }
}
