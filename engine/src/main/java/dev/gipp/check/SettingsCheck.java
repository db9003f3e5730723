package dev.gipp.check;

import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.gint.GridChoice;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.navmap.NavMap;
import dev.gipp.project.BakeSettings;
import dev.gipp.project.BakeWarnings;
import dev.gipp.project.Exporter;
import dev.gipp.project.ObjectIndex;
import dev.gipp.project.ObjectOverride;
import dev.gipp.project.Pipeline;
import dev.gipp.project.Project;
import dev.gipp.project.Source;
import dev.gipp.project.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reports suspicious imports, and settings that have no effect. */
final class SettingsCheck {
    /** The first correction that an importer's warning suggests. */
    private static final Pattern CORRECTION = Pattern.compile("--scale ([\\d.]*\\d)|--up [yz]|--flip");

    private SettingsCheck() {}

    static List<Problem> problems(Workspace workspace, NavMap map, Pipeline pipeline) {
        Project project = workspace.project();
        Vec3 middle = map.bounds().centre().rounded(2);
        List<Problem> problems = new ArrayList<>();
        Consumer<String> setting = message ->
                problems.add(new Problem(Problem.Severity.WARNING, Problem.Kind.SETTING, message, middle, null));
        if (workspace.source() instanceof Source.Geometry geometry) {
            Level level = geometry.level();
            level.warnings()
                    .forEach(warning -> problems.add(new Problem(
                            Problem.Severity.WARNING,
                            Problem.Kind.IMPORT,
                            warning,
                            middle,
                            correction(warning, project.importOptions()))));
            ObjectIndex index = new ObjectIndex(level);
            project.settings().overrides().stream()
                    .filter(override -> index.placesOf(override).isEmpty())
                    .forEach(override -> problems.add(stale(override, middle)));
            BakeWarnings.aboutPatterns(level, project.settings()).forEach(setting);
            GridChoice.coarseningWarning(
                            pipeline.level(geometry, project.settings()),
                            project.settings().bounds(),
                            project.settings().resolution(),
                            map.agent())
                    .ifPresent(warning -> problems.add(new Problem(
                            Problem.Severity.WARNING,
                            Problem.Kind.SETTING,
                            warning,
                            middle,
                            bakeThePart(pipeline.level(geometry, project.settings()), project.settings()))));
        }
        project.solving().solver().aboutUnserved(project.scenario().targets()).ifPresent(setting);
        try {
            Exporter.check(project, project.exportsForEachProfile(), List.of());
        } catch (InputException e) {
            problems.add(new Problem(
                    Problem.Severity.ERROR, Problem.Kind.EXPORT, String.valueOf(e.getMessage()), middle, null));
        }
        return problems;
    }

    private static Problem.Fix bakeThePart(Level level, BakeSettings settings) {
        Bounds part = GridChoice.finePart(level, settings.bounds());
        return new Problem.Fix(
                "Bake the middle",
                project -> project.withSettings(project.settings().withBounds(part)));
    }

    private static Problem stale(ObjectOverride override, Vec3 middle) {
        return new Problem(
                Problem.Severity.WARNING,
                Problem.Kind.STALE_OVERRIDE,
                BakeWarnings.aboutStale(override),
                middle,
                new Problem.Fix(
                        "Remove the override",
                        project -> project.withSettings(project.settings()
                                .withOverrides(project.settings().overrides().stream()
                                        .filter(other -> !other.equals(override))
                                        .toList()))));
    }

    private static Problem.@Nullable Fix correction(String warning, ImportOptions now) {
        Matcher advice = CORRECTION.matcher(warning);
        if (!warning.startsWith("The level") || !advice.find()) {
            return null;
        }
        if (advice.group(1) != null) {
            return reimport(
                    "Set scale to " + advice.group(1),
                    new ImportOptions(Numbers.clamp(Numbers.parse(advice.group(1)), 1e-6, 1e6), now.up(), now.flip()));
        }
        ImportOptions.UpAxis other =
                now.up() == ImportOptions.UpAxis.Y ? ImportOptions.UpAxis.Z : ImportOptions.UpAxis.Y;
        return advice.group().equals("--flip")
                ? reimport("Flip the faces", new ImportOptions(now.scale(), now.up(), !now.flip()))
                : reimport("Make " + other + " up", new ImportOptions(now.scale(), other, now.flip()));
    }

    private static Problem.Fix reimport(String label, ImportOptions options) {
        return new Problem.Fix(label, project -> project.reimported(options));
    }
}
