package org.pbcut.presolve.symmetry;

/** A permutation of literals, given by those that it moves and their images. */
final class Generator {
    final int[] moved;
    final int[] images;

    Generator(int[] moved, int[] images) {
        this.moved = moved;
        this.images = images;
    }
}
