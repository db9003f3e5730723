package dev.gipp;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.gipp.core.InputException;
import dev.gipp.core.Text;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Feeds a parser every cut of a good file and thousands of damaged copies, the same in every run. */
public final class Mutations {
    private static final int ROUNDS = 2500;

    /** Far more than a file of a few kilobytes needs, and far less than a count in it could ask for. */
    private static final long MOST_BYTES = 64L << 20;

    private static final Pattern WORD = Pattern.compile("-?[0-9][0-9.eE+-]*|\"[^\"\\n]*\"|[A-Za-z]+");
    private static final List<String> STRANGE_WORDS = List.of(
            "0",
            "-1",
            "1",
            "2",
            "3",
            "7",
            "0.5",
            "255",
            "32767",
            "65536",
            "29999997",
            "2147483647",
            "-2147483648",
            "4294967296",
            "9223372036854775808",
            "1e38",
            "1e308",
            "-1e308",
            "1e999",
            "1e-320",
            "1e999999999",
            "NaN",
            "null",
            "true",
            "[]",
            "{}",
            "[[]]",
            "[null]",
            "[0]",
            "\"\"",
            "\"\\u0000\"",
            "\"\\ud800\"",
            "\"..\"",
            "\"/\"",
            "\"7\"",
            "");
    private static final int[] STRANGE_INTEGERS = {
        0, -1, 1, 255, 32_767, 65_536, 10_000_000, 0x7F80_0000, Integer.MAX_VALUE, Integer.MIN_VALUE
    };

    private Mutations() {}

    /** Changes bytes, and whole 32-bit numbers. */
    public static void ofBinary(byte[] good, Consumer<byte[]> parser) {
        feed(good, parser, Mutations::withOtherBytes);
    }

    /** Mostly changes whole words and lines, which gets past the syntax to the checks behind it. */
    public static void ofText(String good, Consumer<byte[]> parser) {
        feed(
                good.getBytes(StandardCharsets.ISO_8859_1),
                parser,
                (bytes, random) -> random.nextInt(5) == 0
                        ? withOtherBytes(bytes, random)
                        : withOtherWords(new String(bytes, StandardCharsets.ISO_8859_1), random)
                                .getBytes(StandardCharsets.ISO_8859_1));
    }

    private static void feed(byte[] good, Consumer<byte[]> parser, BiFunction<byte[], Random, byte[]> damage) {
        parser.accept(good);
        for (int length = 0; length < good.length; length += 1 + good.length / 1000) {
            loads(Arrays.copyOf(good, length), parser);
        }
        Random random = new Random(good.length);
        int loaded = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] damaged = damage.apply(good, random);
            loaded += loads(round % 3 == 0 ? damage.apply(damaged, random) : damaged, parser) ? 1 : 0;
        }
        assertThat(loaded)
                .as("files that loaded; both outcomes must be met")
                .isBetween(ROUNDS / 100, ROUNDS - ROUNDS / 100);
    }

    private static boolean loads(byte[] bytes, Consumer<byte[]> parser) {
        String shown = Text.printable(new String(bytes, StandardCharsets.ISO_8859_1));
        long before = allocated();
        boolean loaded = true;
        try {
            parser.accept(bytes);
        } catch (InputException e) {
            assertThat(e.getMessage())
                    .as(shown)
                    .matches("(?s).{15,600}")
                    .doesNotContain("Exception", "java.", "jackson", "\n");
            loaded = false;
        } catch (RuntimeException e) {
            throw new AssertionError("No plain message for: " + shown, e);
        }
        assertThat(allocated() - before).as("bytes allocated for: %s", shown).isLessThan(MOST_BYTES);
        return loaded;
    }

    /** All that this thread has ever taken from the heap, and what is held outside it. */
    private static long allocated() {
        return ManagementFactory.getPlatformMXBean(ThreadMXBean.class).getCurrentThreadAllocatedBytes()
                + ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                        .mapToLong(BufferPoolMXBean::getMemoryUsed)
                        .sum();
    }

    private static byte[] withOtherBytes(byte[] good, Random random) {
        byte[] bytes = good.clone();
        if (bytes.length > 4 && random.nextBoolean()) {
            ByteBuffer.wrap(bytes)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(
                            random.nextInt(bytes.length / 4) * 4,
                            STRANGE_INTEGERS[random.nextInt(STRANGE_INTEGERS.length)]);
        } else if (bytes.length > 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        return bytes;
    }

    private static String withOtherWords(String text, Random random) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        if (random.nextInt(5) == 0 || words.isEmpty()) {
            List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
            String line = lines.remove(random.nextInt(lines.size()));
            lines.addAll(random.nextInt(lines.size() + 1), Collections.nCopies(random.nextInt(3), line));
            return String.join("\n", lines);
        }
        MatchResult word = words.get(random.nextInt(words.size()));
        String other = random.nextInt(4) == 0
                ? words.get(random.nextInt(words.size())).group()
                : STRANGE_WORDS.get(random.nextInt(STRANGE_WORDS.size()));
        return text.substring(0, word.start()) + other + text.substring(word.end());
    }
}
