package org.pbcut.frontend;

/** The checking mode has caught a step that cuts off the known solution. The message says which. */
public final class FailedAudit extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public FailedAudit(String message) {
        super(message);
    }
}
