package dev.gipp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gipp.export.navmap.NavMapReader;
import dev.gipp.navmap.Agent;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A row of floors 10 m deep, so that lengths and times can be worked out by hand. */
class MovesAndRulesTest {
    private static final String EVERYTHING = "--jump 2 --drop 3 --climb 1 --crouch 1 --area Water=Lake"
            + " --area-volume Door=2,0,0:3,1,4 --area-cost Water=3 --move-cost jump=1.5 --no-moves 9,-1,0:13,3,3"
            + " --link-off 9.6,0,9 --link 1,0,1:29,0,1:kind=teleporter:cost=2 --goal 28,0,5:name=Flag:group=Red"
            + " --goal-segment 1,0,2:1,0,8:group=Blue --from 5,0,5:group=Red --must-return 5,0,5:name=Pits"
            + " --must-reach 5,0,5:28,0,5:least=1:most=60 --must-not-reach 5,0,5:-3,-2,5"
            + " --must-not-enter 5,0,5:-6,-2,0:-1,-1,10";

    @TempDir
    Path folder;

    private Path level;

    private static String sheet(String name, double from, double to, double height) {
        return "o " + name + "\nv " + from + " " + height + " 0\nv " + from + " " + height + " 10\nv " + to + " "
                + height + " 10\nv " + to + " " + height + " 0\nf -4 -3 -2 -1\n";
    }

    @BeforeEach
    void writeLevel() throws IOException {
        level = Files.writeString(
                folder.resolve("row.obj"),
                sheet("Pit", -6, 0, -2)
                        + sheet("West", 0, 10, 0)
                        + sheet("East", 11.5, 22, 0)
                        + sheet("Lake", 22, 26, 0)
                        + sheet("Shore", 26, 30, 0));
    }

    private JsonNode path(String options) throws IOException {
        return Run.of("path % --json " + options, level).json().at("/paths/0");
    }

    /** The problems with rules. The exit code must tell whether any is an error. */
    private static List<JsonNode> broken(Path input, String options) throws IOException {
        Run run = Run.of(("check % --json " + options).strip(), input);
        JsonNode problems = new ObjectMapper().readTree(run.out()).get("problems");
        assertThat(run.exit())
                .as(run.err())
                .isEqualTo(problems.findValuesAsText("severity").contains("error") ? 1 : 0);
        return problems.valueStream()
                .filter(problem -> problem.get("kind").asText().equals("rule"))
                .toList();
    }

    private JsonNode onlyBroken(String options) throws IOException {
        List<JsonNode> problems = broken(level, options);
        assertThat(problems).hasSize(1);
        return problems.get(0);
    }

    private static JsonNode endOf(JsonNode problem) {
        return problem.get("path").get(problem.get("path").size() - 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"halos", "opm", "mesh", "hna", "lazy"})
    void pathNamesItsMoves(String solver) throws IOException {
        String query = "--from 15,0,5 --goal=-3,-2,5 --solver " + solver;
        assertThat(path(query).get("found").asBoolean()).isFalse();
        assertThat(path(query + " --jump 2 --drop 2").get("moves"))
                .map(JsonNode::asText)
                .containsExactly("jump", "drop");
        assertThat(path(query + " --jump 2 --drop 2 --move-cost drop=0")
                        .get("found")
                        .asBoolean())
                .isFalse();
    }

    @Test
    void probeAtALedgeGivesTheGap() throws IOException {
        assertThat(Run.of("probe % --jump 1.2 --at 9.6,0,5", level).out())
                .contains("The gap is 1.50 m; the agent jumps 1.20 m.");
    }

    @Test
    void areaCostsWhatTheProfileSays() throws IOException {
        String query = "--from 14,0,5 --goal 28,0,5 --area Water=Lake";
        assertThat(path(query).get("seconds").asDouble()).isCloseTo(14 / 1.4, within(0.1));
        assertThat(path(query + " --area-cost water=3").get("seconds").asDouble())
                .isCloseTo((10 + 3 * 4) / 1.4, within(0.1));
        assertThat(path(query + " --area-cost Water=0").get("found").asBoolean())
                .isFalse();
        Run.of("path % " + query + " --area-cost Lava=2", level).isRefusal("Lava");
        assertThat(Run.of("check %", level).out()).contains("may be water");
        assertThat(Run.of("check % --area Water=Lake", level).out()).doesNotContain("may be water");
    }

    @Test
    void areaKeepsItsNumberWhenOthersComeAndGo() throws IOException {
        Path project = folder.resolve("a.gipp");
        Run.of(
                        "bake % --json --area Road=East --area Water=Lake --area-cost Water=3 --out % --out %",
                        level, folder.resolve("a.bin"), project)
                .json();
        assertThat(areaNumbers()).containsEntry("Road", 32).containsEntry("Water", 33);

        Files.write(
                project,
                Files.readAllLines(project).stream()
                        .filter(line -> !line.contains("Road"))
                        .toList());
        Run.of("bake % --json --cost West=5 --jump 2", project).json();
        assertThat(areaNumbers())
                .doesNotContainKey("Road")
                .containsEntry("Water", 33)
                .containsEntry("jump", 62);
    }

    private Map<String, Integer> areaNumbers() throws IOException {
        return new ObjectMapper()
                .readTree(folder.resolve("a.bin.areas.json").toFile())
                .get("areas")
                .valueStream()
                .filter(area -> !area.get("name").asText().isEmpty())
                .collect(Collectors.toMap(
                        area -> area.get("name").asText(),
                        area -> area.get("number").asInt()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"halos", "opm", "mesh", "hna", "lazy"})
    void agentPassesANearerGoalOnItsWayToItsOwnGroup(String solver) throws IOException {
        String goals = " --goal 13,0,5:group=Blue --goal 28,0,5:name=Flag:group=Red --solver " + solver;
        assertThat(path("--from 15,0,5" + goals).get("goal").asInt()).isZero();
        assertThat(path("--from 15,0,5:group=red" + goals).get("goal").asInt()).isOne();
        assertThat(path("--from 15,0,5:group=Flag" + goals).get("length").asDouble())
                .isCloseTo(13, within(0.1));
        assertThat(Run.of("simulate % --json --from 15,0,4:group=Red --from 25,0,6:group=Blue" + goals, level)
                        .json()
                        .get("perAgent"))
                .map(agent -> agent.get("goal").asInt())
                .containsExactly(1, 0);
    }

    @Test
    void tableHasEachStartsWayToEachGroup() throws IOException {
        JsonNode table = Run.of(
                        "times % --json --speed 2 --goal 13,0,5:group=Blue --goal 29,0,5:group=Blue --goal 20,0,8:group=Red"
                                + " --from 16,0,5 --from 27,0,5 --from 5,0,5",
                        level)
                .json();
        assertThat(table.get("groups")).map(JsonNode::asText).containsExactly("Blue", "Red");
        assertThat(table.at("/starts/0/ways/0/length").asDouble()).isCloseTo(3, within(0.02));
        assertThat(table.at("/starts/0/ways/1/seconds").asDouble()).isCloseTo(2.5, within(0.02));
        assertThat(table.at("/starts/1/ways/0/goal").asInt()).isOne();
        assertThat(table.at("/starts/2/ways")).noneMatch(way -> way.get("found").asBoolean());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "meeting --from 13,0,5:group=A --from 23,0,5:group=B",
                "groups --goal 13,0,5:group=A --goal 23,0,5:group=B"
            })
    void twoSidesMeetHalfWay(String view) throws IOException {
        Path file = folder.resolve("a.png");
        Run.of("bake % --json --bounds 0,-1,0:30,2,10 --no-legend --out % --view " + view, level, file)
                .json();
        BufferedImage picture = ImageIO.read(file.toFile());
        assertThat(Stream.of(160, 180, 200).map(x -> picture.getRGB(x, 20))).doesNotHaveDuplicates();
        assertThat(picture.getRGB(180, 80)).isEqualTo(picture.getRGB(179, 20));
    }

    @Test
    void mustReachHoldsWithinItsSeconds() throws IOException {
        String rule = "--must-reach 14,0,5:28,0,5";
        assertThat(broken(level, rule + ":least=9.9:most=10.1")).isEmpty();
        assertThat(onlyBroken(rule + ":most=9.9:name=Rush").get("message").asText())
                .contains("Rush", "10.0 s", "the most is 9.9 s");
        assertThat(onlyBroken(rule + ":least=10.1").get("message").asText()).contains("the least is 10.1 s");
        assertThat(endOf(onlyBroken("--must-reach 5,0,5:28,0,5")).get(0).asDouble())
                .isBetween(9.5, 10.0);
        assertThat(broken(level, "--must-reach 5,0,5:28,0,5 --jump 1.5")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--must-not-reach 5,0,5:20,0,5", "--must-not-enter 5,0,5:20,0,0:22,1,10"})
    void forbiddenPlaceIsReportedWithTheWayIn(String rule) throws IOException {
        assertThat(broken(level, rule + " --jump 1.4")).isEmpty();
        JsonNode problem = onlyBroken(rule + " --jump 1.5");
        assertThat(problem.get("message").asText()).contains("1 jump");
        assertThat(problem.at("/path/0/0").asDouble()).isEqualTo(5);
        assertThat(endOf(problem).get(0).asDouble()).isCloseTo(20, within(0.1));
        assertThat(broken(level, rule + " --jump 1.5 --area-volume Door=15,0,0:16,2,10 --area-cost Door=0"))
                .isEmpty();
    }

    @Test
    void pitIsFoundUntilTheAgentCanClimbOut() throws IOException {
        assertThat(broken(level, "--must-return 5,0,5 --jump 2")).isEmpty();
        JsonNode pit = onlyBroken("--must-return 5,0,5 --jump 2 --drop 2 --climb 1.9");
        assertThat(pit.get("message").asText()).contains("(Pit)", "1 drop", "no way leads back");
        assertThat(endOf(pit).get(1).asDouble()).isEqualTo(-2);
        assertThat(broken(level, "--must-return 5,0,5 --drop 2 --climb 2")).isEmpty();
    }

    @Test
    void ruleIsForItsOwnProfileAndAMisplacedOneIsReported() throws IOException {
        Path project = Files.writeString(
                folder.resolve("a.gipp"),
                "{'version': 1, 'level': 'row.obj', 'profiles': [{'name': 'Guard'}, {'name': 'Player', 'jump': 2}]}"
                        .replace('\'', '"'));
        assertThat(broken(project, "--must-not-reach 5,0,5:20,0,5:profile=Guard"))
                .isEmpty();
        assertThat(broken(project, "--must-not-reach 5,0,5:20,0,5"))
                .map(problem -> problem.get("profiles").toString())
                .containsExactly("[\"Player\"]");
        assertThat(onlyBroken("--must-return 5,0,5:profile=Ogre").get("message").asText())
                .contains("no profile", "Ogre");
        assertThat(onlyBroken("--must-not-reach 5,0,5:90,0,5").get("severity").asText())
                .isEqualTo("warning");
        assertThat(onlyBroken("--must-return 90,0,5").get("severity").asText()).isEqualTo("error");
    }

    @Test
    void projectKeepsAllThatTheOptionsSaid() throws IOException {
        Path navmap = folder.resolve("a.navmap");
        Path project = folder.resolve("a.gipp");
        Run.of("bake % --json --out % --out % " + EVERYTHING, level, navmap, project)
                .json();
        byte[] direct = Files.readAllBytes(navmap);
        Files.delete(navmap);
        Run.of("bake % --json", project).json();
        assertThat(navmap).hasBinaryContent(direct);
        assertThat(broken(project, "")).hasSize(3).isEqualTo(broken(level, EVERYTHING));
        assertThat(Run.of("times % --json", project).json())
                .isEqualTo(Run.of("times % --json " + EVERYTHING, level).json());
    }

    @Test
    void navmapKeepsItsMovesAndRefusesNewOnes() throws IOException {
        Path navmap = folder.resolve("a.navmap");
        String moves = "--jump 2 --drop 3 --move-cost jump=4 --area Water=Lake --area-cost Water=3";
        Run.of("bake % --json --out % " + moves, level, navmap).json();
        String query = " --from 28,0,5 --goal=-3,-2,5";
        assertThat(Run.of("path % --json" + query, navmap).json().at("/paths/0"))
                .isEqualTo(path(moves + query));
        for (String option : List.of(
                "--jump=3",
                "--crouch=1",
                "--area=Road=East",
                "--move-cost=jump=2",
                "--link-off=1,0,1",
                "--no-moves=0,0,0:1,1,1")) {
            Run.of("bake % " + option, navmap).isRefusal("baked already");
        }
    }

    @Test
    void groundThatCanOnlyBeDroppedFromIsStillAnIsland() throws IOException {
        Path deck =
                Files.writeString(folder.resolve("deck.obj"), sheet("Floor", 0, 20, 0) + sheet("Deck", 20, 26, 0.5));
        assertThat(Run.of("check % --drop 3 --goal 5,0,5", deck).out()).contains("Deck", "--step 0.5");
        assertThat(Run.of("check % --drop 3 --climb 1 --goal 5,0,5", deck).out())
                .doesNotContain("Deck");
        assertThat(Run.of("check % --drop 3 --goal 5,0,5 --from 23,0.5,5", deck).out())
                .doesNotContain("Deck");
    }

    @Test
    void teamThatIsNamedAfterAColourIsDrawnInIt() throws IOException {
        Path file = folder.resolve("a.png");
        Run.of(
                        "bake % --json --bounds 0,-1,0:30,2,10 --no-legend --out % --view meeting --from 13,0,5:group=Red --from 23,0,5:group=Blue",
                        level, file)
                .json();
        BufferedImage picture = ImageIO.read(file.toFile());
        Color red = new Color(picture.getRGB(140, 50));
        Color blue = new Color(picture.getRGB(220, 50));
        assertThat(red.getRed()).isGreaterThan(2 * red.getBlue());
        assertThat(blue.getBlue()).isGreaterThan(2 * blue.getRed());
    }

    @Test
    void jumpThroughAForbiddenVolumeBreaksItsRule() throws IOException {
        assertThat(onlyBroken("--jump 2 --must-not-enter 5,0,5:10.2,-1,-1:11.3,3,11")
                        .get("message")
                        .asText())
                .contains("a jump leads through");
    }

    @Test
    void diffNamesTheObjectThatCutsAPlaceOff() throws IOException {
        Path later = Files.writeString(
                folder.resolve("later.obj"),
                Files.readString(level) + sheet("Beam", 18, 19, 1) + sheet("Pier", 30, 33, 0));
        Path picture = folder.resolve("diff.png");
        JsonNode changes = Run.of("diff % % --json --from 13,0,5 --goal 28,0,5 --out %", level, later, picture)
                .json()
                .get("changes");
        assertThat(changes)
                .map(change ->
                        change.get("kind").asText() + " " + change.get("object").asText())
                .containsExactly("route-broken Beam", "cut-off Beam", "lost Beam", "gained Pier", "gained Beam");
        assertThat(changes.at("/1/amount").asDouble()).isCloseTo(10.4 * 9.4, within(1.5));
        assertThat(changes.at("/2/amount").asDouble()).isCloseTo(1.6 * 9.4, within(1.0));
        assertThat(ImageIO.read(picture.toFile()).getWidth()).isPositive();
        assertThat(Run.of("diff % % --from 13,0,5 --goal 28,0,5", later, level).out())
                .contains("can now be reached, because of \"Beam\"");
    }

    @Test
    void diffOfTheSameLevelOnAnotherGridIsEmptyAndADetourIsALongerRoute() throws IOException {
        Path navmap = folder.resolve("shifted.navmap");
        Run.of("bake % --json --bounds=-7.04,-3,-1.03:31,3,11 --out %", level, navmap)
                .json();
        assertThat(Run.of("diff % %", navmap, level).out()).contains("Nothing changed");
        Path later = Files.writeString(
                folder.resolve("later.obj"),
                Files.readString(level) + sheet("Beam", 18, 19, 1).replace(" 10\n", " 8\n"));
        assertThat(Run.of("diff % % --from 13,0,2 --goal 28,0,2", level, later).out())
                .containsPattern("Agent 1 walks 20\\.\\d+ m in place of 15.00 m, because of \"Beam\"");
        Run.of("diff % % --out a.txt", level, later).isRefusal(".png");
    }

    @Test
    void presetSetsTheAgentAndOtherOptionsCountOverIt() throws IOException {
        Path navmap = folder.resolve("a.navmap");
        Run.of("bake % --json --preset unreal --height 2 --out %", level, navmap)
                .json();
        assertThat(NavMapReader.read(navmap).agent()).isEqualTo(new Agent(0.34, 2, 0.45));
    }

    @Test
    void crowdCountsAgentsAndGoalsFromOneAsTheEditorDoes() {
        assertThat(Run.of("simulate % --from 14,0,5 --goal 18,0,5", level).out())
                .contains("Goal 1: 1 agent", "Agent 1: arrived");
    }

    private List<String> blame(String before, String after, String options) throws IOException {
        return Run.of(
                        "diff % % --json --from 1,0,5 --goal 18,0,5" + options,
                        Files.writeString(folder.resolve("old.obj"), before),
                        Files.writeString(folder.resolve("new.obj"), after))
                .json()
                .get("changes")
                .valueStream()
                .filter(change -> change.get("kind").asText().matches("route-broken|cut-off"))
                .map(change -> change.get("object").asText())
                .toList();
    }

    @Test
    void diffBlamesWhatReallyCutsTheWay() throws IOException {
        String banks = sheet("West", 0, 9, 0) + sheet("East", 10, 20, 0) + sheet("Roof", 0, 20, 4);
        String whole = banks + sheet("Bridge", 9, 10, 0);
        assertThat(blame(whole, banks, "")).containsExactly("Bridge", "Bridge");
        String table = sheet("Table", 3, 6, 1).replace(" 10\n", " 7\n");
        assertThat(blame(whole, whole + table + sheet("Gate", 11, 12, 1) + sheet("Door", 15, 16, 1), ""))
                .containsExactly("Gate", "Door", "Gate");
        assertThat(blame(banks, banks.replace(sheet("West", 0, 9, 0), sheet("West", 0, 7, 0)), " --jump 2"))
                .containsExactly("West", "West");

        Path project = folder.resolve("a.gipp");
        Run.of("bake % --json --from 14,0,5 --goal 28,0,5 --out %", level, project)
                .json();
        assertThat(Run.of("diff % %", project, level).err()).contains("same place in both");
    }
}
