package dev.gipp.editor.state;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.InputException;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.Project;
import dev.gipp.document.Scenario;
import dev.gipp.export.AtomicFile;
import dev.gipp.field.Targets;
import dev.gipp.level.ImportOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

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

    public String title() {
        return title;
    }

    String fileName() {
        return Text.key(this) + ".glb";
    }

    /** Writes the level into a folder, unless it is there already, and returns its project. */
    public Project unpack(Path folder) {
        return unpack(folder, true);
    }

    /** The same for a folder of the user's, where another file of that name is refused. */
    public Project unpackBesideOthers(Path folder) {
        return unpack(folder, false);
    }

    private Project unpack(Path folder, boolean replaces) {
        Path file = folder.resolve(fileName());
        try (InputStream in = requireNonNull(Sample.class.getResourceAsStream("/samples/" + fileName()))) {
            byte[] bytes = in.readAllBytes();
            if (!Files.isRegularFile(file) || !Arrays.equals(bytes, Files.readAllBytes(file))) {
                if (!replaces && Files.exists(file)) {
                    throw new InputException(file
                            + " is there already and is not the sample. Move it, or name a command; see gipp --help.");
                }
                AtomicFile.write(file, out -> out.write(bytes));
            }
        } catch (IOException e) {
            throw new InputException(file + ": The sample cannot be unpacked: " + e.getMessage(), e);
        }
        return Project.of(file, ImportOptions.DEFAULT, BakeSettings.DEFAULT)
                .withScenario(
                        Scenario.EMPTY.withTargets(Targets.of(List.of(goal))).withAgents(agents));
    }
}
