package org.pbcut.relaxation;

import java.util.function.BooleanSupplier;
import org.pbcut.lp.LpEngine;
import org.pbcut.row.Effort;
import org.pbcut.row.Stopped;

/** Charges an engine's work to a worker, and is the engine's stop signal. */
public final class EngineMeter implements BooleanSupplier {
    final LpEngine engine;
    private final Effort effort;
    private long work;
    private long handOvers;

    public EngineMeter(LpEngine engine, Effort effort) {
        this.engine = engine;
        this.effort = effort;
    }

    /** Charges what the engine has done since the last time. */
    public void charge() {
        effort.count("lp.handOvers", engine.handOvers() - handOvers);
        handOvers = engine.handOvers();
        long done = engine.work() - work;
        work += done;
        effort.charge(done);
    }

    /** The engine is left to return by itself; the next charge unwinds from there. */
    @Override
    public boolean getAsBoolean() {
        try {
            charge();
            return false;
        } catch (Stopped stopped) {
            return true;
        }
    }

    public long work() {
        return work;
    }
}
