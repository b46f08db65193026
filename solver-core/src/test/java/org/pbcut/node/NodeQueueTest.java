package org.pbcut.node;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pbcut.lp.LpBasis;

class NodeQueueTest {
    private final NodeQueue queue = new NodeQueue();

    private record Basis(long bytes) implements LpBasis {}

    private void add(int decision, long bound, double estimate) {
        Node node = Node.root(0).child(decision);
        node.bound = bound;
        node.estimate = estimate;
        node.basis = new Basis(100);
        queue.add(node);
    }

    @Test
    void aNodeTakenInOneOrderIsGoneFromTheOther() {
        add(2, 1, 9);
        add(4, 2, 5);
        add(6, 3, 7);
        assertEquals(4, queue.poll(false).decision);
        assertEquals(1, queue.bound());
        assertEquals(2, queue.poll(true).decision);
        assertEquals(3, queue.bound());
        assertEquals(6, queue.poll(true).decision);
        assertNull(queue.poll(false));
        assertEquals(Long.MAX_VALUE, queue.bound());
    }

    @Test
    void aPurgeFreesTheNodesPastTheLimit() {
        add(2, 1, 9);
        long bytesOfOne = queue.bytes();
        add(4, 3, 5);
        add(6, 4, 7);
        assertEquals(4, queue.poll(false).decision);
        assertEquals(
                List.of(6), queue.purge(1).stream().map(node -> node.decision).toList());
        assertEquals(bytesOfOne, queue.bytes());
        assertEquals(2, queue.poll(false).decision);
        assertEquals(0, queue.size());
    }

    @Test
    void theBestEstimatesKeepTheirBases() {
        add(2, 1, 9);
        add(4, 2, 5);
        add(6, 3, 7);
        assertEquals(0, queue.limitBases(300));
        assertEquals(2, queue.limitBases(299));
        assertEquals(new Basis(100), queue.poll(false).basis);
        assertNull(queue.poll(false).basis);
        assertNull(queue.poll(false).basis);
        assertEquals(0, queue.bytes());
    }
}
