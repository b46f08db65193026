package org.pbcut.lp;

import org.pbcut.lp.ojalgo.OjAlgoEngine;
import org.pbcut.lp.simplex.SimplexEngine;

/** Makes the engines. Each starts with no rows and every column in 0..1. */
public final class LpEngines {
    private LpEngines() {}

    /** ojAlgo's simplex, with every answer checked and at most about so many bytes. It has no tableau rows. */
    public static LpEngine ojalgo(double[] costs, long memory) {
        return new PolishedEngine(checkedOjAlgo(costs, memory), new SimplexEngine(costs));
    }

    /** pbcut's own simplex. An LP on which it fails goes to ojAlgo, which is not loaded before that. */
    public static LpEngine dual(double[] costs, long ojAlgoMemory) {
        SimplexEngine simplex = new SimplexEngine(costs);
        return new FallbackEngine(simplex, () -> simplex.copyTo(copied -> checkedOjAlgo(copied, ojAlgoMemory)));
    }

    private static OjAlgoEngine checkedOjAlgo(double[] costs, long memory) {
        OjAlgoVersion.require();
        return new OjAlgoEngine(costs, memory);
    }
}
