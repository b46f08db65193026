package org.pbcut.cli.study.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FingerprintTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "the same search,                 9, h, a b, true,  9, h, a b,   true,  false",
        "the clock cut both,              9, h, a b, false, 20, k, a b c, false, false",
        "the clock cut one short,         9, h, a b, false, 20, k, a b c, true,  false",
        "cut short on another path,       9, h, a x, false, 20, k, a b c, false, true",
        "equal steps and other hashes,    9, h, a b, false, 9, k, a b,   false, true",
        "both finished at other points,   9, h, a b, true,  10, k, a b,  true,  true",
        "one went on past the other's end, 9, h, a b, true, 10, k, a b,  false, true"
    })
    void tellsAnotherPathFromAnEarlierStop(
            String situation,
            long steps,
            String hash,
            String checkpoints,
            boolean finished,
            long otherSteps,
            String otherHash,
            String otherCheckpoints,
            boolean otherFinished,
            boolean differ) {
        Fingerprint a = new Fingerprint(steps, hash, List.of(checkpoints.split(" ")));
        Fingerprint b = new Fingerprint(otherSteps, otherHash, List.of(otherCheckpoints.split(" ")));
        assertEquals(differ, Fingerprint.pathsDiffer(a, finished, b, otherFinished), situation);
        assertEquals(differ, Fingerprint.pathsDiffer(b, otherFinished, a, finished), situation);
    }
}
