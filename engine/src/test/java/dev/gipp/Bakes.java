package dev.gipp;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.gipp.check.Checker;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.Document;
import dev.gipp.document.Project;
import dev.gipp.document.Source;
import dev.gipp.document.advice.Problem;
import dev.gipp.document.file.Workspace;
import dev.gipp.export.navmap.NavMapWriter;
import dev.gipp.graph.PathResult;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.MeshBuilder;
import dev.gipp.level.Scene;
import dev.gipp.level.Transform;
import dev.gipp.level.cleanup.Cleanup;
import dev.gipp.level.importer.LevelImporter;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Tile;
import dev.gipp.navmap.travel.Moves;
import dev.gipp.pipeline.LevelSurvey;
import dev.gipp.pipeline.Pipeline;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;

/** One pipeline for each back end, shared by the tests because opening OpenGL takes a while. */
public final class Bakes {
    /** macOS has no OpenGL 4.3. Anywhere else, its absence fails the tests unless it is declared. */
    public static final boolean HAS_COMPUTE = !OS.MAC.isCurrentOs() && System.getenv("GIPP_TEST_NO_OPENGL") == null;

    public static final List<Backend> BACKENDS = HAS_COMPUTE ? List.of(Backend.CPU, Backend.GL) : List.of(Backend.CPU);

    private static final Map<Backend, Pipeline> PIPELINES = new EnumMap<>(Backend.class);

    private Bakes() {}

    public static Pipeline on(Backend backend) {
        assumeTrue(BACKENDS.contains(backend), "there is no OpenGL 4.3");
        return PIPELINES.computeIfAbsent(backend, Pipeline::new);
    }

    public static Document document(LevelObject... objects) {
        return document(Level.of(List.of(objects)));
    }

    public static Document document(Level level) {
        return Document.of(new Source.Geometry(level));
    }

    public static Document moving(Document document, Moves moves) {
        return document.withSettings(document.settings().withAgent(agent -> agent.withMoves(moves)));
    }

    public static NavMap map(Document document) {
        return on(Backend.CPU).update(document).map();
    }

    public static LevelObject object(String name, UnaryOperator<MeshBuilder> shape) {
        return new LevelObject(name, shape.apply(new MeshBuilder("Plain")).build(), Transform.IDENTITY);
    }

    /** A grid map from rows of cells, in which @ is blocked. */
    public static Document gridMap(String... rows) {
        String text = "type octile\nheight " + rows.length + "\nwidth " + rows[0].length() + "\nmap\n"
                + String.join("\n", rows);
        return document(
                LevelImporter.read(Path.of("test.map"), text.getBytes(StandardCharsets.UTF_8), ImportOptions.DEFAULT));
    }

    /** Rows for {@link #gridMap}, with this share of the cells blocked. */
    public static String[] randomRows(Random random, int width, int depth, double blocked) {
        String[] rows = new String[depth];
        Arrays.setAll(
                rows,
                z -> random.doubles(width)
                        .mapToObj(roll -> roll < blocked ? "@" : ".")
                        .collect(Collectors.joining()));
        return rows;
    }

    /** All that a map holds, for comparing two of them. */
    public static byte[] bytes(NavMap map) {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            NavMapWriter.write(map, out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Stream<Tile> tiles(NavMap map) {
        return IntStream.range(0, map.grid().columns())
                .boxed()
                .flatMap(i -> map.column(i % map.grid().width(), i / map.grid().width()).stream());
    }

    public static LevelSurvey survey(Document document) {
        return on(Backend.CPU).survey(document, (Source.Geometry) document.source());
    }

    /** The objects as the importer would leave them. */
    public static Level cleaned(LevelObject... objects) {
        return Cleanup.of(
                new Scene(Stream.of(objects).map(Scene.Node::of).toList(), List.of(), List.of()),
                ImportOptions.DEFAULT);
    }

    public static Workspace workspace(Level level) {
        return new Workspace(
                Project.of(Path.of("a.glb"), ImportOptions.DEFAULT, BakeSettings.DEFAULT), new Source.Geometry(level));
    }

    /** The length of the way between two points; none if there is no way. */
    public static Optional<Double> length(Document document, Vec3 from, Vec3 to) {
        return on(Backend.CPU)
                                .update(document.withGoals(List.of(to)).withAgents(List.of(from)))
                                .paths()
                                .get(0)
                        instanceof PathResult.Found found
                ? Optional.of(found.length())
                : Optional.empty();
    }

    public static List<Problem> problems(Workspace workspace) {
        try (Checker checker = new Checker()) {
            return checker.check(workspace, on(Backend.CPU));
        }
    }
}
