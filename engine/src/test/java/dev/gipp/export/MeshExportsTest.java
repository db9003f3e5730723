package dev.gipp.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.core.InputException;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.export.Loader.Answer;
import dev.gipp.export.detour.DetourWriter;
import dev.gipp.export.godot.Godot3Writer;
import dev.gipp.export.godot.Godot4Writer;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.WalkGraph;
import dev.gipp.level.Transform;
import dev.gipp.mesh.MeshCell;
import dev.gipp.mesh.NavMesh;
import dev.gipp.mesh.NavMeshTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The GLB and the OBJ, and what holds for every format of the navmesh. */
class MeshExportsTest {
    private static final List<BiConsumer<NavMesh, Path>> WRITERS = List.of(
            GlbWriter::write,
            ObjWriter::write,
            DetourWriter::write,
            Godot3Writer::write,
            RebakeWriter::write,
            (mesh, file) -> DetourWriter.write(mesh, 1, file),
            (mesh, file) -> Godot4Writer.writeResource(mesh, file, warning -> {}));

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.gipp.export.ExportLevels#multiFloor")
    void glbIsValidAndThreePathfindingConnectsWhatWeDo(String level) {
        Survey survey = ExportLevels.survey(level);
        Path file = folder.resolve("navmesh.glb");
        GlbWriter.write(survey.mesh(), file);
        List<Answer> answers = Loader.three(file, survey.pairs()).answers();
        survey.assertSameConnections(answers);
        survey.assertTrueHeights(answers);
        assertThat(survey.lengthRatio(answers)).as("no way through a wall").isGreaterThan(0.95);
    }

    @Test
    void objFacesUpAndIsOpenAlongWallsOnly() throws IOException {
        for (int seed = 0; seed < Integer.getInteger("seeds", 30); seed++) {
            NavMesh mesh = Survey.meshOf(NavMeshTest.randomDocument(seed));
            Path file = folder.resolve("navmesh.obj");
            ObjWriter.write(mesh, file);
            Set<List<Vec3>> edges = new HashSet<>();
            for (List<Vec3> face : facesOf(file)) {
                assertThat(face.get(1)
                                .minus(face.get(0))
                                .cross(face.get(2).minus(face.get(0)))
                                .y())
                        .as("seed %d, %s", seed, face)
                        .isPositive();
                for (int i = 0; i < 3; i++) {
                    assertThat(edges.add(List.of(face.get(i), face.get((i + 1) % 3))))
                            .isTrue();
                }
            }
            // A T-junction or a missed weld would leave more edges without a twin.
            double open = edges.stream()
                    .filter(edge -> !edges.contains(List.of(edge.get(1), edge.get(0))))
                    .mapToDouble(edge -> edge.get(0).planDistance(edge.get(1)))
                    .sum();
            double walls = mesh.cells().stream()
                    .mapToDouble(MeshExportsTest::wallLength)
                    .sum();
            assertThat(open)
                    .as("seed %d", seed)
                    .isCloseTo(walls * mesh.map().grid().cell(), within(1e-3));
        }
    }

    @Test
    void islandsThatTouchAtACornerShareNoPosition() throws IOException {
        Path file = folder.resolve("navmesh.obj");
        ObjWriter.write(Survey.meshOf(Bakes.gridMap(".@", "@.")), file);
        assertThat(facesOf(file).stream().flatMap(List::stream).distinct()).hasSize(8);
    }

    /** Each face's corners, as the floats that an engine would read. */
    private static List<List<Vec3>> facesOf(Path obj) throws IOException {
        List<Vec3> vertices = new ArrayList<>();
        List<List<Vec3>> faces = new ArrayList<>();
        for (String line : Files.readAllLines(obj)) {
            List<String> words = List.of(line.substring(2).split(" ", -1));
            if (line.startsWith("v ")) {
                List<Float> xyz = words.stream().map(Float::valueOf).toList();
                vertices.add(new Vec3(xyz.get(0), xyz.get(1), xyz.get(2)));
            } else if (line.startsWith("f ")) {
                faces.add(words.stream()
                        .map(word -> vertices.get(Integer.parseInt(word) - 1))
                        .toList());
            }
        }
        return faces;
    }

    private static double wallLength(MeshCell cell) {
        List<GridPoint> ring = cell.outline();
        double length = 0;
        for (int i = 0; i < ring.size(); i++) {
            length += ring.get(i).distance(ring.get((i + 1) % ring.size()));
        }
        return length
                - cell.portals().stream()
                        .mapToDouble(way -> way.left().distance(way.right()))
                        .sum();
    }

    @Test
    void sameMapGivesTheSameBytes() {
        WalkGraph graph = Bakes.on(Backend.CPU).graph(NavMeshTest.randomDocument(3));
        for (BiConsumer<NavMesh, Path> writer : WRITERS) {
            writer.accept(NavMesh.of(graph, 6), folder.resolve("first"));
            writer.accept(NavMesh.of(graph, 6), folder.resolve("second"));
            assertThat(folder.resolve("first")).isNotEmptyFile().hasSameBinaryContentAs(folder.resolve("second"));
        }
    }

    private void assertRefused(NavMesh mesh, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("navmesh"), "old");
        for (BiConsumer<NavMesh, Path> writer : WRITERS) {
            assertThatThrownBy(() -> writer.accept(mesh, file))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll(file.toString(), cause);
            assertThat(file).hasContent("old");
        }
    }

    @Test
    void emptyMeshIsRefusedAndTheOldFileStays() throws IOException {
        assertRefused(Survey.meshOf(Bakes.gridMap("@@", "@@")), "Nothing is walkable");
    }

    @Test
    void levelTooFarOutForFloatsIsRefused() throws IOException {
        assertRefused(
                Survey.meshOf(Bakes.document(Bakes.object("Floor", mesh -> mesh.floor(0, 0, 4, 4, 0))
                        .moved(Transform.translation(new Vec3(500_000, 0, 0))))),
                "nearer to the origin");
    }
}
