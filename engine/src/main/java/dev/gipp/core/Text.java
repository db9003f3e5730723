package dev.gipp.core;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Turns the bytes of a text file into characters, however an editor or spreadsheet saved them. */
public final class Text {
    private static final int LONGEST_QUOTE = 40;
    private static final int LISTED_AT_MOST = 4;
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private Text() {}

    /** Reads UTF-8, UTF-16 and UTF-32 with or without a byte-order mark, and anything else as Windows-1252. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, charsetOf(bytes));
        return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
    }

    /** A piece of the user's input, made short and printable enough for a message. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "\"" + printable(shown) + "\"";
    }

    /** Replaces control characters, so that a name from a file cannot steer a terminal. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** Strips white space, including the no-break and zero-width kinds that come with pasted text. */
    public static String trim(String text) {
        return text.replace('\u00A0', ' ').replace("\u200B", "").strip();
    }

    /** A constant's name as the command line and JSON spell it. */
    public static String key(Enum<?> constant) {
        return constant instanceof Keyed keyed
                ? keyed.key()
                : constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant with this {@link #key}, in any case; or an {@link InputException} that lists the keys. */
    public static <E extends Enum<E>> E choice(Class<E> type, String text) {
        List<E> choices = List.of(type.getEnumConstants());
        return choices.stream()
                .filter(choice -> key(choice).equalsIgnoreCase(trim(text)))
                .findAny()
                .orElseThrow(() -> new InputException(quoted(text) + " is not one of "
                        + choices.stream().map(Text::key).collect(Collectors.joining(", ")) + "."));
    }

    private static Charset charsetOf(byte[] bytes) {
        int head = bytes.length < 4 ? 0x20202020 : ByteBuffer.wrap(bytes).getInt();
        if (head >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if ((head & 0xFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head >>> 16 == BYTE_ORDER_MARK || (head & 0xFF00FF00) == 0) {
            return StandardCharsets.UTF_16BE;
        }
        if (head >>> 16 == 0xFFFE || (head & 0x00FF00FF) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return head >>> 8 == 0xEFBBBF || isUtf8(bytes) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    }

    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer scratch = CharBuffer.allocate(1 << 14);
        CoderResult result;
        do {
            result = decoder.decode(input, scratch.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }

    /** Some names in quotation marks, as part of a sentence. Of a long list it gives the first few and the count. */
    public static String listed(List<String> names) {
        List<String> shown =
                names.stream().limit(LISTED_AT_MOST).map(Text::quoted).toList();
        return joined(
                names.size() > shown.size()
                        ? Lists.plus(shown, Numbers.grouped(names.size() - shown.size()) + " more")
                        : shown);
    }

    /** Such as "a, b and c". */
    public static String joined(List<String> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : String.join(", ", parts.subList(0, parts.size() - 1)) + " and " + parts.get(parts.size() - 1);
    }

    /** A name as it is compared: case, the encoding of accents and spaces at its ends do not matter. */
    public static String folded(String name) {
        return Normalizer.normalize(trim(name), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
