package dev.gipp.document.file;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.ExportFormat;
import dev.gipp.document.ExportTarget;
import dev.gipp.document.ObjectOverride;
import dev.gipp.document.Profiles;
import dev.gipp.document.Project;
import dev.gipp.document.Scenario;
import dev.gipp.document.Solving;
import dev.gipp.document.Stranded;
import dev.gipp.field.Targets;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.level.ImportOptions;
import dev.gipp.mesh.NavMesh;
import dev.gipp.navmap.Thresholds;
import dev.gipp.paint.Slice;
import dev.gipp.route.HnaOptions;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;

/** Turns a project into the JSON of a .gipp file, with its fields always in the same order. */
final class ProjectWriter {
    private final ObjectNode root = JsonNodeFactory.instance.objectNode();
    private final Path folder;

    private ProjectWriter(Path folder) {
        this.folder = folder;
    }

    /** Paths are written relative to the folder. */
    static ObjectNode write(Project project, Path folder) {
        ProjectWriter writer = new ProjectWriter(folder);
        writer.root
                .put("format", ProjectFile.FORMAT)
                .put("version", ProjectFile.VERSION)
                .put("level", writer.relative(project.level()));
        ImportOptions options = project.importOptions();
        writer.root
                .putObject("import")
                .put("scale", options.scale())
                .put("up", Text.key(options.up()))
                .put("flip", options.flip());
        writer.writeGrid(project.settings());
        writer.writeThresholds(project.settings().rules().thresholds());
        writer.writeProfiles(project.profiles());
        writer.writeMarkup(project.settings());
        writer.writeScenario(project.scenario());
        writer.writeSolving(project.solving());
        writer.objects("exports", project.exports(), writer::writeExport);
        return writer.root;
    }

    /** A file on another drive has no relative path. */
    private String relative(Path file) {
        Path real = ProjectFile.folderOf(file).resolve(requireNonNull(file.getFileName()));
        return (Objects.equals(real.getRoot(), folder.getRoot()) ? folder.relativize(real) : real)
                .toString()
                .replace(File.separatorChar, '/');
    }

    private static ArrayNode point(Vec3 point) {
        return JsonNodeFactory.instance
                .arrayNode()
                .add(point.x())
                .add(point.y())
                .add(point.z());
    }

    private static ArrayNode points(List<Vec3> points) {
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(points.stream().map(ProjectWriter::point).toList());
    }

    private static ObjectNode put(ObjectNode entry, String key, Vec3 point) {
        return entry.set(key, point(point));
    }

    private <T> void objects(String key, List<T> items, BiConsumer<T, ObjectNode> writer) {
        ArrayNode list = root.putArray(key);
        items.forEach(item -> writer.accept(item, list.addObject()));
    }

    private void writeGrid(BakeSettings settings) {
        ObjectNode grid = root.putObject("grid");
        if (settings.resolution() instanceof Resolution.Cell cell) {
            grid.put("cell", cell.metres());
        } else if (settings.resolution() instanceof Resolution.Tiles tiles) {
            grid.put("resolution", tiles.count());
        }
        if (settings.bounds() != null) {
            put(
                    put(grid.putObject("bounds"), "min", settings.bounds().min()),
                    "max",
                    settings.bounds().max());
        }
        grid.put("floors", Text.key(settings.rules().floors()));
    }

    private void writeThresholds(Thresholds limits) {
        ObjectNode entry = root.putObject("thresholds");
        double slope = Numbers.rounded(limits.slope(), 4).doubleValue();
        // Degrees are easier to read, but only the spelling that the limit came in gives back the same bits.
        if (Thresholds.normalOfSlope(slope) == limits.minNormal()) {
            entry.put("slope", slope);
        } else {
            entry.put("minNormal", limits.minNormal());
        }
        if (Double.isFinite(limits.minHeight())) {
            entry.put("minHeight", limits.minHeight());
        }
        if (Double.isFinite(limits.maxHeight())) {
            entry.put("maxHeight", limits.maxHeight());
        }
    }

    private void writeProfiles(Profiles profiles) {
        objects(
                "profiles",
                profiles.all(),
                (profile, entry) -> entry.put("name", profile.name())
                        .put("radius", profile.agent().radius())
                        .put("height", profile.agent().height())
                        .put("step", profile.agent().step())
                        .put("speed", profile.speed()));
        root.put("activeProfile", profiles.active().name());
    }

    private void writeMarkup(BakeSettings settings) {
        settings.ignored().stream().map(Glob::pattern).forEach(root.putArray("ignore")::add);
        // Written only when they are used, so that other projects still open in the first release.
        settings.included().forEach(glob -> root.withArrayProperty("include").add(glob.pattern()));
        objects(
                "costs",
                settings.rules().costs(),
                (rule, entry) -> entry.put("names", rule.names().pattern()).put("cost", rule.cost()));
        objects("objects", settings.overrides(), ProjectWriter::writeOverride);
        objects(
                "volumes",
                settings.rules().volumes(),
                (volume, entry) -> entry.put("name", volume.name())
                        .put("cost", volume.cost())
                        .put("rise", volume.rise())
                        .set("outline", points(volume.outline())));
        objects(
                "links",
                settings.links(),
                (link, entry) ->
                        put(put(entry, "from", link.from()), "to", link.to()).put("oneWay", link.oneWay()));
        root.set("keepReachable", points(settings.keepReachable()));
        if (!settings.stranded().equals(Stranded.KEPT)) {
            root.putObject("stranded")
                    .put("drop", settings.stranded().dropsAll())
                    .put("minIsland", settings.stranded().minIsland());
        }
    }

    private static void writeOverride(ObjectOverride override, ObjectNode entry) {
        entry.put("name", override.name());
        if (override.copy() != ObjectOverride.EVERY_COPY) {
            entry.put("copy", override.copy());
        }
        entry.put("role", Text.key(override.role()));
        if (override.cost() != 1) {
            entry.put("cost", override.cost());
        }
        if (override.move().length() > 0) {
            put(entry, "move", override.move());
        }
    }

    private void writeScenario(Scenario scenario) {
        Targets targets = scenario.targets();
        BiConsumer<Targets.Hazard, ObjectNode> hazard =
                (place, entry) -> put(entry, "at", place.point()).put("radius", place.radius());
        root.set("goals", points(targets.points()));
        objects("exits", targets.segments(), (line, entry) -> put(put(entry, "from", line.from()), "to", line.to()));
        objects(
                "boosts",
                targets.boosts(),
                (boost, entry) -> put(entry, "at", boost.point()).put("factor", boost.factor()));
        objects("avoid", targets.avoided(), hazard);
        objects("flee", targets.fled(), hazard);
        root.set("agents", points(scenario.agents()));
        objects(
                "obstacles",
                scenario.obstacles(),
                (obstacle, entry) -> entry.put("radius", obstacle.radius())
                        .put("speed", obstacle.speed())
                        .set("path", points(obstacle.waypoints())));
    }

    private void writeSolving(Solving solving) {
        int corners = solving.meshing().maxCorners();
        HnaOptions hierarchy = solving.meshing().hierarchy();
        root.putObject("solver")
                .put("name", solving.solver().key())
                .put("backend", solving.backend().key())
                .put("maxVertices", corners == NavMesh.ANY_CORNERS ? 0 : corners)
                .put("hnaLevels", hierarchy.levels())
                .put("hnaMerge", hierarchy.mergeFactor())
                .put("hnaSearch", !hierarchy.precalculated());
    }

    private void writeExport(ExportTarget target, ObjectNode entry) {
        entry.put("file", relative(target.file()));
        if (target.profile() != null) {
            entry.put("profile", target.profile());
        }
        if (target.format() == ExportFormat.PICTURE) {
            entry.put("view", Text.key(target.picture().view()))
                    .put("legend", target.picture().legend());
            if (target.picture().floor() != Slice.ALL_FLOORS) {
                entry.put("floor", target.picture().floor());
            }
        } else if (target.format() == ExportFormat.GODOT) {
            entry.put("godot", target.godotVersion());
        }
    }
}
