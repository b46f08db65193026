package org.pbcut.lp.ojalgo;

import java.io.Writer;
import java.util.Optional;
import org.ojalgo.netio.BasicLogger;
import org.ojalgo.structure.Access2D;
import org.ojalgo.type.context.NumberContext;

/**
 * Follows ojAlgo's simplex through its debug log, and prints nothing.
 *
 * <p>The log is the only callback that the solver has, and the only place where it tells its basis or its iteration
 * count. The two message patterns are those of ojAlgo 57.1; the engine's tests fail if an upgrade changes them.
 */
abstract class StepListener implements BasicLogger {
    private static final String PIVOT = "==>> Row: {}, Exit: {}, Column/Enter: {}.";
    private static final String FLIP = "==>> Column: {}.";

    /** A basis change is about to be made. */
    abstract void onPivot(int leaving, int entering);

    /** A non-basic variable is about to move to its other bound. */
    abstract void onFlip();

    @Override
    public final void println(String pattern, Object... arguments) {
        if (PIVOT.equals(pattern)) {
            onPivot((Integer) arguments[1], (Integer) arguments[2]);
        } else if (FLIP.equals(pattern)) {
            onFlip();
        }
    }

    @Override
    public final void println(int tabs, String pattern, Object... arguments) {}

    @Override
    public final void println() {}

    @Override
    public final void printmtrx(String message, Access2D<?> matrix, NumberContext context) {}

    @Override
    public final void printf(String format, Object... arguments) {}

    @Override
    public final Optional<Writer> asWriter() {
        return Optional.empty();
    }

    @Override
    public final void print(boolean value) {}

    @Override
    public final void print(byte value) {}

    @Override
    public final void print(char value) {}

    @Override
    public final void print(double value) {}

    @Override
    public final void print(float value) {}

    @Override
    public final void print(int value) {}

    @Override
    public final void print(long value) {}

    @Override
    public final void print(short value) {}

    @Override
    public final void print(Object value) {}

    @Override
    public final void print(Throwable value) {}
}
