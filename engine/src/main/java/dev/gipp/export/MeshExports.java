package dev.gipp.export;

import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Setting;
import dev.gipp.mesh.NavMesh;
import dev.gipp.mesh.Surface;
import java.nio.file.Path;

/** What every format asks of a navmesh. */
public final class MeshExports {
    /** In metres: ten times the distance at which importers commonly weld. */
    private static final double WELD_GAP = 0.001;

    /** Floats must tell this many positions within a cell apart, or narrow polygons turn over. */
    private static final int STEPS_PER_CELL = 16;

    private MeshExports() {}

    /** Refuses a mesh that is empty, or that the 32-bit floats of every engine cannot hold. */
    public static void requireUsable(NavMesh mesh, Path file) {
        if (mesh.cells().isEmpty()) {
            throw new InputException(Message.of(
                    file + ": Nothing is walkable, so there is no navmesh to write." + " Check the level's ",
                    Setting.SCALE,
                    ", the agent's size and the thresholds."));
        }
        if (Math.ulp((float) reach(mesh)) * STEPS_PER_CELL > mesh.map().grid().cell()) {
            throw tooFar(mesh, file, Message.of("32-bit coordinates at this ", Setting.CELL));
        }
    }

    /** The triangles for a general 3D format. */
    static Surface surface(NavMesh mesh, Path file) {
        requireUsable(mesh, file);
        return Surface.of(mesh).keptApart(WELD_GAP);
    }

    /** The greatest coordinate, in metres. */
    public static double reach(NavMesh mesh) {
        return mesh.vertices().stream()
                .mapToDouble(point -> Math.max(Math.abs(point.y()), Math.max(Math.abs(point.x()), Math.abs(point.z()))))
                .max()
                .orElse(0);
    }

    public static InputException tooFar(NavMesh mesh, Path file, Message limit) {
        return new InputException(Message.of(
                file + ": The navmesh reaches " + Numbers.metres(reach(mesh)) + " from the origin, too far for ",
                limit,
                ". Move the level nearer to the origin."));
    }
}
