package org.pbcut.io;

import java.io.IOException;

/**
 * A model or solution file whose content cannot be read, or a model that a format cannot hold. The message gives the
 * file, the line where there is one, the offending text and the likely fix.
 */
public final class ModelFormatException extends IOException {
    private static final long serialVersionUID = 1L;

    private final long line;
    private final String problem;

    ModelFormatException(String source, long line, String problem) {
        super(Messages.place(source, line) + problem);
        this.line = line;
        this.problem = problem;
    }

    /** Returns the line, counted from 1, or 0 if the fault belongs to no one line. */
    public long line() {
        return line;
    }

    String problem() {
        return problem;
    }
}
