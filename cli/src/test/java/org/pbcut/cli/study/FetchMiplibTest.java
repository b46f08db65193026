package org.pbcut.cli.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code scripts/fetch-miplib} against a server on loopback. */
@DisabledOnOs(OS.WINDOWS)
class FetchMiplibTest {
    @TempDir
    Path folder;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private byte[] archive;

    @BeforeEach
    void serve() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zipped = new GZIPOutputStream(bytes)) {
            zipped.write("NAME good\nENDATA\n".getBytes(StandardCharsets.UTF_8));
        }
        archive = bytes.toByteArray();
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void fetchesOnceAndAgainOnlyIfTheArchiveIsDamaged() throws Exception {
        String list = "# a comment\r\n\r\nmiplib/good.mps.gz";
        assertFetch(list, 0, "1 fetched, 0 already there, 0 failed");
        assertFetch(list, 0, "0 fetched, 1 already there, 0 failed");
        assertEquals(List.of("/good.mps.gz"), requests);
        Files.write(folder.resolve("miplib/good.mps.gz"), Arrays.copyOf(archive, 12));
        assertFetch(list, 0, "1 fetched, 0 already there, 0 failed");
        assertArrayEquals(archive, Files.readAllBytes(folder.resolve("miplib/good.mps.gz")));
    }

    @Test
    void keepsNothingOfABadDownloadAndGoesOn() throws Exception {
        assertFetch("absent\ncut\npage\n$(touch x)?\ngood\n", 1, "1 fetched, 0 already there, 4 failed");
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(
                    List.of("good.mps.gz", "list.test"),
                    files.map(file -> file.getFileName().toString()).sorted().toList());
        }
        assertEquals(4, requests.size());
    }

    private void assertFetch(String list, int exitCode, String summary) throws Exception {
        Path file = Files.writeString(folder.resolve("list.test"), list);
        ProcessBuilder builder = new ProcessBuilder("../scripts/fetch-miplib", file.toString());
        builder.environment()
                .putAll(Map.of(
                        "MIPLIB_URL", "http://127.0.0.1:" + server.getAddress().getPort(), "no_proxy", "*"));
        Process process = builder.redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(exitCode, process.waitFor(), printed);
        assertTrue(printed.endsWith(summary + "\n"), printed);
    }

    private void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        requests.add(path);
        byte[] body = switch (path) {
            case "/good.mps.gz" -> archive;
            case "/cut.mps.gz" -> Arrays.copyOf(archive, archive.length - 4);
            default -> "<html>Not here</html>".getBytes(StandardCharsets.UTF_8);
        };
        exchange.sendResponseHeaders(path.equals("/absent.mps.gz") ? 404 : 200, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }
}
