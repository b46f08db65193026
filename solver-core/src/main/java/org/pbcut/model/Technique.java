package org.pbcut.model;

/** A part of the solver that can be switched off, to measure what it is worth. None changes the answer. */
public enum Technique {
    /** All of presolve. */
    PRESOLVE,
    /** The reductions that discard solutions: dual fixing, dominated columns and symmetry. */
    DUAL_REDUCTIONS,
    /** Trying both values of a variable in presolve. */
    PROBING,
    /** Replacing a literal by an equivalent one. */
    EQUIVALENCES,
    /** Extending at-most-one rows and dropping those that they cover. */
    CLIQUE_MERGING,
    /** Dropping parallel and dominated rows. */
    DOMINATED_ROWS,
    /** Fixing parallel and dominated columns. */
    DOMINATED_COLUMNS,
    /** Rows that break the model's symmetries. */
    SYMMETRY,
    /** Presolving again once many variables are fixed. */
    RESTARTS,
    /** All cutting planes. */
    CUTS,
    /** Clique cuts. */
    CLIQUE_CUTS,
    /** Zero-half cuts. */
    ZERO_HALF_CUTS,
    /** Complemented mixed integer rounding cuts from model rows and their sums, lifted covers of both, and flow path cuts. */
    MIR_CUTS,
    /** Gomory cuts from tableau rows. */
    GOMORY_CUTS,
    /** No longer a part of the solver, so switching it off changes nothing. */
    DEFERRED_ROWS,
    /** Fixing variables by reduced cost. */
    REDUCED_COST_FIXING,
    /** Strong branching until pseudocosts are reliable. */
    STRONG_BRANCHING,
    /** All primal heuristics. */
    HEURISTICS,
    /** Local search by feasibility jump. */
    FEASIBILITY_JUMP,
    /** Rounding the LP solution with propagation. */
    ROUNDING,
    /** Searching neighbourhoods of the LP solution and the incumbent, such as RENS and RINS. */
    NEIGHBOURHOODS,
    /** Raising the bound from unsatisfiable cores in conflict-driven search. */
    CORES,
    /** No longer a part of the solver, so switching it off changes nothing. */
    REASON_SATURATION,
    /** Saturating each resolvent, and dividing the learned row by its common divisor. */
    RESOLVENT_SATURATION,
    /** Making a clause of only the heaviest false literals that suffice, and not of all. */
    SHORT_CLAUSES,
    /** Dropping the literals of a learned row that the others imply. */
    MINIMIZATION,
    /** No longer a part of the solver, so switching it off changes nothing. */
    LITERAL_SKIPPING,
    /** Finishing a linear analysis with clauses once it has taken much work. */
    CLAUSAL_FALLBACK,
    /** Letting the tree learn rows of 100 terms or 15% of the presolved variables, not under 15% of the model's. */
    LENGTH_FLOOR,
    /** Under iterative weakening, trying the cut before any weakening, and weakening long reasons in batches. */
    BATCHED_WEAKENING,
    /** Reasoning on the remainders of one equation, and on the parities of several by Gaussian elimination. */
    REMAINDERS,
    /** Dynamic programming, where the presolved model is one knapsack row or a few equations. */
    DYNAMIC_PROGRAMMING,
    /** No longer a part of the solver, so switching it off changes nothing. */
    VIVIFICATION,
    /** Writing the general integers of a model as sums of literals for the 0-1 search, where their ranges are small. */
    LITERAL_SUMS,
    /** Searching general integers as they are. Without it, any model of bounded integers is written as sums of literals. */
    BOUND_LITERALS,
    /** Diving: rounding one column after another, with the LP after each. */
    DIVING,
    /** The feasibility pump, for such a model. */
    FEASIBILITY_PUMP,
    /** The lifted covers among the {@link #MIR_CUTS}. */
    LIFTED_COVERS,
    /** The {@link #DUAL_REDUCTIONS} when presolving again. */
    LATE_DUAL_REDUCTIONS,
    /** Resolving the rows of general integer and continuous columns so that a column cancels, and keeping such rows. */
    COLUMN_RESOLUTION,
    /** The cuts from cycles of implications among the {@link #ZERO_HALF_CUTS}. */
    CYCLE_CUTS
}
