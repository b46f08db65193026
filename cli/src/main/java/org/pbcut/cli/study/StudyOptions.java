package org.pbcut.cli.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.error.UserError;
import org.pbcut.cli.study.plan.Conditions;
import org.pbcut.cli.study.plan.KnownValues;
import org.pbcut.cli.study.plan.ListedModel;
import org.pbcut.cli.study.plan.ModelList;
import org.pbcut.cli.study.plan.Seeds;
import org.pbcut.cli.study.plan.Setting;
import org.pbcut.cli.study.plan.SettingList;
import org.pbcut.cli.study.plan.Study;
import org.pbcut.cli.study.plan.StudyModel;
import org.pbcut.cli.study.store.Holdings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The options that say which study is meant. The limits and the preset default to the folder's. A command that names no
 * model takes everything else from the folder too.
 */
public final class StudyOptions {
    private static final int MOST_SEEDS = 10_000;
    private static final int LARGEST_FIRST_SEED = 1_000_000_000;
    private static final List<String> PRESETS = List.of(Conditions.DEFAULT_PRESET, Conditions.PAPER_PRESET);

    @Parameters(
            arity = "0..*",
            paramLabel = "LIST.test|FOLDER|FILE",
            description = "The models. Without any, the study goes on with what the folder holds.")
    private List<Path> sources = new ArrayList<>();

    @Option(
            names = "--settings",
            paramLabel = "A,B",
            description = "Values of --conflict, or NAME=\"SOLVE FLAGS\"; the first is the baseline. All use --search"
                    + " tree unless they name another search. Default: none, clausal, saturation, division, mir.")
    private List<String> settingArguments = new ArrayList<>();

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description =
                    "The preset of every setting that names none: default, or paper for the analysis of Mexi et al.")
    private @Nullable String preset;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "Permutes each model with N consecutive seeds. Default: 1.")
    private @Nullable Integer seedCount;

    @Option(
            names = "--first-seed",
            paramLabel = "N",
            description = "The first of the seeds; 0 keeps the file's order. Default: 1.")
    private @Nullable Integer firstSeed;

    @Option(
            names = "--screen",
            description = "First drops the models that no setting solves on seed 0. Those runs count in no figure.")
    private boolean screen;

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Option(names = "--solu", paramLabel = "FILE", description = "Known optima. Default: LIST.solu beside LIST.test.")
    private @Nullable Path solu;

    @Option(
            names = "--bracket",
            paramLabel = "T",
            description = "The T of the subset [T, limit], in seconds or in work. Default: by the limit.")
    private @Nullable Double bracket;

    /** Whether the command leaves the choice of models, and so of the rest, to the folder. */
    public boolean namesNoModels() {
        return sources.isEmpty();
    }

    /**
     * The conditions of the runs.
     *
     * @param stored the folder's, if it holds a study
     * @param properties those that the command's JVM was given
     */
    public Conditions conditions(@Nullable Conditions stored, Map<String, String> properties) {
        String chosen = preset != null
                ? preset.toLowerCase(Locale.ROOT)
                : stored == null ? Conditions.DEFAULT_PRESET : stored.preset();
        UserError.require(
                PRESETS.contains(chosen), "--preset must be " + String.join(" or ", PRESETS) + ", not " + chosen);
        return new Conditions(
                limits.over(stored == null ? null : stored.limits()),
                chosen,
                stored != null && namesNoModels() && properties.isEmpty() ? stored.properties() : properties);
    }

    /** The study that the command asks for, which the holdings have admitted when this returns. */
    public Study enter(Holdings holdings, Conditions conditions) {
        Study held = namesNoModels() ? holdings.study() : null;
        Seeds seeds = seeds(held == null ? Seeds.FIRST : held.seeds());
        boolean screened = screen || (held != null && held.screened());
        UserError.require(
                !screened || seeds.first() > 0, "--screen uses seed 0 itself, so --first-seed must be at least 1");
        UserError.require(
                bracket == null
                        || (bracket >= 0 && bracket <= conditions.limits().budget()),
                "--bracket must be from 0 to the limit, not " + bracket);
        List<Setting> settings = held != null && settingArguments.isEmpty()
                ? held.settings()
                : SettingList.withPreset(
                        SettingList.parse(
                                settingArguments.isEmpty() ? List.of(SettingList.DEFAULT) : settingArguments,
                                holdings.knownSettings()),
                        conditions.preset());
        List<StudyModel> models = held == null
                ? listedModels(holdings)
                : KnownValues.attach(
                        held.models(), Collections.nCopies(held.models().size(), solu));
        Study study = new Study(models, settings, seeds, conditions, screened);
        holdings.admit(study);
        if (bracket != null || held == null) {
            holdings.setBracket(bracket);
        }
        return study;
    }

    private List<StudyModel> listedModels(Holdings holdings) {
        List<ListedModel> listed = ModelList.expand(sources, holdings.models()::recall);
        List<@Nullable Path> files = new ArrayList<>();
        listed.forEach(model -> files.add(solu != null ? solu : model.solu()));
        return KnownValues.attach(holdings.models().add(listed), files);
    }

    private Seeds seeds(Seeds usual) {
        if (seedCount == null && firstSeed == null) {
            return usual;
        }
        int count = Objects.requireNonNullElse(seedCount, usual.count());
        int first = Objects.requireNonNullElse(firstSeed, usual.first());
        UserError.require(
                count >= 1 && count <= MOST_SEEDS, "--seeds must be from 1 to " + MOST_SEEDS + ", not " + count);
        UserError.require(
                first >= 0 && first <= LARGEST_FIRST_SEED,
                "--first-seed must be from 0 to " + LARGEST_FIRST_SEED + ", not " + first);
        return new Seeds(first, count);
    }
}
