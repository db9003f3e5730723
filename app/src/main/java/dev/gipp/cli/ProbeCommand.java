package dev.gipp.cli;

import dev.gipp.core.Vec3;
import dev.gipp.navmap.Probe;
import dev.gipp.project.Outcome;
import dev.gipp.project.Pipeline;
import dev.gipp.project.Scenario;
import dev.gipp.project.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "probe", description = "Says whether a point is walkable and, if not, why.")
final class ProbeCommand implements Runnable {
    @Option(
            names = "--at",
            required = true,
            paramLabel = "P",
            description = "The point. The surface nearest to it in its column is described.")
    private Vec3 point;

    @Mixin
    private Report report;

    @Mixin
    private LevelOptions options;

    @Override
    public void run() {
        Workspace workspace = options.open(project -> project.withScenario(Scenario.EMPTY));
        try (Pipeline pipeline = LevelOptions.pipeline(workspace)) {
            Outcome outcome = pipeline.update(workspace.document());
            Probe probe = Probe.at(outcome.map(), point);
            report.json()
                    .put("walkable", probe.isWalkable())
                    .put("reason", probe.reason().key())
                    .put("object", probe.object())
                    .put("message", probe.message());
            report.line(
                    probe.isWalkable()
                            ? probe.message()
                            : "Not walkable (" + probe.reason().key() + "). " + probe.message());
            report.warnings(outcome.warnings());
        }
        report.print();
    }
}
