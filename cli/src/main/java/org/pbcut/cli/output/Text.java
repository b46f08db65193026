package org.pbcut.cli.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** How values are spelled in output, whatever the locale. It avoids {@code String.format}, which is slow to load. */
public final class Text {
    private Text() {}

    /** A constant as flags and JSON spell it, such as {@code time-limit}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static String fixed(double number, int decimals) {
        return new BigDecimal(number).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }

    public static String percent(double share, int decimals) {
        return Double.isFinite(share) ? fixed(100 * share, decimals) + "%" : "-";
    }
}
