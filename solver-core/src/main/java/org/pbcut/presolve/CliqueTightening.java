package org.pbcut.presolve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.pbcut.proof.Claim;
import org.pbcut.proof.Derivation;
import org.pbcut.proof.Fact;
import org.pbcut.proof.Scope;
import org.pbcut.proof.Subproof;
import org.pbcut.row.Columns;
import org.pbcut.row.MutableRow;
import org.pbcut.row.Opposites;
import org.pbcut.row.Row;

/**
 * Coefficient tightening that knows of at-most-one rows, and the splitting of big-M rows.
 *
 * <p>A row's literals are put in groups of which at most one is false, so the row can lose only the heaviest of each.
 * The <em>excess</em> is how far that loss can pass the spare weight. Without excess the row is redundant, and no
 * coefficient needs to be above it. A big-M row, whose switches when false force all else, becomes one cardinality row
 * per group. That is much stronger in the LP but adds rows, so there is a limit on them.
 */
final class CliqueTightening {
    private static final int MAX_SWITCHES = 2;

    private final Workspace space;
    private final Budget budget;
    private final int rowLimit;
    private final MutableRow scratch = new MutableRow();
    private final Columns cliques;
    /** By clique, how many literals of the current row it holds; the complement of its group once it has one. */
    private final int[] hits;

    private final int[] groups;
    /** By group, its first and so heaviest term. */
    private final int[] leaders;

    private final int[] groupSizes;
    private int groupCount;

    /** The at-most-one rows, and by group the one that holds it. */
    private final List<Row> found = new ArrayList<>();

    private final int[] groupCliques;

    CliqueTightening(Workspace space, Budget budget, int rowLimit) {
        this.space = space;
        this.budget = budget;
        this.rowLimit = rowLimit;
        int longest = 0;
        for (Row row : space.rows()) {
            longest = Math.max(longest, isCandidate(row) ? row.size() : 0);
            if (row.isAtMostOneFalse()) {
                found.add(row);
            }
        }
        cliques = longest == 0 ? new Columns(0, List.of()) : new Columns(space.variableCount(), found);
        hits = new int[found.size()];
        groups = new int[longest];
        leaders = new int[longest];
        groupSizes = new int[longest];
        groupCliques = new int[longest];
        budget.spend(longest == 0 ? space.rows().size() : space.nonZeros());
    }

    private static boolean isCandidate(Row row) {
        return !row.isClause() && !row.isAtMostOneFalse();
    }

    void run() {
        int rowCount = space.rows().size();
        for (int index = 0; index < rowCount && budget.isLeft(); index++) {
            Row row = space.row(index);
            if (isCandidate(row) && space.partners()[index] == Opposites.NONE) {
                group(row);
                reduce(index, row);
            }
        }
    }

    private void group(Row row) {
        for (int term = 0; term < row.size(); term++) {
            int literal = row.literal(term);
            for (int entry = cliques.start(literal); entry < cliques.end(literal); entry++) {
                hits[cliques.row(entry)]++;
            }
            budget.spend(2 + 3L * cliques.size(literal));
        }
        groupCount = 0;
        boolean firstIsSwitch = row.largest() + Rows.smallest(row) > row.spare() && row.largest() > row.coefficient(1);
        for (int term = 0; term < row.size(); term++) {
            int group = term == 0 && firstIsSwitch ? groupCount : chooseGroup(row.literal(term));
            if (group == groupCount) {
                leaders[groupCount] = term;
                groupSizes[groupCount++] = 0;
            }
            groups[term] = group;
            groupSizes[group]++;
        }
        for (int term = 0; term < row.size(); term++) {
            int literal = row.literal(term);
            for (int entry = cliques.start(literal); entry < cliques.end(literal); entry++) {
                hits[cliques.row(entry)] = 0;
            }
        }
    }

    /** Joins a group that one of the literal's cliques has, or starts the next with the clique of most hits. */
    private int chooseGroup(int literal) {
        int best = -1;
        for (int entry = cliques.start(literal); entry < cliques.end(literal); entry++) {
            int clique = cliques.row(entry);
            if (hits[clique] < 0) {
                return ~hits[clique];
            }
            best = best < 0 || hits[clique] > hits[best] ? clique : best;
        }
        if (best >= 0) {
            hits[best] = ~groupCount;
            groupCliques[groupCount] = best;
        }
        return groupCount;
    }

    private void reduce(int index, Row row) {
        long excess = -row.spare();
        for (int group = 0; group < groupCount; group++) {
            excess += row.coefficient(leaders[group]);
        }
        if (excess <= 0) {
            space.remove(index);
            space.effort().count("presolve.cliqueRedundantRows", 1);
        } else if (row.largest() > excess) {
            space.replace(index, tighten(row, excess));
            space.effort().count("presolve.cliqueTightenedRows", 1);
        } else if (space.rows().size() + groupCount <= rowLimit) {
            int switches = countSwitches(row, excess);
            if (switches > 0) {
                space.remove(index);
                split(row, switches);
                space.effort().count("presolve.splitRows", 1);
            }
        }
    }

    /** Takes what a group's leader has above the excess off each of its members, and once off the spare weight. */
    private Row tighten(Row row, long excess) {
        long degree = -row.spare();
        for (int term = 0; term < row.size(); term++) {
            long cut = Math.max(0, row.coefficient(leaders[groups[term]]) - excess);
            degree += Math.max(0, row.coefficient(term) - cut) + (leaders[groups[term]] == term ? cut : 0);
        }
        scratch.reset(degree);
        for (int term = 0; term < row.size(); term++) {
            long cut = Math.max(0, row.coefficient(leaders[groups[term]]) - excess);
            scratch.append(Math.max(0, row.coefficient(term) - cut), row.literal(term));
        }
        return scratch.derivedBy(space.proof() == null ? null : proveTightened(row, excess))
                .normalize()
                .toRow();
    }

    /**
     * To violate the tightened row, each group that was cut needs a false member, which division shows. With those the
     * cuts come back, and the row is violated as it was.
     */
    private Fact proveTightened(Row row, long excess) {
        Scope scope = row.requireFact().scope();
        List<IntList> members = new ArrayList<>();
        for (int term = 0; term < row.size(); term++) {
            if (groups[term] == members.size()) {
                members.add(new IntArrayList());
            }
            members.get(groups[term]).add(row.literal(term));
        }
        Derivation needed = scope.negation();
        Derivation sum = scope.negation().plus(1, row.requireFact());
        long largestCut = row.largest() - excess;
        for (int group = 0; group < groupCount; group++) {
            long leader = row.coefficient(leaders[group]);
            if (groupSizes[group] > 1 && leader > excess) {
                sum = sum.plus(largestCut - (leader - excess), cliqueOf(group));
            } else if (groupSizes[group] > 1) {
                Claim atMostOne =
                        Claim.atLeast(groupSizes[group] - 1L, members.get(group).toIntArray());
                needed = needed.plus(leader, cliqueOf(group).stating(atMostOne));
            }
        }
        for (int term = 0; term < row.size(); term++) {
            needed = row.coefficient(leaders[groups[term]]) > excess ? needed : needed.weaken(row.literal(term));
        }
        return scope.byContradiction(scratch.claim(), sum.plus(largestCut, needed.divide(excess)));
    }

    private Fact cliqueOf(int group) {
        return found.get(groupCliques[group]).requireFact();
    }

    /** The number of leading terms that each satisfy the row, if without them it needs just all others; else 0. */
    private int countSwitches(Row row, long excess) {
        long spare = row.spare();
        int switches = 0;
        while (switches < Math.min(MAX_SWITCHES, row.size())
                && row.coefficient(switches) == excess
                && groupSizes[groups[switches]] == 1
                && spare >= excess) {
            spare -= excess;
            switches++;
        }
        return spare < Rows.smallest(row) && !row.isCardinality() ? switches : 0;
    }

    private void split(Row row, int switches) {
        int[][] parts = new int[groupCount][];
        for (int term = switches; term < row.size(); term++) {
            int group = groups[term];
            if (leaders[group] == term) {
                parts[group] = new int[switches + groupSizes[group]];
                for (int first = 0; first < switches; first++) {
                    parts[group][first] = row.literal(first);
                }
            }
            parts[group][parts[group].length - groupSizes[group]--] = row.literal(term);
        }
        for (int group = switches; group < groupCount; group++) {
            Row part = Row.atLeast((long) parts[group].length - switches, parts[group]);
            space.add(part.provenBy(space.proof() == null ? null : provePart(part, row, group, switches)));
        }
    }

    /** With the part violated and at most one member false, the switches are false, and the row forces all members. */
    private Fact provePart(Row part, Row row, int group, int switches) {
        Scope scope = row.requireFact().scope();
        Subproof subproof = new Subproof(scope, part.claim());
        Derivation switchesOff =
                part.size() > switches + 1 ? scope.negation().plus(1, cliqueOf(group)) : scope.negation();
        return subproof.conclude(List.of(subproof.derive(switchesOff), row.requireFact()));
    }
}
