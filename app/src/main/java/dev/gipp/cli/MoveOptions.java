package dev.gipp.cli;

import dev.gipp.core.Vec3;
import dev.gipp.document.Project;
import dev.gipp.gint.classify.Glob;
import dev.gipp.links.Forbidden;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options for named areas, and for where links are not generated. */
final class MoveOptions {
    @Option(
            names = "--area",
            paramLabel = "NAME=GLOB",
            description = "Objects or materials that belong to a named area, such as Water=Lake*. Repeatable.")
    private List<Converters.Named> members = new ArrayList<>();

    @Option(
            names = "--area-volume",
            paramLabel = "NAME=P:P[:P...]",
            description = "A box or a polygon whose ground belongs to a named area. Repeatable.")
    private List<Converters.AreaVolume> volumes = new ArrayList<>();

    @Option(
            names = {"--area-cost", "--move-cost"},
            paramLabel = "NAME=N",
            description = "What an area, crouch or a kind of link costs this profile; 0 forbids it. Repeatable.")
    private List<Converters.Price> prices = new ArrayList<>();

    @Option(
            names = "--no-moves",
            paramLabel = "P:P[:P...]",
            description = "A box or a polygon that no generated link leads through. Repeatable.")
    private List<Converters.NoMoves> barred = new ArrayList<>();

    @Option(
            names = "--link-off",
            paramLabel = "P",
            description = "Turn off the generated link that starts nearest to P, within 1 m. Repeatable.")
    private List<Vec3> turnedOff = new ArrayList<>();

    Project applyTo(Project project) {
        Project changed = project;
        for (Converters.Named member : members) {
            changed = changed.withRules(rules -> rules.withMember(member.name(), new Glob(member.value())));
        }
        changed = changed.withRules(rules -> rules.withVolumes(LevelOptions.added(
                rules.volumes(),
                volumes.stream().map(Converters.AreaVolume::volume).toList())));
        for (Converters.Price price : prices) {
            changed = changed.withCostOf(price.name(), price.cost());
        }
        Forbidden stored = project.settings().forbidden();
        return changed.withSettings(changed.settings()
                .withForbidden(new Forbidden(
                        LevelOptions.added(
                                stored.volumes(),
                                barred.stream().map(Converters.NoMoves::volume).toList()),
                        LevelOptions.added(stored.points(), turnedOff))));
    }
}
