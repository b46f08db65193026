package org.pbcut.cli.study.store;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.pbcut.cli.error.UserError;

/** Reads and writes the JSON files of a study folder, each of which carries the format's version. */
public final class JsonFiles {
    private static final String FORMAT_KEY = "format";
    private static final int FORMAT = 2;
    /** Format 2 only adds keys, so one reader serves both. */
    private static final Set<String> READABLE_FORMATS = Set.of("1", "2");

    private static final Gson GSON = new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create();

    private JsonFiles() {}

    /** Writes the file whole or not at all, even if the machine goes down: its bytes are on the disk before its name. */
    public static void write(Path file, Record value) throws IOException {
        JsonObject object = new JsonObject();
        object.addProperty(FORMAT_KEY, FORMAT);
        GSON.toJsonTree(value).getAsJsonObject().asMap().forEach(object::add);
        Files.createDirectories(file.resolveSibling("."));
        Path draft = file.resolveSibling(".pbcut-" + UUID.randomUUID() + ".tmp");
        try {
            // Unlike a channel, this stream is not closed by the interrupt that stops a study.
            try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                out.write((GSON.toJson(object) + "\n").getBytes(StandardCharsets.UTF_8));
                out.getFD().sync();
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** The file's value, or nothing if it is damaged. A file of another format version is refused. */
    public static <T extends Record> Optional<T> read(Path file, Class<T> type) throws IOException {
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        Optional<JsonObject> object =
                unlessMalformed(() -> JsonParser.parseString(text).getAsJsonObject());
        JsonElement format = object.map(keys -> keys.get(FORMAT_KEY)).orElse(null);
        if (format == null) {
            return Optional.empty();
        }
        if (!READABLE_FORMATS.contains(format.toString())) {
            throw new UserError(file + " has format " + format + ", and this pbcut reads formats 1 to " + FORMAT);
        }
        return unlessMalformed(() -> GSON.fromJson(object.orElseThrow(), type));
    }

    /** The value that a stream starts with, or nothing if it is malformed. Keys that the type lacks take no memory. */
    public static <T> Optional<T> parse(Reader stream, Class<T> type) {
        return unlessMalformed(() -> GSON.fromJson(new JsonReader(stream), type));
    }

    private static <T> Optional<T> unlessMalformed(Supplier<T> parser) {
        try {
            return Optional.ofNullable(parser.get());
        } catch (RuntimeException malformed) {
            // Gson wraps a record constructor's objection in a plain RuntimeException.
            return Optional.empty();
        }
    }
}
