package org.pbcut.cli.study.plan;

import java.util.ArrayList;
import java.util.List;

/** Every setting on every model under the seeds 1 to {@code seeds}. The first setting is the baseline. */
public record Study(List<StudyModel> models, List<Setting> settings, int seeds, Limits limits) {
    /** All runs, with the settings innermost so that a change in the machine's load meets them alike. */
    public List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        for (int seed = 1; seed <= seeds; seed++) {
            for (StudyModel model : models) {
                for (Setting setting : settings) {
                    runs.add(new Run(model, seed, setting));
                }
            }
        }
        return runs;
    }
}
