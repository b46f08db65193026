package org.pbcut.io;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.pbcut.io.format.ModelReader;
import org.pbcut.io.format.ModelWriter;
import org.pbcut.io.text.Decimals;
import org.pbcut.io.text.FormatException;
import org.pbcut.io.text.Source;
import org.pbcut.model.Model;
import org.pbcut.model.Settings;

/**
 * Reads and writes models in MPS, CPLEX LP and OPB format, plain or compressed, and reads lp_solve's LP, AMPL's .nl,
 * WBO, WCNF and DIMACS CNF. The format is told by the file's name and, when reading, by its content if the name does
 * not say. Files in bzip2 and xz need the optional libraries commons-compress and xz.
 *
 * <p>Bad content is a {@link ModelFormatException}. If the thread is interrupted, reading ends promptly with an {@link
 * java.io.InterruptedIOException} and the interrupt status stays set.
 */
public final class ModelFiles {
    private ModelFiles() {}

    /** Reads a model and drops the warnings. */
    public static Model read(Path file) throws IOException {
        return read(file, warning -> {});
    }

    /** Reads a model. Each form that solvers disagree about gives one warning, which says how it was read. */
    public static Model read(Path file, Consumer<String> warnings) throws IOException {
        return read(file, Decimals.DEFAULT_TOLERANCE, warnings);
    }

    /**
     * Reads a model that is to be solved at this tolerance. That matters only where rows with fractions are what makes
     * the model 0-1; see {@link Model#requireTolerance}.
     */
    public static Model read(Path file, BigDecimal tolerance, Consumer<String> warnings) throws IOException {
        try (Source source = Source.of(file)) {
            return ModelReader.read(source, checked(tolerance), warnings);
        } catch (FormatException e) {
            throw new ModelFormatException(e);
        }
    }

    /** Like {@link #read(Path, BigDecimal, Consumer)}. */
    public static Model read(Path file, double tolerance, Consumer<String> warnings) throws IOException {
        return read(file, decimal(tolerance), warnings);
    }

    /** Reads a model to the end of a stream, which is left open. The name serves as a file's name would. */
    public static Model read(InputStream stream, String sourceName, Consumer<String> warnings) throws IOException {
        return read(stream, sourceName, Decimals.DEFAULT_TOLERANCE, warnings);
    }

    /** Reads a model from a stream, to be solved at this tolerance. */
    public static Model read(InputStream stream, String sourceName, BigDecimal tolerance, Consumer<String> warnings)
            throws IOException {
        try (Source source = Source.of(stream, sourceName)) {
            return ModelReader.read(source, checked(tolerance), warnings);
        } catch (FormatException e) {
            throw new ModelFormatException(e);
        }
    }

    /** Like {@link #read(InputStream, String, BigDecimal, Consumer)}. */
    public static Model read(InputStream stream, String sourceName, double tolerance, Consumer<String> warnings)
            throws IOException {
        return read(stream, sourceName, decimal(tolerance), warnings);
    }

    private static BigDecimal decimal(double tolerance) {
        return Settings.builder().tolerance(tolerance).build().tolerance();
    }

    private static BigDecimal checked(BigDecimal tolerance) {
        return Settings.builder().tolerance(tolerance).build().tolerance();
    }

    /** Writes a model and drops the notes. */
    public static void write(Path file, Model model) throws IOException {
        write(file, model, note -> {});
    }

    /**
     * Writes a model atomically, with the same solutions and objective values at the default tolerance. The notes say
     * which names were mapped and what was rewritten to fit the format.
     *
     * @param file ends in {@code .mps}, {@code .lp} or {@code .opb}, and then perhaps {@code .gz}, {@code .bz2} or
     *     {@code .xz}
     * @throws ModelFormatException if the name gives no format, or the format would lose part of the model
     */
    public static void write(Path file, Model model, Consumer<String> notes) throws IOException {
        try {
            ModelWriter.write(file, model, Decimals.DEFAULT_TOLERANCE).forEach(notes);
        } catch (FormatException e) {
            throw new ModelFormatException(e);
        }
    }
}
