package org.pbcut.cli.study.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pbcut.cli.study.Fixtures;
import org.pbcut.cli.study.analysis.Evidence;
import org.pbcut.cli.study.plan.Conditions;
import org.pbcut.cli.study.plan.Run;
import org.pbcut.cli.study.plan.RunLimits;
import org.pbcut.cli.study.plan.Seeds;
import org.pbcut.cli.study.plan.Setting;
import org.pbcut.cli.study.plan.Study;
import org.pbcut.cli.study.plan.StudyModel;
import org.pbcut.cli.study.store.RunResult;
import org.pbcut.cli.study.store.StudyFolder;

/** Opens the page in headless Chromium with no network, and leaves a screenshot in {@code target/page-test}. */
class PageTest {
    private static final String MODEL = "</script><img src=x onerror=alert(1)>{{data}}$1";
    private static final String SETTING = "<b>&amp;<!--";

    /** What {@code probe.js} saw. */
    private record Seen(
            List<String> errors,
            int injected,
            List<String> painted,
            List<String> openedOn,
            List<String> best,
            List<Integer> solved,
            List<Integer> fastest,
            List<String> scatterSeconds,
            List<String> scatterNodes,
            List<String> headings,
            List<String> ascending,
            List<String> descending,
            List<String> filteredRelative) {}

    @Test
    void drawsSortsAndShowsNamesAsText() throws Exception {
        Optional<Path> chromium = chromium();
        assumeTrue(chromium.isPresent(), "Chromium is not on the PATH");
        Path folder = Files.createDirectories(Path.of("target", "page-test").toAbsolutePath());
        report().write(folder);

        Seen seen = open(chromium.get(), folder);

        assertEquals(List.of(), seen.errors());
        assertEquals(0, seen.injected());
        assertEquals(List.of("solved", "profile", "scatter"), seen.painted());
        assertEquals(Collections.nCopies(4, "nodes"), seen.openedOn());
        assertEquals(List.of("2.00"), seen.best());
        assertEquals(List.of(2, 3), seen.solved());
        assertEquals(List.of(25, 50), seen.fastest());
        assertEquals(List.of("9 2", "1 10", "60 30", "60 60"), seen.scatterSeconds());
        assertEquals(List.of("200 900", "1000 100", "3000 6000"), seen.scatterNodes());
        assertEquals(List.of("model", "affected", "none", SETTING), seen.headings());
        assertEquals(List.of(MODEL, "b", "c", "d"), seen.ascending());
        assertEquals(List.of("d", "c", "b", MODEL), seen.descending());
        assertEquals(List.of("b", "0/1", "1.00", "10.00"), seen.filteredRelative());
        assertTrue(Files.readString(folder.resolve(StudyFolder.PAGE)).contains("Permission is hereby granted"));
    }

    private static Report report() {
        Study study = new Study(
                Stream.of(MODEL, "b", "c", "d")
                        .map(name -> new StudyModel(name, "", "", null))
                        .toList(),
                List.of(new Setting("none", List.of()), new Setting(SETTING, List.of("<b>"))),
                new Seeds(1, 1),
                new Conditions(new RunLimits(60, 64), Conditions.DEFAULT_PRESET, Map.of()),
                false);
        int[] seconds = {9, 2, 1, 10, 60, 30, 60};
        Map<Run, RunResult> results = new LinkedHashMap<>();
        for (int time : seconds) {
            Run run = study.runs().get(results.size());
            String status = time < 60 ? "optimal" : "time-limit";
            long iterations = run.model().name().equals(MODEL) ? time : 0;
            results.put(
                    run,
                    Fixtures.ended(
                            run, status, time, 100L * time, iterations, Fixtures.SOME_PATH, Fixtures.NO_CONFLICTS));
        }
        Run last = study.runs().get(seconds.length);
        results.put(last, Fixtures.crashed(last, MODEL));
        return new Report(new Evidence(study, results, null, 0), 1.0, MODEL, Fixtures.BUILD);
    }

    private static Seen open(Path chromium, Path folder) throws IOException, InterruptedException {
        String probe;
        try (InputStream in = PageTest.class.getResourceAsStream("probe.js")) {
            probe = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
        Path page = folder.resolve("probed.html");
        String html = Files.readString(folder.resolve(StudyFolder.PAGE));
        Files.writeString(page, html.replace("</head>", "<script>" + probe + "</script></head>"));
        List<String> command = new ArrayList<>(List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + Files.createTempDirectory(folder, "profile"),
                "--window-size=1400,1800",
                "--screenshot=" + folder.resolve("report.png"),
                "--dump-dom",
                page.toUri().toString()));
        if (new UnixSystem().getUid() == 0) {
            command.add("--no-sandbox");
        }
        Process browser = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("dom.html").toFile())
                .redirectError(folder.resolve("chromium.log").toFile())
                .start();
        try {
            assertTrue(browser.waitFor(2, TimeUnit.MINUTES), "Chromium did not end");
        } finally {
            browser.destroyForcibly();
        }
        Matcher seen = Pattern.compile("data-seen=\"([^\"]*)\"").matcher(Files.readString(folder.resolve("dom.html")));
        assertTrue(seen.find(), "the probe did not finish; see " + folder);
        return new Gson().fromJson(URLDecoder.decode(seen.group(1), StandardCharsets.UTF_8), Seen.class);
    }

    private static Optional<Path> chromium() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
