package dev.gipp.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessageTest {
    private static final Pattern OPTION_OR_COMMAND = Pattern.compile("\"[^\"]*(--[a-z\"]|(?<![.\\w])gipp [a-z])");

    @Test
    void engineSpellsNoOptionAndNoCommand() throws IOException {
        List<Path> sources;
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            sources = files.filter(Files::isRegularFile).toList();
        }
        assertThat(sources).isNotEmpty();
        for (Path source : sources) {
            assertThat(Files.readAllLines(source).stream().filter(OPTION_OR_COMMAND.asPredicate()))
                    .as("%s should use a Setting or a Phrase", source)
                    .isEmpty();
        }
    }

    @Test
    void messagesAreEqualHoweverTheyWereJoined() {
        assertThat(Message.of("Use ", Message.of("a larger ", Setting.CELL), "."))
                .isEqualTo(Message.of("Use a larger ", Setting.CELL, "."))
                .hasToString("Use a larger cell size.");
    }

    @Test
    void errorKeepsItsTypedPartsWhenItIsGivenAPlace() {
        InputException error = new InputException(Message.of("Check the ", Setting.SCALE, "."));
        assertThat(error.at("a.glb").message()).isEqualTo(Message.of("a.glb: Check the ", Setting.SCALE, "."));
    }

    @Test
    void droppingAsidesLeavesWordsThatLookLikeThem() {
        assertThat(Message.of("\"a (--step)\" has no step", Message.aside(Setting.STEP), ".")
                        .withoutAsides())
                .isEqualTo(Message.of("\"a (--step)\" has no step."));
    }
}
