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
import dev.gipp.document.Markup;
import dev.gipp.document.NumberSetting;
import dev.gipp.document.ObjectOverride;
import dev.gipp.document.Profiles;
import dev.gipp.document.Project;
import dev.gipp.document.Solving;
import dev.gipp.document.Stranded;
import dev.gipp.gint.classify.Area;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.classify.Rules;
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
        writer.writeThresholds(project.settings());
        writer.writeProfiles(project.profiles());
        writer.writeNames(project.settings());
        writer.writeStranded(project.settings());
        Markup.ALL.forEach(kind -> MarkupJson.write(writer.root, kind, project));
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

    private static ObjectNode put(ObjectNode entry, String key, Vec3 point) {
        return entry.set(key, MarkupJson.point(point));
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

    private void writeThresholds(BakeSettings settings) {
        Thresholds limits = settings.rules().thresholds();
        ObjectNode entry = root.putObject("thresholds");
        double slope = Numbers.rounded(limits.slope(), 4).doubleValue();
        // Degrees are easier to read, but only the spelling that the limit came in gives back the same bits.
        if (Thresholds.normalOfSlope(slope) == limits.minNormal()) {
            entry.put("slope", slope);
        } else {
            entry.put("minNormal", limits.minNormal());
        }
        NumberSetting.in(NumberSetting.Section.THRESHOLDS).stream()
                .filter(setting ->
                        !List.of(NumberSetting.SLOPE, NumberSetting.MIN_NORMAL).contains(setting))
                .forEach(setting -> putIfChanged(entry, setting, settings));
    }

    private static void putIfChanged(ObjectNode entry, NumberSetting setting, BakeSettings settings) {
        if (setting.get(settings) != setting.byDefault()) {
            entry.put(setting.key(), setting.get(settings));
        }
    }

    private void writeProfiles(Profiles profiles) {
        objects("profiles", profiles.all(), (profile, entry) -> {
            entry.put("name", profile.name());
            BakeSettings own = BakeSettings.DEFAULT.withRules(Rules.DEFAULT.withAgent(profile.agent()));
            NumberSetting.in(NumberSetting.Section.AGENT)
                    .forEach(setting -> entry.put(setting.key(), setting.get(own)));
            NumberSetting.in(NumberSetting.Section.MOVES).forEach(setting -> putIfChanged(entry, setting, own));
            entry.put("speed", profile.speed());
            profile.agent()
                    .tariff()
                    .costs()
                    .forEach((name, cost) -> entry.withObjectProperty("costs").put(name, cost));
        });
        root.put("activeProfile", profiles.active().name());
    }

    private void writeNames(BakeSettings settings) {
        settings.ignored().stream().map(Glob::pattern).forEach(root.putArray("ignore")::add);
        // Written only when they are used, so that other projects still open in the first release.
        settings.included().forEach(glob -> root.withArrayProperty("include").add(glob.pattern()));
        objects(
                "costs",
                settings.rules().costs(),
                (rule, entry) -> entry.put("names", rule.names().pattern()).put("cost", rule.cost()));
        for (Area area : settings.rules().areas()) {
            ArrayNode members = root.withArrayProperty("areas")
                    .addObject()
                    .put("name", area.name())
                    .put("number", area.number())
                    .putArray("members");
            area.members().forEach(member -> members.add(member.pattern()));
        }
        objects("objects", settings.overrides(), ProjectWriter::writeOverride);
    }

    private void writeStranded(BakeSettings settings) {
        if (!settings.stranded().equals(Stranded.KEPT)) {
            ObjectNode entry =
                    root.putObject("stranded").put("drop", settings.stranded().dropsAll());
            NumberSetting.in(NumberSetting.Section.STRANDED).forEach(setting -> putIfChanged(entry, setting, settings));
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
