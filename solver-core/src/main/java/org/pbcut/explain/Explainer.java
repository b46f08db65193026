package org.pbcut.explain;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.pbcut.cdcl.AssumptionSearch.Answer;
import org.pbcut.model.Explanation;
import org.pbcut.model.Explanation.Verdict;
import org.pbcut.model.Variable;
import org.pbcut.solve.Request;
import org.pbcut.solve.Solve;
import org.pbcut.solve.StopSignal;

/**
 * Finds an irreducible infeasible set by {@link Deletion}, and then the bounds that it needs. Or else it looks for a
 * ray.
 */
public final class Explainer {
    /** Each pass over the bounds may take this much work, and as much as all before it. */
    private static final long BOUND_WORK = 300_000_000;

    private final Request request;
    private final StopSignal stop;
    private final Members members;
    private final ExplainLog log;
    private final Questions questions;

    private Explainer(Request request) {
        this.request = request;
        stop = new StopSignal(request.settings(), request.cancelled());
        members = new Members(request.model());
        log = new ExplainLog(request.listener(), stop, members.size());
        questions = new Questions(request, members, stop, log);
    }

    public static Explanation run(Request request) {
        return new Explainer(request).run();
    }

    private Explanation run() {
        BitSet all = members.all();
        Answer first = onMembers(all);
        if (first == Answer.FEASIBLE) {
            Map<Variable, BigDecimal> ray = Solve.ray(questions.requestFor(request.model(), Long.MAX_VALUE));
            return new Explanation(Verdict.FEASIBLE, List.of(), List.of(), List.of(), List.of(), ray);
        }
        if (first == Answer.UNKNOWN) {
            return new Explanation(Verdict.UNKNOWN, List.of(), List.of());
        }
        questions.narrowByLp(all, false, Long.MAX_VALUE, log::tick);
        log.left(all.cardinality() - boundCount(all));
        Deletion deletion = new Deletion(all);
        boolean ended = deletion.run(0, members.size(), this::onMembers, member -> {
            questions.require(member);
            log.settled();
        });
        BitSet set = members.withoutIdleBounds(deletion.set());
        return ended
                ? members.describe(Verdict.IRREDUCIBLE, dropBounds(set))
                : members.describe(Verdict.POSSIBLY_REDUCIBLE, set);
    }

    private Answer onMembers(BitSet chosen) {
        Answer answer = questions.onMembers(chosen);
        if (answer == Answer.INFEASIBLE) {
            log.left(chosen.cardinality() - boundCount(chosen));
        }
        log.tick();
        return answer;
    }

    private int boundCount(BitSet set) {
        return set.cardinality() - set.get(0, members.size()).cardinality();
    }

    /** Fewer bounds leave more solutions, so the members stay irreducible. */
    private BitSet dropBounds(BitSet set) {
        if (boundCount(set) == 0) {
            return set;
        }
        log.bounds(boundCount(set));
        questions.narrowByLp(set, true, endOfBoundWork(), log::tick);
        log.left(boundCount(set));
        long end = endOfBoundWork();
        Deletion deletion = new Deletion(set);
        deletion.run(members.size(), set.length(), rest -> onBounds(rest, end), bound -> log.settled());
        return deletion.set();
    }

    private long endOfBoundWork() {
        return 2 * stop.work() + BOUND_WORK;
    }

    /** A bound in doubt stays, and the others still have their turns. */
    private Answer onBounds(BitSet chosen, long end) {
        if (stop.work() > end || stop.getAsBoolean()) {
            return Answer.UNKNOWN;
        }
        boolean refuted = questions.onBounds(chosen) == Answer.INFEASIBLE;
        if (refuted) {
            log.left(boundCount(chosen));
        }
        log.tick();
        return refuted ? Answer.INFEASIBLE : Answer.FEASIBLE;
    }
}
