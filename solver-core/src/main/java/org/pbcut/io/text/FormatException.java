package org.pbcut.io.text;

import java.io.IOException;

/** Content that cannot be read or written. The public entry points pass it on as their own exception. */
public final class FormatException extends IOException {
    private static final long serialVersionUID = 1L;

    private final long line;
    private final String problem;

    private final String source;
    private final boolean unsupported;

    public FormatException(String source, long line, String problem) {
        this(source, line, problem, false);
    }

    private FormatException(String source, long line, String problem, boolean unsupported) {
        super(Messages.place(source, line) + problem);
        this.source = source;
        this.line = line;
        this.problem = problem;
        this.unsupported = unsupported;
    }

    /** Returns the same refusal for a file that is sound, but holds a kind of model that we do not solve. */
    public FormatException asUnsupported() {
        return new FormatException(source, line, problem, true);
    }

    public boolean isUnsupported() {
        return unsupported;
    }

    public FormatException withHint(String hint) {
        return new FormatException(source, line, problem + " (" + hint + ")", unsupported);
    }

    /** Returns the line, counted from 1, or {@link Messages#NO_LINE}. */
    public long line() {
        return line;
    }
}
