package org.pbcut.cli.solving;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pbcut.model.ConflictAnalysis;

/** The values of {@code --conflict}, in the order in which they are declared. */
public final class ConflictNames implements Iterable<String> {
    public static final List<String> ALL = Stream.of(ConflictAnalysis.values())
            .map(setting -> setting.name().toLowerCase(Locale.ROOT))
            .toList();

    @Override
    public Iterator<String> iterator() {
        return ALL.iterator();
    }
}
