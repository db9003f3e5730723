package dev.gipp.cli;

import dev.gipp.core.Vec3;
import dev.gipp.document.file.Workspace;
import dev.gipp.field.Targets;
import dev.gipp.navmap.Probe;
import dev.gipp.pipeline.Outcome;
import dev.gipp.pipeline.Pipeline;
import java.util.List;
import java.util.function.UnaryOperator;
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
        Workspace workspace = options.open(UnaryOperator.identity());
        try (Pipeline pipeline = LevelOptions.pipeline(workspace)) {
            Outcome outcome = pipeline.update(workspace
                    .document()
                    .withTargets(Targets.NONE)
                    .withAgents(List.of())
                    .visiting(List.of(point)));
            Probe probe = outcome.bake().probe(point);
            boolean isPlayable = probe.isWalkable()
                    && outcome.map()
                            .surfaceAt(point)
                            .filter(outcome.bake().playable()::has)
                            .isPresent();
            report.json()
                    .put("walkable", probe.isWalkable())
                    .put("reason", probe.reason().key())
                    .put("object", probe.object())
                    .put("material", probe.material())
                    .put("playable", isPlayable)
                    .put("message", OptionWording.of(probe.message()));
            report.line(
                    (probe.isWalkable() ? "" : "Not walkable (" + probe.reason().key() + "). ")
                            + OptionWording.of(probe.messageWithMaterial())
                            + (probe.isWalkable() && !isPlayable
                                    ? " It is stranded: no way leads to it from the playable ground."
                                    : ""));
            report.warnings(outcome.bake(), outcome.warnings());
        }
        report.print();
    }
}
