package dev.gipp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gipp.core.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Applies every fix that check offers, on every shared level, by adding its options to the command. */
class EveryFixTest {
    /** At their own cell these take minutes, since each fix bakes them again. GIPP_TEST_FULL asks for that. */
    private static final Map<String, String> COARSER_CELLS =
            Map.of("track-draco.glb", "1", "testMap.glb", "0.25", "town_model.gltf", "0.25");

    static Stream<String> levels() throws IOException {
        String data = System.getenv("GIPP_TEST_DATA");
        assumeTrue(data != null, "GIPP_TEST_DATA is not set");
        List<String> levels = new ArrayList<>();
        for (String folder : List.of("levels", "production")) {
            try (Stream<Path> files = Files.walk(Path.of(data, folder))) {
                files.map(Path::toString)
                        .filter(name -> name.matches(".*\\.(glb|gltf|fbx|obj)") && !name.contains("6100"))
                        .sorted()
                        .forEach(levels::add);
            }
        }
        assertThat(levels).hasSizeGreaterThan(20);
        return levels.stream();
    }

    private static List<JsonNode> problems(List<String> arguments) throws IOException {
        Run run = Run.of("check --json" + " %".repeat(arguments.size()), arguments.toArray());
        assertThat(run.exit()).as("%s: %s", arguments, run.err()).isBetween(0, 1);
        return new ObjectMapper()
                .readTree(run.out())
                .path("problems")
                .valueStream()
                .toList();
    }

    static int assertEveryFixWorks(String... command) throws IOException {
        List<String> arguments = List.of(command);
        List<JsonNode> fixable = problems(arguments).stream()
                .filter(problem -> problem.has("fix"))
                .toList();
        // Each run bakes the level again. Links do not affect each other's islands, so they share one.
        Map<String, List<JsonNode>> runs = fixable.stream()
                .collect(Collectors.groupingBy(
                        problem -> optionsOf(problem).get(0).equals("--link") ? "links" : problem.toString()));
        for (List<JsonNode> together : runs.values()) {
            List<String> fixed = Lists.concat(
                    arguments,
                    together.stream()
                            .flatMap(problem -> optionsOf(problem).stream())
                            .toList());
            assertThat(problems(fixed))
                    .as(fixed.toString())
                    .noneMatch(other -> together.stream().anyMatch(problem -> isSame(problem, other))
                            || other.path("severity").asText().equals("error"));
        }
        return fixable.size();
    }

    private static List<String> optionsOf(JsonNode problem) {
        return problem.path("fix").valueStream().map(JsonNode::asText).toList();
    }

    /** A problem with the whole level is known by its kind, and any other by its fix or its place. */
    private static boolean isSame(JsonNode problem, JsonNode other) {
        return problem.path("kind").equals(other.path("kind"))
                && (problem.path("kind").asText().matches("import|setting")
                        || problem.path("fix").equals(other.path("fix"))
                        || problem.path("at").equals(other.path("at")));
    }

    @ParameterizedTest
    @MethodSource("levels")
    void commandSucceedsAndTheProblemIsGone(String level) throws IOException {
        String cell = COARSER_CELLS.get(Path.of(level).getFileName().toString());
        if (cell == null || System.getenv("GIPP_TEST_FULL") != null) {
            assertEveryFixWorks(level);
        } else {
            assertThat(assertEveryFixWorks(level, "--cell", cell)).isPositive();
        }
    }
}
