package dev.gipp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.core.Message;
import dev.gipp.core.Phrase;
import dev.gipp.core.Setting;
import dev.gipp.editor.state.ControlWording;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Each front end words the typed parts of a message in its own terms, and nothing else. */
class WordingTest {
    private static final Pattern OPTION = Pattern.compile("--[a-z-]+");
    private static final Set<String> OPTIONS = GippCommand.COMMANDS.stream()
            .map(CommandLine::new)
            .flatMap(command -> command.getCommandSpec().optionsMap().keySet().stream())
            .collect(Collectors.toSet());

    static Stream<Message> everyPart() {
        return Stream.concat(
                Stream.of(Setting.values()).map(setting -> Message.of(setting)),
                Stream.of(Phrase.values()).map(phrase -> Message.of(phrase.with("1"))));
    }

    @ParameterizedTest
    @MethodSource("everyPart")
    void commandLineNamesOptionsThatExist(Message part) {
        assertThat(OPTION.matcher(OptionWording.of(part)).results().map(MatchResult::group))
                .isNotEmpty()
                .isSubsetOf(OPTIONS);
    }

    @ParameterizedTest
    @MethodSource("everyPart")
    void editorAndLibraryNameNoOptionAndNoCommand(Message part) {
        assertThat(List.of(ControlWording.of(part), part.toString()))
                .allSatisfy(text -> assertThat(text).isNotBlank().doesNotContain("--", "gipp "));
    }

    @Test
    void eachFrontEndWordsARemedyInItsOwnTerms() {
        Message message = Message.of(
                "The step", Message.aside(Setting.STEP, "9"), " is off. Use ", Phrase.CELL_OF.with("0.5"), ".");
        assertThat(OptionWording.of(message)).isEqualTo("The step (--step 9) is off. Use --cell 0.5.");
        assertThat(ControlWording.of(message)).isEqualTo("The step is off. Use a \"Cell size\" of 0.5 m.");
        assertThat(message).hasToString("The step is off. Use a cell size of 0.5 m.");
    }

    @Test
    void namesThatLookLikeOptionsAreLeftAlone() {
        String name = "wall--cell (--step).glb";
        Message message = Message.of(name, ": Check the ", Setting.SCALE, ".");
        assertThat(List.of(OptionWording.of(message), ControlWording.of(message), message.toString()))
                .allMatch(text -> text.startsWith(name));
    }
}
