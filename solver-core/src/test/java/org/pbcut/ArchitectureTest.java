package org.pbcut;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package uses only those before it. */
    private static final List<String> LAYERS = List.of(
            "tuning",
            "rounded",
            "model",
            "io",
            "proof",
            "frontend",
            "row",
            "encoding",
            "propagation",
            "trace",
            "conflict",
            "relaxation",
            "presolve",
            "cuts",
            "branching",
            "heuristics",
            "worker",
            "node",
            "tree",
            "cdcl",
            "knapsack",
            "mixed",
            "portfolio",
            "solve",
            "explain");

    /** The same holds within {@code io}, whose entry points come last. */
    private static final List<String> IO_LAYERS = List.of(
            "atomic",
            "text",
            "draft",
            "export",
            "mps",
            "lp",
            "lpsolve",
            "opb",
            "dimacs",
            "nl",
            "flatzinc",
            "solution",
            "format");

    private static final List<String> MIXED_LAYERS = List.of(
            "program", "exact", "rewriting", "domain", "resolution", "lp", "cuts", "worker", "heuristics", "search");

    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    @Test
    void dataFlowsOneWay() {
        for (int layer = 0; layer < LAYERS.size(); layer++) {
            String[] later = LAYERS.subList(layer + 1, LAYERS.size()).stream()
                    .map(name -> "org.pbcut." + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("org.pbcut." + LAYERS.get(layer) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .orShould()
                    .dependOnClassesThat()
                    .resideInAPackage("org.pbcut")
                    .check(CLASSES);
        }
    }

    @Test
    void techniquesAndKindsOfSearchStandSideBySide() {
        for (List<String> peers :
                List.of(List.of("presolve", "cuts", "branching", "heuristics"), List.of("tree", "cdcl", "knapsack"))) {
            for (int index = 1; index < peers.size(); index++) {
                String[] earlier = peers.subList(0, index).stream()
                        .map(name -> "org.pbcut." + name + "..")
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage("org.pbcut." + peers.get(index) + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(earlier)
                        .check(CLASSES);
            }
        }
    }

    @Test
    void ioIsLayeredBelowItsEntryPoints() {
        for (int layer = 0; layer < IO_LAYERS.size(); layer++) {
            String[] later = IO_LAYERS.subList(layer + 1, IO_LAYERS.size()).stream()
                    .map(name -> "org.pbcut.io." + name)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("org.pbcut.io." + IO_LAYERS.get(layer))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .orShould()
                    .dependOnClassesThat()
                    .resideInAPackage("org.pbcut.io")
                    .check(CLASSES);
        }
        Set<String> found = CLASSES.stream()
                .map(type -> type.getPackageName())
                .filter(name -> name.startsWith("org.pbcut.io."))
                .map(name -> name.substring("org.pbcut.io.".length()))
                .collect(Collectors.toSet());
        assertEquals(Set.copyOf(IO_LAYERS), found);
    }

    @Test
    void mixedIsLayered() {
        for (int layer = 0; layer + 1 < MIXED_LAYERS.size(); layer++) {
            String[] later = MIXED_LAYERS.subList(layer + 1, MIXED_LAYERS.size()).stream()
                    .map(name -> "org.pbcut.mixed." + name)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("org.pbcut.mixed." + MIXED_LAYERS.get(layer))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(CLASSES);
        }
    }

    @Test
    void everyPackageIsALayer() {
        Set<String> found = CLASSES.stream()
                .map(type -> type.getPackageName().split("\\."))
                .filter(parts -> parts.length > 2)
                .map(parts -> parts[2])
                .collect(Collectors.toSet());
        assertEquals(Set.copyOf(LAYERS), found);
    }

    @Test
    void theLibraryPrintsNothingAndHasNoGlobalState() {
        NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(CLASSES);
        fields().that().areStatic().should().beFinal().check(CLASSES);
        noClasses()
                .should()
                .callMethod(System.class, "getProperty", String.class)
                .check(CLASSES);
    }
}
