package dev.gipp.cli;

import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.document.AgentProfile;
import dev.gipp.document.Backend;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.NumberSetting;
import dev.gipp.document.ObjectOverride;
import dev.gipp.document.Project;
import dev.gipp.document.Source;
import dev.gipp.document.file.ProjectFile;
import dev.gipp.document.file.Workspace;
import dev.gipp.document.preset.AgentPreset;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.classify.Rules;
import dev.gipp.gint.classify.Volume;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.level.ImportOptions;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.pipeline.Pipeline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The input, and the options of every command that reads a level. */
final class LevelOptions {
    /** The options that mean something for a map that is baked already. */
    private static final Set<String> AFTER_BAKING =
            Set.of("--link", "--one-way-link", "--keep-reachable", "--backend", "--level", "--profile");

    @Spec
    private CommandSpec own;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(
            index = "0",
            paramLabel = "INPUT",
            description =
                    "A model (.glb, .gltf, .fbx, .obj, .blend), a project (.gipp), a .navmap, or a Moving AI .map.")
    private Path input;

    @Option(
            names = "--level",
            paramLabel = "FILE",
            description = "The level for a project, in place of the one that it names.")
    private @Nullable Path level;

    @Option(
            names = "--preset",
            paramLabel = "ENGINE",
            description = "The default character of godot, unity or unreal. Other options count over it.")
    private @Nullable AgentPreset preset;

    @Option(names = "--profile", paramLabel = "NAME", description = "One of a project's agent profiles.")
    private @Nullable String profile;

    @Option(
            names = "--scale",
            paramLabel = "F",
            description = "Factor on every length, after the file's own units. Default: 1.")
    private @Nullable Double scale;

    @Option(
            names = "--up",
            paramLabel = "y|z|-y|-z",
            description = "The model's up axis, after the file's own axes. Default: y.")
    private ImportOptions.@Nullable UpAxis up;

    @Option(names = "--flip", negatable = true, description = "Turn every face round, for a level that is inside out.")
    private @Nullable Boolean flip;

    @Mixin
    private SettingOptions numbers;

    @Option(
            names = "--cell",
            paramLabel = "M",
            description = "The side of a tile. Default: 0.1, or more on a vast level.")
    private @Nullable Double cell;

    @Option(names = "--resolution", paramLabel = "N", description = "Tiles along the longer side, in place of --cell.")
    private @Nullable Integer resolution;

    @Option(
            names = "--bounds",
            paramLabel = "P:P",
            description = "The region to bake. A point P is x,y,z. Default: the level's.")
    private @Nullable Bounds bounds;

    @Option(
            names = "--floors",
            paramLabel = "all|top",
            description = "Every surface, or the top one only. Default: all.")
    private Rules.@Nullable FloorMode floors;

    @Option(
            names = "--cost",
            paramLabel = "GLOB=N",
            description = "The cost of objects or materials: 0 is an obstacle, 1 ordinary. Repeatable.")
    private List<CostRule> costs = new ArrayList<>();

    @Option(names = "--ignore", paramLabel = "GLOB", description = "Leave objects or materials out. Repeatable.")
    private List<Glob> ignored = new ArrayList<>();

    @Option(
            names = "--include",
            paramLabel = "GLOB",
            description = "Bake what would be left out, such as a sky or a hidden node. Repeatable.")
    private List<Glob> included = new ArrayList<>();

    @Option(
            names = "--volume",
            paramLabel = "P:P[:P...]=N",
            description = "The cost within a box (two points) or a polygon (more); 0 blocks. Repeatable.")
    private List<Volume> volumes = new ArrayList<>();

    @Option(
            names = "--link",
            paramLabel = "P:P",
            description =
                    "A jump or ladder, usable both ways. It also takes :kind= and :cost=, a factor on its length. Repeatable.")
    private List<OffMeshLink> links = new ArrayList<>();

    @Option(
            names = "--one-way-link",
            paramLabel = "P:P",
            description = "A drop from the first point to the second. Repeatable.")
    private List<OffMeshLink> oneWayLinks = new ArrayList<>();

    @Mixin
    private MoveOptions moves;

    @Option(
            names = "--keep-reachable",
            paramLabel = "P|auto",
            description = "Drop what cannot be reached from P, or with auto all but the playable ground. Repeatable.")
    private List<Converters.Seed> keepReachable = new ArrayList<>();

    @Option(
            names = "--backend",
            paramLabel = "auto|gl|cpu",
            description = "auto takes OpenGL where it proved right and faster; gl fails rather than falling back.")
    private @Nullable Backend backend;

    Path input() {
        return input;
    }

    static Pipeline pipeline(Workspace workspace) {
        return new Pipeline(workspace.project().solving().backend());
    }

    /** The one that --profile names, or else all of them. */
    List<AgentProfile> chosenProfiles(Project project) {
        return profile == null
                ? project.profiles().all()
                : List.of(project.profiles().active());
    }

    /** Reads the input, and applies these options to it and then a command's own, which may refuse the result. */
    Workspace open(UnaryOperator<Project> further) {
        return open(input, further);
    }

    /** The same for another file than the input. */
    Workspace open(Path input, UnaryOperator<Project> further) {
        boolean isProject = ProjectFile.isOne(input);
        if (level != null && !isProject) {
            throw new InputException("--level replaces a project's level, and " + input + " is no .gipp project.");
        }
        // Options are checked first, so that a slip does not wait for a long import.
        Project early = further.apply(applyTo(
                isProject ? ProjectFile.read(input) : Project.of(input, ImportOptions.DEFAULT, BakeSettings.DEFAULT)));
        if (Source.isBaked(early.level())) {
            refuseBakeOptions();
        }
        if (isProject) {
            return Workspace.open(early);
        }
        Workspace fresh = Workspace.start(input, early.importOptions());
        return fresh.with(further.apply(applyTo(fresh.project())));
    }

    private Project applyTo(Project base) {
        ImportOptions stored = base.importOptions();
        Project named =
                profile == null ? base : base.withProfiles(base.profiles().choosing(profile));
        Project chosen = preset == null ? named : preset.applyTo(named);
        return moves.applyTo(chosen.withLevel(or(level, base.level()))
                .withImportOptions(
                        new ImportOptions(or(scale, stored.scale()), or(up, stored.up()), or(flip, stored.flip())))
                .withSettings(applyTo(chosen.settings()))
                .withSolving(
                        base.solving().withBackend(or(backend, base.solving().backend()))));
    }

    private void refuseBakeOptions() {
        for (CommandLine.Model.OptionSpec option : own.options()) {
            String name = option.longestName();
            if (!AFTER_BAKING.contains(name)
                    && SettingOptions.afterBaking().noneMatch(name::equals)
                    && command.commandLine().getParseResult().hasMatchedOption(name)) {
                throw new InputException(input + " is baked already, so " + name
                        + " cannot change it. Bake the level again with that option.");
            }
        }
    }

    private BakeSettings applyTo(BakeSettings base) {
        requireAtMostOne(
                "--slope", numbers.given(NumberSetting.SLOPE), "--min-normal", numbers.given(NumberSetting.MIN_NORMAL));
        requireAtMostOne("--cell", cell, "--resolution", resolution);
        Rules rules = base.rules()
                .withFloors(or(floors, base.rules().floors()))
                .withCosts(added(base.rules().costs(), costs))
                .withVolumes(added(base.rules().volumes(), volumes));
        Resolution fineness = cell != null
                ? new Resolution.Cell(cell)
                : resolution != null ? new Resolution.Tiles(resolution) : base.resolution();
        List<OffMeshLink> allLinks = Stream.concat(
                        links.stream(), oneWayLinks.stream().map(link -> link.withOneWay(true)))
                .toList();
        List<Vec3> seeds =
                keepReachable.stream().flatMap(seed -> seed.point().stream()).toList();
        return numbers.applyTo(base.withResolution(fineness)
                .withBounds(bounds != null ? bounds : base.bounds())
                .withIgnored(added(base.ignored(), ignored))
                .withIncluded(added(base.included(), included))
                .withRules(rules)
                .withLinks(added(base.links(), allLinks))
                .withKeepReachable(seeds.isEmpty() ? base.keepReachable() : seeds)
                .withOverrides(base.overrides().stream().map(this::unlessPriced).toList())
                .withStranded(base.stranded()
                        .droppingAll(base.stranded().dropsAll() || seeds.size() < keepReachable.size())));
    }

    /** What a project has already moves to the end, where it counts most, and is not doubled. */
    static <T> List<T> added(List<T> stored, List<T> given) {
        return Lists.concat(
                stored.stream().filter(entry -> !given.contains(entry)).toList(), given);
    }

    /** An object's own role counts over the project's patterns, but not over one that was just typed. */
    private ObjectOverride unlessPriced(ObjectOverride override) {
        return costs.stream().anyMatch(rule -> rule.names().matches(override.name()))
                ? override.withRole(ObjectOverride.Role.DEFAULT, 1)
                : override;
    }

    static <T> T or(@Nullable T given, T fallback) {
        return given == null ? fallback : given;
    }

    private static void requireAtMostOne(
            String name, @Nullable Object value, String otherName, @Nullable Object other) {
        if (value != null && other != null) {
            throw new InputException(name + " and " + otherName + " set the same thing. Give only one of them.");
        }
    }
}
