package org.pbcut.tuning;

/**
 * The constants of the search that are worth tuning. Each has a default for 0-1 problems and one for mixed programs, in
 * that order. None of them can make an answer wrong.
 */
public enum Tuning {
    /** Pivots before the root's LP first pauses, to report its bound and let the other workers have a turn. */
    FIRST_ROOT_PIVOTS(100, 500),
    /** The same at a node, where most LPs end sooner. */
    FIRST_NODE_PIVOTS(1000, 500),
    /** A later step takes the pivots so far over this, so that pauses stay a small part of a long LP. */
    PIVOT_STEP_DIVISOR(5, 4),
    /** A pause passes over the whole LP. Steps double while the LP has cost less than this for each row and column. */
    CHEAP_LP_WORK(200, 0),

    /** Closed nodes that end a plunge. A longer one saves moves of the LP, and neglects the best bound. */
    PLUNGE_BACKTRACKS(50, 30),

    /** The share of fixed columns that calls for presolving again. An earlier restart costs more than it saves. */
    RESTART_FIXED_SHARE(0.3, 0.25),
    /** The same straight after the root. On 0-1 problems the first plunge usually fixes more. */
    ROOT_RESTART_FIXED_SHARE(Double.POSITIVE_INFINITY, 0.25),
    /** A restart throws the tree away, which is not worth it once this share of it is closed. */
    RESTART_CLOSED_SHARE(0.3, 0.2),
    /** Fewer free integer columns are quickly searched, unless continuous ones make each node dear. */
    RESTART_FREE_COLUMNS(30, 0),

    /** The tree's share of work for heuristics at its nodes. Dives need more than rounding does. */
    HEURISTIC_SHARE(0.015, 0.04),
    /** The factor on that share while there is no solution, since nothing is pruned by its bound until then. */
    HEURISTIC_URGENCY(3, 10),
    /** The further factor where the LP is wholly degenerate, and so a poor guide for branching. */
    HEURISTIC_DEGENERACY(3, 0),
    /** The most runs of heuristics at the root: for dives, enough to give each rule a few turns. */
    ROOT_HEURISTIC_RUNS(Double.POSITIVE_INFINITY, 12),
    /** The same at a node. After a dive its LP has to be solved again. */
    NODE_HEURISTIC_RUNS(Double.POSITIVE_INFINITY, 1),

    /** The root goes on cutting for so many times smaller gains. Mixed programs gain more, in smaller steps. */
    ROOT_CUT_PATIENCE(1, 12),

    /** The rounds in which cuts have to move the root's bound. A degenerate LP has many optima to cut off first. */
    TRIAL_ROUNDS(5, 8),

    /** The work for those rounds, on any problem. */
    TRIAL_WORK(5_000_000, 50_000_000),

    /** The LP of one round may take so many times the pivots of the first. */
    ROUND_PIVOT_FACTOR(1, 5),
    /** The tree's share of work for finding cuts below the root. Solving the LP with them costs several times as much. */
    SEPARATION_SHARE(0.005, 0.05),

    /** One node in so many may get cuts. Mixed cuts are dense, and cost the LP far more than it takes to find them. */
    NODE_CUT_INTERVAL(1, 50),
    /** Solves without a multiplier after which a cut leaves the tree's LP, since every pivot pays for it. */
    LP_CUT_AGE(10, 20),
    /** Rounds after which an unused cut leaves the pool. */
    POOL_CUT_AGE(30, 300),
    /** With so many violated cuts in the pool, a node looks for no new ones. */
    ENOUGH_POOL_CUTS(10, 1),
    /** Terms that a cut may have, beyond a share of the columns. Longer ones make the LP dense. */
    CUT_LENGTH(60, 200),
    /** A cut has to score this share of the round's best. */
    CUT_SCORE_SHARE(0.02, 0),
    /** The most cuts of a round at the root. */
    ROOT_CUTS(2000, 1000),
    /** The same at a node. */
    NODE_CUTS(10, 20),
    /** The terms that a round at the root may add to the LP of any problem. */
    ROUND_TERMS(2000, 1000),
    /** The further terms for each non-zero, so that the LP grows in proportion. */
    ROUND_TERMS_PER_NON_ZERO(0.3, 0.4),
    /** A node may add the root's terms over this. */
    NODE_TERMS_DIVISOR(4, 1),
    /** The work of one separator in a round at the root, on any problem. */
    SEPARATOR_WORK(300_000, 3_000_000),
    /** Its further work for each non-zero. Aggregating rows takes more passes than rounding one. */
    SEPARATOR_WORK_PER_NON_ZERO(20, 60),
    /** At a node it gets that work over this. */
    NODE_SEPARATOR_DIVISOR(4, 16),

    /** The share of neighbourhood search while it succeeds, where the tree's is 1. */
    NEIGHBOURHOOD_SHARE(0.25, 0.3),
    /** Its least share, since a late success is still worth much. */
    NEIGHBOURHOOD_FLOOR(0.05, 0.04),
    /** The work in vain that halves its share. */
    NEIGHBOURHOOD_PATIENCE(2e7, 3e8),
    /** The work for one neighbourhood, for each non-zero: enough for its root and a small tree. */
    NEIGHBOURHOOD_WORK_PER_NON_ZERO(30, 1000),
    /** That work grows to the neighbourhoods' work so far over this, so that a long run tries larger ones. */
    NEIGHBOURHOOD_WORK_DIVISOR(25, 15);

    private final double zeroOne;
    private final double mixed;

    Tuning(double zeroOne, double mixed) {
        this.zeroOne = zeroOne;
        this.mixed = mixed;
    }

    public double of(ProblemKind kind) {
        return kind == ProblemKind.ZERO_ONE ? zeroOne : mixed;
    }

    /** For a constant that is a count. Infinity gives the largest {@code int}. */
    public int countOf(ProblemKind kind) {
        return (int) of(kind);
    }
}
