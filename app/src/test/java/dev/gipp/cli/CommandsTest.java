package dev.gipp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void helpAndVersionAnswer() {
        assertThat(Run.of("--help").out()).contains("info", "bake", "path", "probe");
        assertThat(Run.of("bake --help").out()).contains("--out", "--radius", "--json");
        assertThat(Run.of("--version").out()).matches("GIPP Studio \\d+\\.\\d+\\.\\d+\\R");
    }

    @Test
    void infoReportsTheImport() throws IOException {
        JsonNode info = Run.of("info CASTLE --json --scale 2 --list").json();
        assertThat(info.get("min")).hasToString("[-56,-0.6,-40]");
        assertThat(info.get("max")).hasToString("[56,12,48]");
        assertThat(info.get("objects").asInt()).isEqualTo(info.get("list").size());
        assertThat(info.get("triangles").asInt())
                .isEqualTo(info.get("list")
                        .valueStream()
                        .mapToInt(object -> object.get("triangles").asInt())
                        .sum());
        assertThat(info.get("warnings")).isEmpty();
    }

    @Test
    void bakeWritesEachFileAndItsNavMapOpensAgain() throws IOException {
        Path navmap = folder.resolve("замок 1.NAVMAP");
        Path png = folder.resolve("a.png");
        String backend = OS.LINUX.isCurrentOs() ? "gl" : "cpu";
        JsonNode baked = Run.of(
                        "bake CASTLE --json --backend % --cell 0.2 --out % --out % --no-legend --view layers --goal 0,0,0",
                        backend, navmap, png)
                .json();
        assertThat(Stream.of("width", "depth", "cell", "backend")
                        .map(key -> baked.get(key).asText()))
                .containsExactly("280", "220", "0.2", backend);
        assertThat(baked.get("walkableArea").asDouble())
                .isCloseTo(0.04 * baked.get("walkableTiles").asInt(), within(1e-6));
        assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(280);
        assertThat(baked.get("files")).map(JsonNode::asText).containsExactly(navmap.toString(), png.toString());
        ((ObjectNode) baked).putArray("files");
        // A map holds no goal to find its playable ground from.
        ((ObjectNode) baked.get("playable")).put("from", "shape");
        assertThat(Run.of("bake % --json --backend %", navmap, backend).json()).isEqualTo(baked);
        String query = " --json --from -8,0,21 --goal -11,4.5,-3.5";
        assertThat(Run.of("path %" + query, navmap).json().get("paths"))
                .isEqualTo(Run.of("path CASTLE --cell 0.2" + query).json().get("paths"));
        Run.of("bake % --radius 1", navmap).isRefusal("--radius", "baked already");
        Run.of("bake % --out %", navmap, navmap).isRefusal("is the input");
    }

    @Test
    void pathsKeepTheOrderOfTheQueriesAndNoPathIsAnAnswer() throws IOException {
        Path queries = Files.writeString(
                folder.resolve("q.csv"), "0,0,20,0,0,-10\n0,0,20,6,0.9,1.5\n0,0,8,0,0,-10\n0,0,0,900,0,0\n");
        JsonNode paths = Run.of(
                        "path CASTLE --json --queries % --from 0,0,1 --goal 0,0,3 --goal 0,0,-9 --cost Path=1.5",
                        queries)
                .json()
                .get("paths");
        assertThat(paths.valueStream().map(path -> path.get("found").asBoolean()))
                .containsExactly(true, true, false, true, false);
        assertThat(paths.get(0))
                .hasToString(
                        "{\"found\":true,\"length\":2,\"cost\":3,\"goal\":0,\"links\":[],\"moves\":[],\"crouched\":0,\"seconds\":2.142857,\"points\":[[0,0.02,1],[0,0.02,3]]}");
        assertThat(paths.get(4).get("reason").asText()).contains("900,0,0", "Outside");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,0,0|walkable|Path",
                "0,0,0 --volume -1,0,-1:1,1,1=0|obstacle|volume -1,0,-1:1,1,1=0",
                "0,0,0 --volume -1,0,-1:1,0,-1:0,0,1=0|obstacle|volume -1,0,-1:1,0,-1:0,0,1=0",
                "0,0,0 --cost path=0|obstacle|Path",
                "0,0,0 --ignore Path|walkable|Ground",
                "0,0,0 --min-height 1|too-low|Path",
                "0,4.5,-6 --max-height 1|too-high|Bridge",
                "0,0,-6 --height 4.3|low-ceiling|Bridge",
                "0,0,-6 --floors top --radius 1|near-edge|Bridge",
                "23,1.5,21|too-steep|Mound.Steep",
                "23,1.5,21 --slope 55|walkable|Mound.Steep",
                "23,1.5,21 --min-normal 0.5|walkable|Mound.Steep",
                "6,0,1.5|inside-solid|Well",
                "6,0.9,1.5 --keep-reachable 0,0,0|unreachable|Well",
                "0,4.5,-14.5 --flip|upside-down|Wall.North",
                "40,0,0 --bounds 30,-1,-5:50,1,5|no-surface|",
                "40,0,0|out-of-bounds|"
            })
    void probeGivesTheReasonAndTheObject(String arguments, String reason, String object) throws IOException {
        JsonNode probe =
                Run.of("probe CASTLE --json --backend cpu --at " + arguments).json();
        assertThat(probe.get("reason").asText()).isEqualTo(reason);
        assertThat(probe.get("walkable").asBoolean()).isEqualTo(reason.equals("walkable"));
        assertThat(probe.get("object").asText()).isEqualTo(object == null ? "" : object);
        assertThat(probe.get("message").asText())
                .contains(probe.get("object").asText())
                .endsWith(".");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bake|INPUT",
                "bkae|no such file or command",
                "bake missing.glb|missing.glb: There is no such file",
                "bake .|folder",
                "bake CASTLE --radius -1|--radius",
                "bake CASTLE --radius NaN|--radius",
                "bake CASTLE --radius 0,3|decimal point",
                "bake CASTLE --cell 0|--cell",
                "bake CASTLE --cell 0.0001|Use --cell",
                "bake CASTLE --resolution 1.5|whole number",
                "bake CASTLE --cell 1 --resolution 5|only one",
                "bake CASTLE --slope 10 --min-normal 1|only one",
                "bake CASTLE --min-normal 2|--min-normal",
                "bake CASTLE --min-height 2 --max-height 1|--max-height",
                "bake CASTLE --scale 0|--scale",
                "bake CASTLE --bounds 0,0,0:0,9,9|--bounds",
                "bake CASTLE --floors some|all, top",
                "bake CASTLE --cost Mud|GLOB=N",
                "bake CASTLE --cost Mud=-1|--cost",
                "bake CASTLE --ignore *|--ignore",
                "bake CASTLE --volume 0,0,0:0,1,1=0|--volume",
                "bake CASTLE --out a.jpg|a.jpg",
                "bake CASTLE --out a.png --view distance|--goal",
                "bake CASTLE --out a.png --floor 9|--floor 9",
                "path CASTLE|--queries",
                "path CASTLE --from 0,0,0|--goal",
                "path CASTLE --from 0,0 --goal 0,0,0|x,y,z",
                "path CASTLE --queries none.csv|none.csv",
                "probe CASTLE|--at",
                "bake CASTLE --mesh --max-vertices 2|--max-vertices",
                "path CASTLE --from 0,0,0 --goal-segment 0,0,1:1,0,1 --solver mesh|--solver halos",
                "path CASTLE --from 0,0,0 --goal 0,0,1 --boost 0,0,0:2|--solver opm",
                "path CASTLE --from 0,0,0 --flee 0,0,1:5 --solver opm|--solver halos",
                "path CASTLE --from 0,0,0 --flee 0,0,1:5 --goal 0,0,0|--avoid",
                "path CASTLE --from 0,0,0 --goal 0,0,1 --solver opm --boost 0,0,0|x,y,z:FACTOR",
                "bake CASTLE --link 0,0,0|two points",
                "simulate CASTLE --agents 5|--goal",
                "simulate CASTLE --goal 0,0,0|--agents",
                "simulate CASTLE --goal 0,0,0 --agents -1|--agents",
                "simulate CASTLE --agents 5 --goal 900,0,0|Outside",
                "simulate CASTLE --agents 5 --goal 0,0,-14.9|Wall.North",
                "simulate CASTLE --goal 0,0,0 --agents 1 --speed 0|--speed",
                "simulate CASTLE --goal 0,0,0 --agents 1 --out a.navmap|.png",
                "simulate CASTLE --goal 0,0,0 --agents 1 --trace CASTLE|is the input"
            })
    void badUsageGetsOneLineAndExitTwo(String line, String words) {
        Run.of(line).isRefusal(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"castle.glb", "castle.fbx"})
    void fileThatIsCutShortIsRefused(String sample) throws IOException {
        byte[] bytes = Files.readAllBytes(Run.ROOT.resolve("samples").resolve(sample));
        for (int tenths = 0; tenths < 10; tenths++) {
            Run.of("info %", Files.write(folder.resolve(sample), Arrays.copyOf(bytes, bytes.length * tenths / 10)))
                    .isRefusal(sample);
        }
    }

    @Test
    void opmPathMarksItsLinkAndTheLinkIsKeptInTheNavMap() throws IOException {
        Path navmap = folder.resolve("a.navmap");
        assertThat(Run.of("bake CASTLE --one-way-link 0,4.5,-6:0,0,-3 --out %", navmap)
                        .exit())
                .isZero();
        JsonNode path = Run.of(
                        "path % --json --solver opm --from 2,4.5,-6 --goal-segment -1,0,1:1,0,1 --goal 0,0,20", navmap)
                .json()
                .at("/paths/0");
        assertThat(path.get("points")).hasToString("[[2,4.5,-6],[0,4.5,-6],[0,0.02,-3],[0,0.02,1]]");
        assertThat(List.of(path.get("links").toString(), path.get("goal").toString()))
                .containsExactly("[1]", "1");
        assertThat(path.get("cost").asDouble()).isCloseTo(2 + Math.hypot(4.48, 3) + 4, within(1e-5));
    }

    @Test
    void simulateReportsEachAgentAndRepeatsFromItsSeed() throws IOException {
        Path trace = folder.resolve("trace.csv");
        String command =
                "simulate CASTLE --json --cell 0.2 --goal -11,4.5,-3.5 --goal-segment -5,0,22:5,0,22 --agents 12 --from 6,0.9,1.5 --obstacles 2 --max-time 90 --no-legend --trace % --out % --random-seed %";
        JsonNode report = Run.of(command, trace, folder.resolve("heat.png"), 2).json();
        List<String> rows = Files.readAllLines(trace);
        assertThat(List.of(report.get("agents").asInt(), report.get("arrived").asInt()))
                .containsExactly(13, 12);
        assertThat(report.at("/perAgent/0/status").asText()).isEqualTo("waiting");
        assertThat(report.get("perGoal").valueStream().mapToInt(JsonNode::asInt).sum())
                .isEqualTo(12);
        assertThat(report.get("perAgent").valueStream().skip(1))
                .allMatch(agent ->
                        agent.get("seconds").asDouble() >= agent.get("distance").asDouble() / 1.6);
        assertThat(report.get("chokePoints")).isNotEmpty();
        assertThat(rows.subList(0, 2)).containsExactly("time,agent,x,y,z", "0,0,6,0.9,1.5");
        assertThat(ImageIO.read(folder.resolve("heat.png").toFile()).getWidth()).isEqualTo(280);
        assertThat(Run.of(command, trace, folder.resolve("heat.png"), 2).json()).isEqualTo(report);
        assertThat(Files.readAllLines(trace)).isEqualTo(rows);
        assertThat(Run.of(command, trace, folder.resolve("heat.png"), 3).json()).isNotEqualTo(report);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"mesh", "mesh --max-vertices 0", "hna", "hna --hna-levels 1 --hna-merge 8 --hna-search", "lazy"})
    void cellSolversClimbTheKeepAsOpmDoes(String solver) throws IOException {
        String query = "path CASTLE --json --backend cpu --from -8,0,21 --from 6,0.9,1.5 --goal -11,4.5,-3.5 --solver ";
        JsonNode paths = Run.of(query + solver).json().get("paths");
        assertThat(paths.at("/0/length").asDouble())
                .isCloseTo(Run.of(query + "opm").json().at("/paths/0/length").asDouble(), withinPercentage(3));
        assertThat(paths.at("/1/found").asBoolean()).isFalse();
    }

    @Test
    void bakeCountsPolygonsAndLazyAgentsWalkToTheirOwnGoals() throws IOException {
        assertThat(Run.of("bake CASTLE --json --mesh --max-vertices 3")
                        .json()
                        .get("polygons")
                        .asInt())
                .isGreaterThan(Run.of("bake CASTLE --json --mesh --out %", folder.resolve("a.png"))
                        .json()
                        .get("polygons")
                        .asInt());
        Path queries = Files.writeString(folder.resolve("q.csv"), "0,0,20,-11,4.5,-3.5\n-11,4.5,-3.5,0,0,20\n");
        assertThat(Run.of("simulate CASTLE --json --solver lazy --obstacles 4 --queries %", queries)
                        .json()
                        .get("arrived")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void benchTimesWhatAppliesToTheInput() throws IOException {
        Path navmap = folder.resolve("a.navmap");
        JsonNode level = Run.of("bench CASTLE --json --cell 0.5 --seconds 0 --backend cpu")
                .json();
        assertThat(level.get("backend").asText()).isEqualTo("cpu");
        assertThat(level.get("medianMs").fieldNames())
                .toIterable()
                .contains("bake", "threshold", "move", "halos", "opm", "mesh");
        for (String waits : List.of("waitMs", "exactMs")) {
            assertThat(level.get(waits).fieldNames()).toIterable().containsExactly("goal", "threshold", "move");
            assertThat(level.get(waits)).allMatch(time -> time.asDouble() > 0);
        }
        Run.of("bake CASTLE --json --cell 0.5 --out %", navmap).json();
        assertThat(Run.of("bench % --json --seconds 0 --goal 0,0,0", navmap)
                        .json()
                        .get("medianMs")
                        .fieldNames())
                .toIterable()
                .containsExactly("halos", "opm", "mesh");
        Run.of("bench % --seconds 0 --goal 900,0,0", navmap).isRefusal("900,0,0");
    }

    @Test
    void leftOutObjectsAreListedAndNamesStayText() throws IOException {
        Path obj = Files.writeString(
                folder.resolve("a.obj"),
                "v 0 0 0\nv 0 0 9\nv 9 0 0\no Floor\nf 1 2 3\no \"塔\\\u001b[2J_LOD1\nf 1 2 3\n");
        assertThat(Run.of("bake % --json", obj).json().at("/leftOut/0/object").asText())
                .isEqualTo("\"塔\\\u001b[2J_LOD1");
        assertThat(Run.of("info %", obj).out()).contains("Left out \"塔").doesNotContain("\u001b");
    }

    @Test
    void crowdOfANavmeshSolverWalksAsTheLazyOneAndSaysSo() throws IOException {
        String command = "simulate CASTLE --json --cell 0.2 --from -8,0,21 --goal 0,0,0 --solver ";
        JsonNode standIn = Run.of(command + "hna").json();
        assertThat(standIn.get("arrived").asInt()).isOne();
        assertThat(standIn.get("perAgent"))
                .isEqualTo(Run.of(command + "lazy").json().get("perAgent"));
        assertThat(standIn.get("warnings").toString()).contains("uses the lazy solver");
    }

    @ParameterizedTest
    @CsvSource({"regions, opm, halos", "layers, halos, opm"})
    void viewOfOneSolverIsTheSameWhicheverFindsThePaths(String view, String own, String other) throws IOException {
        for (String solver : List.of(own, other)) {
            assertThat(Run.of(
                                    "bake CASTLE --cell 0.4 --goal 0,0,0 --view % --solver % --out %",
                                    view, solver, folder.resolve(solver + ".png"))
                            .exit())
                    .isZero();
        }
        assertThat(folder.resolve(other + ".png")).hasSameBinaryContentAs(folder.resolve(own + ".png"));
    }
}
