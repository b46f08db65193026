package org.pbcut.cli.study.plan;

/** One solve: a model, the seed that permutes it, and a setting. */
public record Run(StudyModel model, int seed, Setting setting) {
    /** Identifies the run within its folder, wherever the model's file lies. */
    public String label() {
        return model.name() + ", seed " + seed + ", " + setting.name();
    }
}
