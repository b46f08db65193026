package org.pbcut.explain;

import java.util.BitSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pbcut.cdcl.AssumptionSearch;
import org.pbcut.cdcl.AssumptionSearch.Answer;
import org.pbcut.encoding.Encoding;
import org.pbcut.model.Model;
import org.pbcut.model.Result;
import org.pbcut.model.Settings;
import org.pbcut.model.SolveListener;
import org.pbcut.model.Status;
import org.pbcut.row.Effort;
import org.pbcut.row.Stopped;
import org.pbcut.solve.Request;
import org.pbcut.solve.Solve;
import org.pbcut.solve.StopSignal;

/**
 * Answers whether chosen members and bounds have a solution. If not, they may be cut down to fewer that have none
 * either.
 *
 * <p>On a 0-1 model, each question goes first to one conflict-driven search with a selector on each member, whose
 * refutations name the members that they used. On a mixed model, {@link Witnesses} come first, and then the LP's proof
 * suggests what to keep. The whole solver confirms that, and answers all else.
 */
final class Questions {
    private static final long WORK_PER_QUESTION = 30_000_000;
    private static final long WORK_PER_MEMBER = 2000;
    /**
     * Without a bound, a search may never end. So it gets this much work, and a multiple of the most for any member.
     */
    private static final long WORK_PER_BOUND = 10_000_000;

    private static final int WORK_PER_BOUND_FACTOR = 3;

    private record Advisors(MemberLp relaxation, Witnesses witnesses) {}

    private final Request request;
    private final Members members;
    private final StopSignal stop;
    private final SolveListener listener;
    /** The members that every infeasible subset needs, and that the search has yet to be told of. */
    private final BitSet required = new BitSet();
    /** Null for a 0-1 model. */
    private final @Nullable Advisors advisors;

    private @Nullable AssumptionSearch search;
    private long mostWork;
    private int mostAssumed;

    Questions(Request request, Members members, StopSignal stop, SolveListener listener) {
        this.request = request;
        this.members = members;
        this.stop = stop;
        this.listener = listener;
        Model model = request.model();
        advisors = model.isZeroOne()
                ? null
                : new Advisors(
                        newLp(),
                        new Witnesses(
                                model, members, newLp(), request.settings().tolerance()));
    }

    private MemberLp newLp() {
        return new MemberLp(request.model(), members, request.engines(), new Effort(stop));
    }

    /** Takes note that every later question has this member. */
    void require(int member) {
        required.set(member);
    }

    /** Cuts down only the members. */
    Answer onMembers(BitSet chosen) {
        try {
            Answer answer = advisors == null ? askSelectors(chosen) : askAdvisors(advisors, chosen, false);
            return answer != Answer.UNKNOWN || stop.getAsBoolean() ? answer : solve(chosen, false);
        } catch (Stopped stopped) {
            return Answer.UNKNOWN;
        }
    }

    /**
     * Cuts the bounds, or else the members, of a set without a solution down to those that its LP needs. This deletion
     * goes by the LP's word, so that the solver has to confirm only its outcome.
     *
     * @param end the work at which to settle for what it has
     */
    void narrowByLp(BitSet chosen, boolean ofBounds, long end, Runnable tick) {
        if (advisors == null) {
            return;
        }
        MemberLp relaxation = advisors.relaxation;
        try {
            BitSet used = usedByLp(relaxation, chosen, ofBounds);
            if (used == null) {
                return;
            }
            Deletion advised = new Deletion(used);
            advised.run(
                    ofBounds ? members.size() : 0,
                    ofBounds ? used.length() : members.size(),
                    rest -> {
                        if (stop.work() > end) {
                            return Answer.UNKNOWN;
                        }
                        tick.run();
                        BitSet fewer = usedByLp(relaxation, rest, ofBounds);
                        rest.and(fewer == null ? rest : fewer);
                        return fewer == null ? Answer.FEASIBLE : Answer.INFEASIBLE;
                    },
                    number -> {});
            confirm(advised.set(), chosen, ofBounds);
        } catch (Stopped stopped) {
            // The set stays as it was, and the next question finds the signal raised.
        }
    }

    /** Cuts down only the bounds, and gives up after a while. */
    Answer onBounds(BitSet chosen) {
        try {
            Answer answer = advisors == null ? Answer.UNKNOWN : askAdvisors(advisors, chosen, true);
            return answer != Answer.UNKNOWN || stop.getAsBoolean() ? answer : solve(chosen, true);
        } catch (Stopped stopped) {
            return Answer.UNKNOWN;
        }
    }

    private Answer askAdvisors(Advisors asked, BitSet chosen, boolean ofBounds) {
        if (asked.witnesses.hasOneFor(chosen)) {
            return Answer.FEASIBLE;
        }
        BitSet fewer = usedByLp(asked.relaxation, chosen, ofBounds);
        return fewer != null && confirm(fewer, chosen, ofBounds) ? Answer.INFEASIBLE : Answer.UNKNOWN;
    }

    /** The chosen ones less the bounds, or else the members, that the LP's proof does without. Null if it has none. */
    private @Nullable BitSet usedByLp(MemberLp relaxation, BitSet chosen, boolean ofBounds) {
        BitSet used = relaxation.proof(chosen);
        if (used != null) {
            used.set(ofBounds ? 0 : members.size(), ofBounds ? members.size() : members.size() + chosen.length());
            used.and(chosen);
        }
        return used;
    }

    /** Cuts the chosen ones down to fewer, if the solver finds that those have no solution. Returns whether it did. */
    private boolean confirm(BitSet fewer, BitSet chosen, boolean ofBounds) {
        boolean confirmed = !fewer.equals(chosen) && solve(fewer, ofBounds) == Answer.INFEASIBLE;
        if (confirmed) {
            chosen.and(fewer);
        }
        return confirmed;
    }

    private Answer solve(BitSet chosen, boolean ofBounds) {
        long work = ofBounds ? WORK_PER_BOUND + WORK_PER_BOUND_FACTOR * mostWork : Long.MAX_VALUE;
        Result result = Solve.run(requestFor(members.restrictedTo(chosen), work));
        stop.add(result.work());
        if (!ofBounds) {
            mostWork = Math.max(mostWork, result.work());
            mostAssumed = Math.max(mostAssumed, result.status() == Status.INFEASIBLE ? result.assumedBounds() : 0);
        }
        if (result.status() == Status.INFEASIBLE) {
            // A bound is not shown to be idle where the solver has assumed another in its place.
            return result.assumedBounds() <= mostAssumed ? Answer.INFEASIBLE : Answer.UNKNOWN;
        }
        if (advisors != null) {
            result.solution().ifPresent(advisors.witnesses::remember);
        }
        return result.solution().isPresent() ? Answer.FEASIBLE : Answer.UNKNOWN;
    }

    /** For a solve within the explanation's limits. */
    Request requestFor(Model model, long work) {
        Settings settings = request.settings().toBuilder()
                .solutionCount(1)
                .duals(false)
                .cutoff(null)
                .workLimit(Math.min(work, request.settings().workLimit()))
                .build();
        return new Request(model, settings, listener, Map.of(), null, null, stop, request.engines());
    }

    private Answer askSelectors(BitSet chosen) {
        if (search == null) {
            Effort effort = new Effort(stop);
            Encoding encoding =
                    new Encoding(members.withSelectors(), request.settings().tolerance());
            search = new AssumptionSearch(encoding.toProblem(effort), request.settings(), request.engines(), effort);
        }
        required.stream().forEach(search::require);
        required.clear();
        return search.solve(chosen, WORK_PER_QUESTION + WORK_PER_MEMBER * chosen.cardinality());
    }
}
