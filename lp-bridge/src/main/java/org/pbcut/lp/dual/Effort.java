package org.pbcut.lp.dual;

/** The counted work that all parts of one engine add to, in units of about one non-zero visited. */
final class Effort {
    /** What starting on a sparse line costs beyond its entries: scattered loads and a mispredicted branch. */
    static final int PER_LINE = 4;

    /** Array elements that a bulk copy or fill moves in the time of one unit. */
    private static final int BULK_SPEED = 4;

    long units;

    void addBulk(long elements) {
        units += elements / BULK_SPEED;
    }
}
