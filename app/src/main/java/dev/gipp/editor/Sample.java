package dev.gipp.editor;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Vec3;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.LevelImporter;
import dev.gipp.project.Document;
import dev.gipp.project.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The levels that ship with the editor, with a goal and agents in place. */
@SuppressWarnings("ImmutableEnumChecker") // Its points and lists are immutable.
public enum Sample {
    CASTLE(
            "Castle",
            new Vec3(-11, 4.5, -3.5),
            List.of(
                    new Vec3(-8, 0, 21.5),
                    new Vec3(24.5, 0, 2),
                    new Vec3(19.7, 4.5, 6),
                    new Vec3(16, 1.5, -11.5),
                    new Vec3(15.5, 0, 5.5))),
    CITY(
            "City",
            new Vec3(50, 0.15, 45),
            List.of(
                    new Vec3(3, 0, 3),
                    new Vec3(96, 0, 20),
                    new Vec3(12, 0, 96),
                    new Vec3(90, 0, 97),
                    new Vec3(3, 0, 55))),
    MAZE("Maze", new Vec3(18, 0, 18), List.of(new Vec3(1.2, 0, 1.2), new Vec3(32.4, 0, 1.2), new Vec3(1.2, 0, 32.4)));

    private final String title;
    private final Vec3 goal;

    private final List<Vec3> agents;

    Sample(String title, Vec3 goal, List<Vec3> agents) {
        this.title = title;
        this.goal = goal;
        this.agents = agents;
    }

    String title() {
        return title;
    }

    public String fileName() {
        return name().toLowerCase(Locale.ROOT) + ".glb";
    }

    public byte[] bytes() {
        try (InputStream in = requireNonNull(Sample.class.getResourceAsStream("/samples/" + fileName()))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Document open(ImportOptions options) {
        Document document = Document.of(new Source.Geometry(LevelImporter.read(Path.of(fileName()), bytes(), options)));
        return options.equals(ImportOptions.DEFAULT)
                ? document.withGoals(List.of(goal)).withAgents(agents)
                : document;
    }
}
