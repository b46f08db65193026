package org.pbcut.explain;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbcut.mixed.program.Numbers;
import org.pbcut.model.Constraint;
import org.pbcut.model.Model;
import org.pbcut.model.Solution;
import org.pbcut.model.Variable;
import org.pbcut.model.VariableType;

/**
 * Shows without a search that a set has a solution. The sets in question differ little, so the integers of the last
 * solution often serve again, and an LP gives the rest. The point is checked as any solution is.
 */
final class Witnesses {
    private final Model model;
    private final Members members;
    private final MemberLp lp;
    private final BigDecimal tolerance;
    /** Has the background and then all members, and no bounds. */
    private final Model open;

    private @Nullable Solution last;

    Witnesses(Model model, Members members, MemberLp lp, BigDecimal tolerance) {
        this.model = model;
        this.members = members;
        this.lp = lp;
        this.tolerance = tolerance;
        open = members.restrictedTo(members.all().get(0, members.size()));
    }

    /** Takes a solution of some members' model. */
    void remember(Solution solution) {
        last = solution;
    }

    boolean hasOneFor(BitSet chosen) {
        Solution integers = last;
        double[] values = integers == null ? null : lp.completion(chosen, integers);
        if (integers == null || values == null) {
            return false;
        }
        Solution point = Solution.ofValues(open, image -> {
            Variable variable = model.variables().get(image.index());
            double value = values[image.index()];
            return Numbers.clamp(
                    variable.type() != VariableType.CONTINUOUS
                            ? integers.value(integers.model().variables().get(image.index()))
                            : value == 0 || !Double.isFinite(value) ? BigDecimal.ZERO : BigDecimal.valueOf(value),
                    members.end(variable, false, chosen),
                    members.end(variable, true, chosen));
        });
        List<Constraint> rows = open.constraints();
        int background = rows.size() - members.size();
        return rows.subList(0, background).stream().allMatch(row -> point.satisfies(row, tolerance))
                && chosen.get(0, members.size()).stream()
                        .allMatch(member -> point.satisfies(rows.get(background + member), tolerance));
    }
}
