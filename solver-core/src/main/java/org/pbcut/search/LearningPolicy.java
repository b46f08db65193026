package org.pbcut.search;

import org.pbcut.conflict.Lesson;
import org.pbcut.row.Tuning;

/** Chooses, conflict by conflict, between learning a linear row and the much cheaper clause. */
final class LearningPolicy {
    private static final double SHARE = Tuning.get("pb", 1);
    private final Participant participant;

    LearningPolicy(Participant participant) {
        this.participant = participant;
        participant.recovery.useClausesOnly(SHARE == 0);
    }

    void noteLesson(Lesson lesson) {
        participant.recovery.useClausesOnly(SHARE == 0 && lesson.size() >= 0);
    }
}
