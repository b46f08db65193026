package org.pbcut.cli.tool;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.pbcut.frontend.ToolModel;
import org.pbcut.model.Result;
import org.pbcut.model.Settings;
import org.pbcut.model.Solution;

/** One call by a modelling tool. It only translates: the tool's words into a model and flags, and the result back. */
public interface ToolCall {

    /** Returns the tool's options as flags of {@code pbcut solve}. */
    List<String> flags();

    Path modelFile();

    ToolModel read(BigDecimal tolerance, Consumer<String> warnings) throws IOException;

    /** Returns whether the usual log is wanted on standard output. */
    default boolean showsLog() {
        return true;
    }

    /** Returns whether the answer has room for duals. */
    default boolean takesDuals() {
        return true;
    }

    /** Hears of each better solution. */
    default void incumbent(Solution solution) {}

    /** Once the model is read: returns the flags' settings, with what could not be told without it. */
    default Settings adapt(Settings settings) {
        return settings;
    }

    /** Hands the result of the task to the tool. */
    void answer(Result result);
}
