package dev.gipp.gint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.Pose;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.file.Query;
import dev.gipp.gint.classify.Rules;
import dev.gipp.graph.PathResult;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Probe;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Tile;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;

/** A small level, baked in one pose on one back end, and questioned in its own coordinates. */
final class Trial {
    private static final double[] ANGLES = {0, 90, 11, 30, 37, 45, 163, 251};

    private final Backend backend;
    private final Pose pose;
    private final Document document;
    private final String name;

    private Trial(Backend backend, Pose pose, LevelObject[] objects, UnaryOperator<Rules> rules) {
        this.backend = backend;
        this.pose = pose;
        this.name = backend + " in " + pose;
        this.document = pose.document(10, objects).withRules(rules);
    }

    /** The level at several rotations and offsets, on both back ends. */
    static List<Trial> of(LevelObject... objects) {
        return of(UnaryOperator.identity(), objects);
    }

    static List<Trial> of(UnaryOperator<Rules> rules, LevelObject... objects) {
        return on(Bakes.BACKENDS, rules, objects);
    }

    /** For what the classifier decides, which both back ends share. */
    static List<Trial> onCpu(LevelObject... objects) {
        return onCpu(UnaryOperator.identity(), objects);
    }

    static List<Trial> onCpu(UnaryOperator<Rules> rules, LevelObject... objects) {
        return on(List.of(Backend.CPU), rules, objects);
    }

    private static List<Trial> on(List<Backend> backends, UnaryOperator<Rules> rules, LevelObject... objects) {
        List<Trial> trials = new ArrayList<>();
        for (Backend backend : backends) {
            Random random = new Random(1);
            for (double angle : ANGLES) {
                for (Vec3 offset : List.of(
                        Vec3.ZERO,
                        new Vec3(0.05, 0.7, 0.05),
                        new Vec3(random.nextDouble(), random.nextDouble(-3, 3), random.nextDouble()))) {
                    trials.add(new Trial(backend, new Pose(angle, offset), objects, rules));
                }
            }
        }
        return trials;
    }

    NavMap map() {
        return Bakes.on(backend).update(document).map();
    }

    Vec3 toLevel(Vec3 world) {
        return pose.toLevel(world);
    }

    /** The centres of the walkable tiles, in the level's own coordinates. */
    List<Vec3> walkable() {
        NavMap map = map();

        return Bakes.tiles(map)
                .filter(Tile::isWalkable)
                .map(tile -> pose.toLevel(map.centre(tile)))
                .toList();
    }

    Probe probe(double x, double y, double z) {
        return Probe.at(map(), pose.toWorld(new Vec3(x, y, z)));
    }

    Trial has(Reason reason, double x, double y, double z) {
        assertThat(probe(x, y, z).reason())
                .as("%s: %s", name, probe(x, y, z).message())
                .isEqualTo(reason);
        return this;
    }

    PathResult path(Vec3 from, Vec3 to) {
        has(Reason.WALKABLE, from.x(), from.y(), from.z()).has(Reason.WALKABLE, to.x(), to.y(), to.z());
        return Bakes.on(backend)
                .answer(document, List.of(new Query(pose.toWorld(from), pose.toWorld(to))), warning -> {})
                .get(0);
    }

    PathResult.Found connects(Vec3 from, Vec3 to) {
        PathResult path = path(from, to);
        assertThat(path).as(name).isInstanceOf(PathResult.Found.class);
        return (PathResult.Found) path;
    }

    void separates(Vec3 from, Vec3 to) {
        assertThat(path(from, to)).as(name).isInstanceOf(PathResult.Missing.class);
    }

    @Override
    public String toString() {
        return name;
    }
}
