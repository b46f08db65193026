package org.pbcut.cli.solve;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.function.Consumer;
import org.pbcut.cli.output.Text;
import org.pbcut.cli.tool.AssumptionNotice;
import org.pbcut.frontend.Wording;
import org.pbcut.model.Result;
import org.pbcut.model.Status;

/** The one line of {@code --quiet}: the status and the objective. Scripts read it, so all else is a warning. */
final class QuietAnswer {
    private QuietAnswer() {}

    static void write(PrintWriter out, Result result, Consumer<String> warnings) {
        AssumptionNotice.note(result).ifPresent(warnings);
        BigDecimal objective =
                result.status() == Status.UNBOUNDED ? null : result.objective().orElse(null);
        out.println(Text.of(result.status()) + (objective == null ? "" : " " + Wording.plain(objective)));
    }
}
