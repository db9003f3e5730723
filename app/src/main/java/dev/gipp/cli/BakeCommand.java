package dev.gipp.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gipp.core.InputFiles;
import dev.gipp.core.Lists;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Parallel;
import dev.gipp.core.Text;
import dev.gipp.document.AgentProfile;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.ExportTarget;
import dev.gipp.document.Project;
import dev.gipp.document.file.ProjectFile;
import dev.gipp.document.file.Workspace;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Playable;
import dev.gipp.navmap.travel.LinkKind;
import dev.gipp.paint.MapView;
import dev.gipp.pipeline.Exporter;
import dev.gipp.pipeline.Outcome;
import dev.gipp.pipeline.Pipeline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "bake",
        description = "Bakes a level, prints a summary, and writes each --out file, or else a project's own exports.")
final class BakeCommand implements Runnable {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = {
                "A .navpack or a .navmap; a .png picture; .json for data images; the navmesh as .tscn or .tres (Godot), .gippnav (Unity, Unreal), .bin (Detour), .glb or .obj; or a .gipp project. Repeatable."
            })
    private List<Path> outputs = new ArrayList<>();

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description = "What a .png shows: ${COMPLETION-CANDIDATES}. Default: walkable.",
            completionCandidates = ViewKeys.class)
    private MapView view = MapView.WALKABLE;

    @Option(
            names = "--mesh",
            description =
                    "Build the navmesh too and count its polygons. A .png shows them, unless --view says otherwise.")
    private boolean meshes;

    @Option(names = "--godot", paramLabel = "4|3", description = "The Godot version of a .tres. Default: 4.")
    private int godotVersion = ExportTarget.NEWEST_GODOT;

    @Spec
    private CommandSpec spec;

    @Mixin
    private PictureOptions picture;

    @Mixin
    private GoalOptions goals;

    @Mixin
    private Report report;

    @Mixin
    private LevelOptions options;

    static final class ViewKeys implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(MapView.values())
                    .filter(view -> view != MapView.TRAFFIC)
                    .map(Text::key)
                    .iterator();
        }
    }

    @Override
    public void run() {
        Workspace workspace = options.open(
                project -> checked(view == MapView.MEETING ? goals.applyTo(project) : goals.applyWithGoalsTo(project)));
        Project project = workspace.project();
        Document document = goals.documentOf(workspace);
        List<ExportTarget> targets = targetsOf(project);
        try (Pipeline pipeline = LevelOptions.pipeline(workspace)) {
            Outcome outcome = pipeline.update(document);
            picture.floorIn(outcome.map());
            report.line(options.input() + ": baked on " + (outcome.backend() == Backend.GL ? "OpenGL." : "the CPU."));
            boolean needsMesh = meshes || targets.stream().anyMatch(ExportTarget::needsMesh);
            if (needsMesh) {
                // Counting the floors keeps one core busy, and so does much of the meshing.
                Parallel.both(() -> pipeline.mesh(document), outcome.map()::floors);
            }
            summarise(outcome.bake().playable(), report);
            report.json().put("backend", outcome.backend().key());
            if (needsMesh) {
                int polygons = pipeline.mesh(document).cells().size();
                report.json().put("polygons", polygons);
                report.line("Navmesh: " + Numbers.counted(polygons, "polygon") + ".");
            }
            Set<Message> warnings = new LinkedHashSet<>(Lists.concat(outcome.warnings(), goals.unused(project)));
            report.importing(document, outcome.bake().survey(), false);
            report.json().putArray("files");
            new Exporter(pipeline, this::wrote, warnings::add).write(workspace, targets, goals::documentOf);
            for (Path file : outputs.stream().filter(ProjectFile::isOne).toList()) {
                save(remembering(project), file, warnings::add);
            }
            report.warnings(outcome.bake(), warnings);
        }
        report.print();
    }

    private void wrote(Path file) {
        report.json().withArrayProperty("files").add(file.toString());
        report.line("Wrote " + file + ".");
    }

    private Project checked(Project project) {
        Exporter.requireShowable(view, project);
        Exporter.check(project, targetsOf(project), List.of(options.input()));
        return project;
    }

    private List<ExportTarget> given() {
        boolean showsMesh = meshes && !isGiven("--view");
        ExportTarget.Picture shown =
                new ExportTarget.Picture(showsMesh ? MapView.NAVMESH : view, picture.floor(), picture.hasLegend());
        return outputs.stream()
                .filter(file -> !ProjectFile.isOne(file))
                .map(file -> new ExportTarget(file, null, shown, godotVersion))
                .toList();
    }

    private List<ExportTarget> targetsOf(Project project) {
        if (!outputs.isEmpty()) {
            return given().stream()
                    .map(target ->
                            target.withProfile(project.profiles().active().name()))
                    .toList();
        }
        List<String> chosen =
                options.chosenProfiles(project).stream().map(AgentProfile::name).toList();
        return project.exportsForEachProfile().stream()
                .filter(target -> chosen.contains(target.profile()))
                .map(this::overridden)
                .toList();
    }

    private boolean isGiven(String option) {
        return spec.commandLine().getParseResult().hasMatchedOption(option);
    }

    private ExportTarget overridden(ExportTarget stored) {
        ExportTarget.Picture own = stored.picture();
        return new ExportTarget(
                stored.file(),
                stored.profile(),
                new ExportTarget.Picture(
                        isGiven("--view") ? view : own.view(),
                        isGiven("--floor") ? picture.floor() : own.floor(),
                        own.legend() && picture.hasLegend()),
                isGiven("--godot") ? godotVersion : stored.godotVersion());
    }

    /** A project is somebody's work, so one that is not the input is kept beside its replacement. */
    private void save(Project project, Path file, Consumer<Message> warnings) {
        boolean isInput = InputFiles.resolved(file).equals(InputFiles.resolved(options.input()));
        if (isInput) {
            ProjectFile.write(project, file);
        } else {
            ProjectFile.replace(project, file)
                    .ifPresent(backup ->
                            warnings.accept(Message.of(file + " held another project, which is now " + backup + ".")));
        }
        wrote(file);
    }

    /** A project that is saved along with other files has those among its exports from then on. */
    private Project remembering(Project project) {
        List<ExportTarget> fresh = project.profiles().all().size() == 1 ? given() : targetsOf(project);
        Set<Path> files =
                fresh.stream().map(target -> InputFiles.resolved(target.file())).collect(Collectors.toSet());
        return project.withExports(Lists.concat(
                project.exports().stream()
                        .filter(target -> !files.contains(InputFiles.resolved(target.file())))
                        .toList(),
                fresh));
    }

    static void summarise(Playable playable, Report report) {
        NavMap map = playable.map();
        Grid grid = map.grid();
        report.json()
                .put("width", grid.width())
                .put("depth", grid.depth())
                .put("cell", Numbers.rounded(grid.cell(), 12))
                .put("floors", map.floors().count())
                .put("walkableTiles", map.walkableTiles())
                .put("walkableArea", Report.number(map.walkableArea()));
        report.line(grid.width() + " x " + grid.depth() + " columns of " + Numbers.plain(grid.cell()) + " m, with "
                + Numbers.counted(map.floors().count(), "floor") + ".");
        report.line("Walkable: " + Numbers.counted(map.walkableTiles(), "tile") + ", "
                + Numbers.fixed(map.walkableArea(), 1) + " m², in "
                + Numbers.counted(map.islands().count(), "island") + ".");
        ObjectNode ground = report.json()
                .putObject("playable")
                .put("area", Report.number(playable.area()))
                .putNull("at")
                .put("from", Text.key(playable.basis()));
        report.json()
                .put("islands", map.islands().count())
                .put("links", map.offMeshLinks().size());
        Map<LinkKind, Long> kinds = map.offMeshLinks().stream()
                .collect(Collectors.groupingBy(OffMeshLink::kind, TreeMap::new, Collectors.counting()));
        kinds.forEach(
                (kind, count) -> report.json().withObjectProperty("linksByKind").put(kind.key(), count));
        if (!kinds.isEmpty()) {
            report.line("Links: "
                    + Text.joined(kinds.entrySet().stream()
                            .map(kind -> Numbers.counted(
                                    kind.getValue(), kind.getKey().key()))
                            .toList())
                    + ".");
        }
        playable.place().ifPresent(place -> {
            ground.set("at", Report.point(place));
            report.line("Playable: " + Numbers.fixed(playable.area(), 1) + " m² around " + Report.brief(place) + ", "
                    + playable.basis().description() + ".");
        });
        if (playable.strandedCount() > 0) {
            report.line("Stranded: " + Numbers.fixed(playable.strandedArea(), 1) + " m² in "
                    + Numbers.counted(playable.strandedCount(), "island") + ", which --keep-reachable auto drops.");
        }
    }
}
