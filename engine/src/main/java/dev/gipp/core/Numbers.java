package dev.gipp.core;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private Numbers() {}

    /** Up to six decimals, without an exponent or trailing zeros. */
    public static String plain(double value) {
        return Double.isFinite(value) ? rounded(value, 6).toPlainString() : Double.toString(value);
    }

    public static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros();
    }

    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return rounded(value, decimals)
                .setScale(decimals, RoundingMode.UNNECESSARY)
                .toPlainString();
    }

    public static String metres(double value) {
        return fixed(value, 2) + " m";
    }

    public static String grouped(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** A count with its noun: "1 floor", "1,200 tiles". */
    public static String counted(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Reads a finite decimal number; a typographic minus sign counts as a plain one. */
    public static OptionalDouble tryParse(String text) {
        String number = text.strip().replace('\u2212', '-');
        double value = DECIMAL.matcher(number).matches() ? Double.parseDouble(number) : Double.NaN;
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    public static double parse(String text) {
        return tryParse(text).orElseThrow(() -> new InputException(Text.quoted(text) + " is not a number."));
    }

    public static double clamp(double value, double min, double max) {
        return Math.max(min, Math.min(max, value));
    }

    /** With a decimal only where it is small. */
    public static String squareMetres(double area) {
        return (area < 10 ? fixed(area, 1) : grouped(Math.round(area))) + " m²";
    }
}
