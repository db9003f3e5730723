package dev.gipp.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Pose;
import dev.gipp.core.Vec3;
import dev.gipp.document.Document;
import dev.gipp.export.godot.Godot4Writer;
import dev.gipp.level.Face;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.LevelObject;
import dev.gipp.level.importer.LevelImporter;
import dev.gipp.mesh.NavMesh;
import dev.gipp.navmap.Thresholds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Reads the faces back from the files. {@link DetourWriterTest} does the same through Detour. */
class StairExportsTest {
    private static final Pattern GODOT_ARRAY = Pattern.compile("Array\\((.*?)\\)");

    @TempDir
    Path folder;

    private List<Face> objFaces(NavMesh mesh) {
        Path file = folder.resolve("mesh.obj");
        ObjWriter.write(mesh, file);
        return imported(file);
    }

    private List<Face> glbFaces(NavMesh mesh) {
        Path file = folder.resolve("mesh.glb");
        GlbWriter.write(mesh, file);
        return imported(file);
    }

    private static List<Face> imported(Path file) {
        return LevelImporter.read(file, new ImportOptions(1, ImportOptions.UpAxis.Y, false)).objects().stream()
                .flatMap(LevelObject::faces)
                .toList();
    }

    /** Each polygon as the fan that Godot makes of it. */
    private List<Face> godotFaces(NavMesh mesh) throws IOException {
        Path file = folder.resolve("mesh.tres");
        Godot4Writer.writeResource(mesh, file, warning -> {});
        List<double[]> arrays = GODOT_ARRAY
                .matcher(Files.readString(file))
                .results()
                .map(array -> Stream.of(array.group(1).split(", ", -1))
                        .mapToDouble(Float::parseFloat)
                        .toArray())
                .toList();
        double[] xyz = arrays.get(0);
        List<Face> faces = new ArrayList<>();
        for (double[] polygon : arrays.subList(1, arrays.size())) {
            List<Vec3> ring = Arrays.stream(polygon)
                    .mapToInt(vertex -> 3 * (int) vertex)
                    .mapToObj(at -> new Vec3(xyz[at], xyz[at + 1], xyz[at + 2]))
                    .toList();
            for (int i = 2; i < ring.size(); i++) {
                faces.add(new Face(ring.get(0), ring.get(i), ring.get(i - 1)));
            }
        }
        return faces;
    }

    /** In degrees. A straight corner of a fan makes a triangle without area, which has no slope. */
    private static double steepest(List<Face> faces) {
        return faces.stream()
                .map(face -> face.b().minus(face.a()).cross(face.c().minus(face.a())))
                .filter(normal -> normal.length() > 1e-5)
                .mapToDouble(normal -> Math.toDegrees(Math.acos(normal.y() / normal.length())))
                .max()
                .orElseThrow();
    }

    /** The most that a corner or the middle of a face is above or below the nearest of the level's surfaces there. */
    private static double farthestFromGround(List<Face> faces, Pose pose, LevelObject level) {
        List<Face> treads = level.faces()
                .filter(face -> face.bounds().size().y() == 0 && turn(face.a(), face.b(), face.c()) > 0)
                .toList();
        return faces.stream()
                .flatMap(face -> Stream.of(
                        face.a(),
                        face.b(),
                        face.c(),
                        face.a().plus(face.b()).plus(face.c()).times(1.0 / 3)))
                .map(pose::toLevel)
                .mapToDouble(point -> treads.stream()
                        .filter(tread -> turn(tread.a(), tread.b(), point) >= -1e-6
                                && turn(tread.b(), tread.c(), point) >= -1e-6
                                && turn(tread.c(), tread.a(), point) >= -1e-6)
                        .mapToDouble(tread -> Math.abs(tread.a().y() - point.y()))
                        .min()
                        .orElseThrow())
                .max()
                .orElseThrow();
    }

    private static double turn(Vec3 from, Vec3 to, Vec3 point) {
        return to.minus(from).cross(point.minus(from)).y();
    }

    @ParameterizedTest
    @EnumSource(Staircase.class)
    void stairsWithinTheSlopeLimitExportAsARampWithinIt(Staircase stairs) throws IOException {
        for (Pose pose : Pose.several(8)) {
            NavMesh mesh = Survey.meshOf(pose.document(stairs.level()));
            List<Face> obj = objFaces(mesh);
            for (List<Face> faces : List.of(obj, glbFaces(mesh), godotFaces(mesh))) {
                assertThat(steepest(faces)).as("%s", pose).isBetween(5.0, 45.0);
            }
            assertThat(farthestFromGround(obj, pose, stairs.level()))
                    .as("%s", pose)
                    .isLessThan(mesh.map().agent().step());
        }
    }

    @ParameterizedTest
    @CsvSource({"35, 0.18, 0.28", "20, 0.15, 0.45", "60, 0.3, 0.2"})
    void rampKeepsToTheMapsOwnLimit(double limit, double rise, double run) {
        LevelObject level = Staircase.onFloor(mesh -> Staircase.flight(mesh, 10, rise, run));
        Thresholds thresholds = Thresholds.DEFAULT.withMinNormal(Thresholds.normalOfSlope(limit));
        for (Pose pose : Pose.several(5)) {
            Document document = pose.document(level).withRules(rules -> rules.withThresholds(thresholds));
            assertThat(steepest(objFaces(Survey.meshOf(document))))
                    .as("%s", pose)
                    .isBetween(limit - 10, limit);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.3, 0.22", "0.4, 0.25"})
    void steeperStairsBecomeARampOfTheirOwnPitch(double rise, double run) {
        LevelObject level = Staircase.onFloor(mesh -> Staircase.flight(mesh, 14, rise, run));
        for (Pose pose : Pose.several(5)) {
            List<Face> faces = objFaces(Survey.meshOf(pose.document(level)));
            assertThat(steepest(faces)).as("%s", pose).isCloseTo(Math.toDegrees(Math.atan2(rise, run)), within(8.0));
            assertThat(farthestFromGround(faces, pose, level)).as("%s", pose).isLessThan(0.4);
        }
    }
}
