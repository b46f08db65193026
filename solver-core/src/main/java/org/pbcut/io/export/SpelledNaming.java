package org.pbcut.io.export;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.pbcut.io.draft.UniqueNames;

/**
 * The naming of a format that takes any word of its characters, except for some reserved ones.
 *
 * @param reserved is given the words in lower case
 */
public record SpelledNaming(IntPredicate allowed, Predicate<String> reserved) implements Naming {
    /** What GLPK and CPLEX accept. */
    private static final int LONGEST_NAME = 255;

    private static final int LONGEST_REPLACEMENT = 64;

    @Override
    public boolean fits(String name, int count) {
        return !name.isEmpty()
                && name.getBytes(StandardCharsets.UTF_8).length <= LONGEST_NAME
                && name.codePoints().allMatch(allowed)
                && !reserved.test(name.toLowerCase(Locale.ROOT));
    }

    @Override
    public String replacement(String name, UniqueNames unique) {
        StringBuilder plain = new StringBuilder();
        name.codePoints()
                .limit(LONGEST_REPLACEMENT)
                .forEach(c -> plain.append(c <= '~' && allowed.test(c) ? (char) c : '_'));
        return unique.fresh(fits(plain.toString(), 1) ? plain.toString() : "_" + plain);
    }
}
