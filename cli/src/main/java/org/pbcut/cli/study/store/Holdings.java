package org.pbcut.cli.study.store;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pbcut.cli.study.plan.Conditions;
import org.pbcut.cli.study.plan.RunLimits;
import org.pbcut.cli.study.plan.Seeds;
import org.pbcut.cli.study.plan.Setting;
import org.pbcut.cli.study.plan.Study;
import org.pbcut.cli.study.store.Manifest.Scope;

/**
 * The study that a folder holds, as a command extends it. Nothing reaches the disk before {@link StudyFolder#save}.
 *
 * <p>The study only grows. A new model or seed always joins it. A new setting joins once a command gives it every model
 * and seed, since the tables cover only the instances on which all settings have ended.
 */
public final class Holdings {
    private final ModelRegister models;
    private final Map<String, List<String>> flags;
    private final @Nullable RunLimits formerLimits;
    private Conditions conditions;
    private Scope scope;
    private @Nullable Cluster cluster;

    /** The manifest must have a scope. */
    Holdings(Path root, Manifest manifest) {
        models = new ModelRegister(root, manifest.models());
        flags = new LinkedHashMap<>(manifest.settings());
        formerLimits = manifest.formerLimits();
        conditions = manifest.conditions();
        scope = Objects.requireNonNull(manifest.scope());
        cluster = manifest.cluster();
    }

    Manifest manifest() {
        return new Manifest(
                conditions.limits(),
                conditions.preset(),
                conditions.properties(),
                formerLimits,
                flags,
                models.entries(),
                scope,
                cluster);
    }

    /** Everything that the folder's reports cover. */
    public Study study() {
        List<Setting> settings = scope.settings().stream()
                .map(name -> new Setting(name, Objects.requireNonNull(flags.get(name))))
                .toList();
        Seeds seeds = scope.seeds().isEmpty() ? Seeds.FIRST : new Seeds(scope.seeds());
        return new Study(models.all(), settings, seeds, conditions, scope.screened());
    }

    /** The flags of every setting that the folder has seen, by name. */
    public Map<String, List<String>> knownSettings() {
        return Collections.unmodifiableMap(flags);
    }

    public ModelRegister models() {
        return models;
    }

    /** Adds a study of {@linkplain ModelRegister#add named} models, or refuses it if its results would not be comparable. */
    public void admit(Study asked) {
        Comparability.require(conditions, asked.conditions());
        conditions = asked.conditions();
        for (Setting setting : asked.settings()) {
            Comparability.require(flags.computeIfAbsent(setting.name(), name -> setting.flags()), setting);
        }
        Set<String> settings = new LinkedHashSet<>(scope.settings());
        List<String> named = asked.settings().stream().map(Setting::name).toList();
        Set<Integer> seeds = new TreeSet<>(scope.seeds());
        if (asked.screened()) {
            seeds.removeAll(Seeds.SCREENING.values());
        }
        boolean everyInstance = asked.models().size() == models.entries().size()
                && asked.seeds().values().containsAll(seeds);
        boolean whole = everyInstance && named.containsAll(settings);
        if (whole) {
            // The command's order holds, and with it the baseline.
            settings.clear();
        }
        if (everyInstance) {
            settings.addAll(named);
        }
        asked.models().forEach(model -> models.update(model, whole));
        boolean screened = whole ? asked.screened() : scope.screened();
        seeds.addAll(scope.seeds());
        seeds.addAll(asked.seeds().values());
        if (screened) {
            seeds.removeAll(Seeds.SCREENING.values());
        }
        scope = new Scope(List.copyOf(settings), List.copyOf(seeds), screened, scope.bracket());
    }

    /** Whether the result is what the run would give under the present limits. */
    public boolean stands(RunResult result) {
        Recipe recipe = result.recipe();
        RunLimits then = recipe == null ? formerLimits : recipe.conditions().limits();
        return then == null || !result.mayChange(then, conditions.limits());
    }

    /** The T of the subset [T, limit], if a command has given one. */
    public @Nullable Double bracket() {
        return scope.bracket();
    }

    public void setBracket(@Nullable Double bracket) {
        scope = new Scope(scope.settings(), scope.seeds(), scope.screened(), bracket);
    }

    /** How runs were last submitted, or null if they were made here. */
    public @Nullable Cluster cluster() {
        return cluster;
    }

    public void setCluster(@Nullable Cluster latest) {
        cluster = latest;
    }
}
