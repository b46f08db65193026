package org.pbcut.solve;

import java.util.List;
import java.util.Objects;
import org.pbcut.model.Constraint;
import org.pbcut.model.LazyConstraints;
import org.pbcut.model.Progress;
import org.pbcut.model.Solution;
import org.pbcut.model.SolveListener;
import org.pbcut.row.Stopped;

/** The user's listener and lazy constraints. Once either has thrown, the solve is ending and neither is called again. */
final class Callbacks implements SolveListener, LazyConstraints {
    private final Request request;
    private volatile boolean failed;

    private Callbacks(Request request) {
        this.request = request;
    }

    /** The same request with its callbacks guarded. They are called one at a time. */
    static Request guard(Request request) {
        Callbacks guarded = new Callbacks(request);
        return new Request(
                request.model(),
                request.settings(),
                guarded,
                request.start(),
                request.lazyConstraints() == null ? null : guarded,
                request.witness(),
                request.cancelled(),
                request.engines(),
                request.proof(),
                request.traceLines() == null ? null : guarded::trace,
                request.repairsStart(),
                request.priorities());
    }

    // In each of these the flag is up during the call, and stays up if that throws.

    @Override
    public void message(String text) {
        if (!failed) {
            failed = true;
            request.listener().message(text);
            failed = false;
        }
    }

    @Override
    public void progress(Progress progress) {
        if (!failed) {
            failed = true;
            request.listener().progress(progress);
            failed = false;
        }
    }

    @Override
    public void incumbent(Solution solution, String finder, Progress progress) {
        if (!failed) {
            failed = true;
            request.listener().incumbent(solution, finder, progress);
            failed = false;
        }
    }

    private void trace(String line) {
        if (!failed) {
            failed = true;
            Objects.requireNonNull(request.traceLines()).accept(line);
            failed = false;
        }
    }

    @Override
    public List<Constraint> separate(Solution candidate) {
        if (failed) {
            throw new Stopped();
        }
        failed = true;
        List<Constraint> rows =
                Objects.requireNonNull(request.lazyConstraints()).separate(candidate);
        failed = false;
        return rows;
    }
}
