package org.pbcut.trace;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes the first conflicts of a solve, from all its workers. Thread-safe. */
public final class TraceLog {
    private final int limit;
    private final Consumer<List<String>> text;
    private final @Nullable Consumer<TracedConflict> json;
    private final AtomicInteger claimed = new AtomicInteger();

    /** Passes on so many conflicts, one at a time: as lines of text, and each as one line of JSON if that is wanted. */
    public TraceLog(int limit, Consumer<List<String>> text, @Nullable Consumer<String> json) {
        this.limit = limit;
        this.text = text;
        this.json = json == null ? null : asJson(json);
    }

    private static Consumer<TracedConflict> asJson(Consumer<String> lines) {
        Gson gson = new GsonBuilder().disableHtmlEscaping().serializeNulls().create();
        return conflict -> lines.accept(gson.toJson(conflict));
    }

    public static TraceLog off() {
        return new TraceLog(0, lines -> {}, null);
    }

    /** The number of the next conflict, if it is to be traced. */
    public OptionalInt claim() {
        int number = claimed.get() < limit ? claimed.getAndIncrement() : limit;
        return number < limit ? OptionalInt.of(number + 1) : OptionalInt.empty();
    }

    /** How many steps of an analysis are worth recording. */
    public int mostSteps() {
        return json == null ? TraceText.MOST_STEPS : Integer.MAX_VALUE;
    }

    public void write(TracedConflict conflict) {
        text.accept(TraceText.of(conflict));
        if (json != null) {
            json.accept(conflict);
        }
    }
}
