package dev.gipp.check;

import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Vec3;
import dev.gipp.document.ObjectIndex;
import dev.gipp.document.Project;
import dev.gipp.document.Source;
import dev.gipp.document.advice.Fix;
import dev.gipp.document.advice.Problem;
import dev.gipp.document.file.Workspace;
import dev.gipp.level.Level;
import dev.gipp.navmap.NavMap;
import dev.gipp.pipeline.BakeWarnings;
import dev.gipp.pipeline.Exporter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reports what the importer could not follow, settings that have no effect, and exports that cannot be written. */
final class SettingsCheck {
    private SettingsCheck() {}

    static List<Problem> problems(Workspace workspace, NavMap map) {
        Project project = workspace.project();
        Vec3 middle = map.bounds().centre().rounded(2);
        List<Problem> problems = new ArrayList<>();
        Consumer<Message> setting =
                message -> problems.add(Problem.warning(Problem.Kind.SETTING, message, middle, null));
        if (workspace.source() instanceof Source.Geometry geometry) {
            Level level = geometry.level();
            level.notes()
                    .warnings()
                    .forEach(warning -> problems.add(Problem.warning(Problem.Kind.IMPORT, warning, middle, null)));
            ObjectIndex index = new ObjectIndex(level);
            project.settings().overrides().stream()
                    .filter(override -> index.placesOf(override).isEmpty())
                    .forEach(override -> problems.add(Problem.warning(
                            Problem.Kind.STALE_OVERRIDE,
                            BakeWarnings.aboutStale(override),
                            middle,
                            new Fix.RemoveOverride(override))));
            BakeWarnings.aboutPatterns(level, project.settings()).forEach(setting);
        }
        project.solving().solver().aboutUnserved(project.scenario().targets()).ifPresent(setting);
        try {
            Exporter.check(project, project.exportsForEachProfile(), List.of());
        } catch (InputException e) {
            problems.add(new Problem(Problem.Severity.ERROR, Problem.Kind.EXPORT, e.message(), middle, null));
        }
        return problems;
    }
}
