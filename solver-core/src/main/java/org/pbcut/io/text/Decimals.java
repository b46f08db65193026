package org.pbcut.io.text;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.pbcut.rounded.RoundedNumber;

/**
 * Parses exact decimals from bytes, whatever the locale. Trailing zeros are kept only where they tell how a number
 * was rounded, and recent numbers come back as the same object, so that a model with few distinct coefficients costs one reference for each.
 */
public final class Decimals {
    /** Stands for the words {@code inf} and {@code infinity}. It is larger than any number within the limits. */
    public static final BigDecimal INFINITY = BigDecimal.valueOf(1, -2 * Limits.DIGITS);

    public static final BigDecimal DEFAULT_TOLERANCE = BigDecimal.valueOf(1, 9);

    private static final int HUGE_EXPONENT = 20;
    private static final int LONG_DIGITS = 18;
    private static final int CACHE_BITS = 12;
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    private final Messages messages;
    private final long[] cachedDigits = new long[1 << CACHE_BITS];
    private final int[] cachedScales = new int[1 << CACHE_BITS];
    private final @Nullable BigDecimal[] cached = new BigDecimal[1 << CACHE_BITS];

    public Decimals(Messages messages) {
        this.messages = messages;
    }

    /** Returns whether the magnitude is 1e20 or more, which for a side or bound in MPS or LP means no limit. */
    public static boolean isHuge(BigDecimal number) {
        return number.signum() != 0 && number.precision() - number.scale() > HUGE_EXPONENT;
    }

    /** Returns the bound, or null for no limit if it is huge and has the sign of its open end. */
    public static @Nullable BigDecimal unlessHuge(@Nullable BigDecimal bound, int openSign) {
        return bound != null && bound.signum() == openSign && isHuge(bound) ? null : bound;
    }

    public static boolean isInfinite(BigDecimal number) {
        return number.scale() == INFINITY.scale();
    }

    public static boolean isInteger(BigDecimal number) {
        return number.scale() <= 0 || number.stripTrailingZeros().scale() <= 0;
    }

    /** Returns all digits, with no exponent and no trailing zeros after the point. */
    public static String plain(BigDecimal number) {
        return (number.scale() > 0 ? number.stripTrailingZeros() : number).toPlainString();
    }

    /** The same for the shortest decimal that rounds to a double. One beyond the doubles is given as the largest. */
    public static String plain(double number) {
        return plain(BigDecimal.valueOf(Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, number))));
    }

    /** Returns the number that fills the range, or refuses the text. */
    public BigDecimal require(byte[] text, int from, int to, long line) throws FormatException {
        BigDecimal number = parse(text, from, to, line);
        if (number == null) {
            String raw = RawText.of(text, from, to);
            String fix = raw.indexOf(',') >= 0
                    ? "write a decimal point, not a comma, and no thousands separators"
                    : "write it like 12, -0.5 or 1e3";
            throw messages.error(line, Messages.quoteRaw(raw) + " is not a number; " + fix);
        }
        return number;
    }

    /** Returns the number that fills the range, or null if the text is none. Throws for one past the limits. */
    public @Nullable BigDecimal parse(byte[] text, int from, int to, long line) throws FormatException {
        int start = from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
        int point = -1;
        long digits = 0;
        int significant = 0;
        int end = start;
        for (; end < to; end++) {
            if (RawText.isDigit(text[end])) {
                digits = 10 * digits + (text[end] - '0');
                significant += significant > 0 || digits != 0 ? 1 : 0;
            } else if (text[end] == '.' && point < 0) {
                point = end;
            } else {
                break;
            }
        }
        int count = end - start - (point < 0 ? 0 : 1);
        if (count == 0 || (end < to && !isExponent(text, end, to))) {
            return null;
        }
        int exponent = end < to ? exponent(text, from, end, to, line) : 0;
        if (significant <= LONG_DIGITS && count <= Limits.DIGITS) {
            return shared(text[from] == '-' ? -digits : digits, (point < 0 ? 0 : end - point - 1) - exponent);
        }
        if (count > Limits.DIGITS) {
            throw messages.error(line, quote(text, from, to) + " has more digits than the limit of " + Limits.DIGITS)
                    .asUnsupported();
        }
        BigDecimal number = new BigDecimal(RawText.of(text, from, end)).scaleByPowerOfTen(exponent);
        number = number.scale() > 0 ? RoundedNumber.shortest(number) : number;
        return number.scale() < 0 ? number.setScale(0) : number;
    }

    private static boolean isExponent(byte[] text, int letter, int to) {
        if ("eEdD".indexOf(text[letter]) < 0) {
            return false;
        }
        int start = letter + 1 < to && (text[letter + 1] == '-' || text[letter + 1] == '+') ? letter + 2 : letter + 1;
        for (int i = start; i < to; i++) {
            if (!RawText.isDigit(text[i])) {
                return false;
            }
        }
        return start < to;
    }

    private int exponent(byte[] text, int from, int letter, int to, long line) throws FormatException {
        if (text[letter] == 'd' || text[letter] == 'D') {
            messages.warnOnce(
                    line, RawText.of(text, from, to), "has a Fortran exponent: D is read as E (SCIP stops at the D)");
        }
        int magnitude = 0;
        for (int i = letter + 1; i < to; i++) {
            magnitude = RawText.isDigit(text[i]) ? 10 * magnitude + (text[i] - '0') : 0;
            if (magnitude > Limits.EXPONENT) {
                throw messages.error(
                        line,
                        quote(text, from, to) + " has an exponent beyond the limit of " + Limits.EXPONENT
                                + "; rescale the model");
            }
        }
        return text[letter + 1] == '-' ? -magnitude : magnitude;
    }

    /** Returns the negative of a number, shared like a parsed one. */
    public BigDecimal negated(BigDecimal number) {
        return number.scale() == 0 && number.precision() <= LONG_DIGITS
                ? shared(-number.longValue(), 0)
                : number.negate();
    }

    private BigDecimal shared(long digits, int scale) {
        int slot = (int) (((digits * 31 + scale) * GOLDEN_RATIO) >>> (Long.SIZE - CACHE_BITS));
        BigDecimal number = cached[slot];
        if (number == null || cachedDigits[slot] != digits || cachedScales[slot] != scale) {
            number = BigDecimal.valueOf(digits, scale);
            number = scale > 0 && digits % 10 == 0 ? RoundedNumber.shortest(number) : number;
            number = number.setScale(Math.max(0, number.scale()));
            cached[slot] = number;
            cachedDigits[slot] = digits;
            cachedScales[slot] = scale;
        }
        return number;
    }

    private static String quote(byte[] text, int from, int to) {
        return Messages.quoteRaw(RawText.of(text, from, to));
    }
}
