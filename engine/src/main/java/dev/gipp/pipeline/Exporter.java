package dev.gipp.pipeline;

import dev.gipp.core.Cancellation;
import dev.gipp.core.InputException;
import dev.gipp.core.InputFiles;
import dev.gipp.core.Lists;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Phrase;
import dev.gipp.core.Progress;
import dev.gipp.core.Text;
import dev.gipp.document.Document;
import dev.gipp.document.ExportFormat;
import dev.gipp.document.ExportTarget;
import dev.gipp.document.Meshing;
import dev.gipp.document.Originals;
import dev.gipp.document.Project;
import dev.gipp.document.file.Workspace;
import dev.gipp.export.AreaList;
import dev.gipp.export.GlbWriter;
import dev.gipp.export.ObjWriter;
import dev.gipp.export.PngWriter;
import dev.gipp.export.RebakeWriter;
import dev.gipp.export.detour.DetourAreas;
import dev.gipp.export.detour.DetourWriter;
import dev.gipp.export.godot.Godot3Writer;
import dev.gipp.export.godot.Godot4Writer;
import dev.gipp.export.images.DataImages;
import dev.gipp.export.navmap.NavMapWriter;
import dev.gipp.export.navpack.NavPackWriter;
import dev.gipp.field.Field;
import dev.gipp.field.Flow;
import dev.gipp.field.Start;
import dev.gipp.field.Tag;
import dev.gipp.field.Targets;
import dev.gipp.mesh.NavMesh;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.travel.AreaCost;
import dev.gipp.paint.MapView;
import dev.gipp.paint.picture.MapPicture;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes export targets, each for its own agent profile. */
public final class Exporter {

    private final Pipeline pipeline;
    private final Consumer<Path> written;
    private final Consumer<Message> warnings;

    /** It reports each file once that is whole, and what the bake for each profile warns of. */
    public Exporter(Pipeline pipeline, Consumer<Path> written, Consumer<Message> warnings) {
        this.pipeline = pipeline;
        this.written = written;
        this.warnings = warnings;
    }

    /** Refuses targets that cannot be written, or would replace an input or each other. It is cheap, so callers ask before they bake. */
    public static void check(Project project, List<ExportTarget> targets, List<Path> otherInputs) {
        if (targets.isEmpty()) {
            return;
        }
        Originals originals = Originals.of(project, otherInputs);
        Map<Path, ExportTarget> byFile = new HashMap<>();
        for (ExportTarget target : targets) {
            originals.requireOther(target.file());
            ExportTarget other = byFile.put(InputFiles.resolved(target.file()), target);
            if (other != null && !other.equals(target)) {
                throw new InputException(target.file() + ": Two exports have this name. Rename one.");
            }
            if (target.format() == ExportFormat.PICTURE) {
                try {
                    requireShowable(target.picture().view(), project);
                } catch (InputException e) {
                    throw e.at(target.file().toString());
                }
            }
        }
    }

    /** Refuses a view that the project has nothing for. */
    public static void requireShowable(MapView view, Project project) {
        Message.Part subject = Phrase.THE_VIEW.with(Text.key(view));

        if (view == MapView.TRAFFIC) {
            throw new InputException(Message.of(subject, " needs a crowd. ", Phrase.RUN_CROWD));
        }
        boolean lacksSides = view.needs() == MapView.Needs.TEAMS
                ? Start.pointsByGroup(project.scenario().starts()).size() < 2
                : view.needs() == MapView.Needs.GROUPS
                        && project.scenario().targets().destinations().size() < 2;
        if (lacksSides) {
            throw new InputException(
                    Message.of(subject, " needs " + view.needs().description() + "."));
        }
        if (view.needsField() && project.scenario().targets().isEmpty()) {
            throw new InputException(Message.of(subject, " needs a goal. ", Phrase.ADD_GOAL));
        }
    }

    public void write(Workspace workspace, List<ExportTarget> targets) {
        write(workspace, targets, Workspace::document);
    }

    /** Goes profile by profile, so that each map is baked once. The function makes a profile's document. */
    public void write(Workspace workspace, List<ExportTarget> targets, Function<Workspace, Document> documents) {
        Project project = workspace.project();
        check(project, targets, List.of());
        String active = project.profiles().active().name();
        Map<String, List<ExportTarget>> byProfile = new LinkedHashMap<>(Map.of(active, new ArrayList<>()));
        targets.forEach(target -> byProfile
                .computeIfAbsent(Objects.requireNonNullElse(target.profile(), active), unused -> new ArrayList<>())
                .add(target));
        Set<Message> told = new HashSet<>();
        byProfile.forEach((profile, own) -> {
            Document document = documents.apply(workspace.forProfile(profile));
            if (!own.isEmpty()) {
                pipeline.update(document).warnings().stream()
                        .filter(told::add)
                        .forEach(warning -> warnings.accept(
                                Message.of(profile.equals(active) ? "" : "For " + profile + ": ", warning)));
            }
            own.forEach(target -> write(project, document, target).forEach(written));
        });
    }

    private List<Path> write(Project project, Document document, ExportTarget target) {
        Cancellation.check();
        Path file = target.file();
        NavMap map = pipeline.map(document);
        Progress.begin("Writing " + file.getFileName());
        switch (target.format()) {
            case NAVPACK -> NavPackWriter.write(map, flowsOf(document), file);
            case NAVMAP -> {
                NavMapWriter.write(map, wholeField(document), file);
                return withAreaList(project, map, map.areas(), file);
            }
            case PICTURE -> writePicture(project, document, target.picture(), file);
            case DATA_IMAGES -> {
                Field field = wholeField(document);
                DataImages.filesOf(map, field != null, file).forEach(Originals.of(project, List.of())::requireOther);
                return DataImages.write(map, field, file);
            }
            case GLB -> GlbWriter.write(bareMesh(document, file), file);
            case OBJ -> ObjWriter.write(bareMesh(document, file), file);
            case GODOT -> {
                if (target.godotVersion() == ExportTarget.NEWEST_GODOT) {
                    Godot4Writer.writeResource(bareMesh(document, file), file, warnings);
                } else {
                    Godot3Writer.write(bareMesh(document, file), file);
                }
            }
            case GODOT_SCENE -> Godot4Writer.writeScene(pipeline.mesh(document), file, warnings);
            case REBAKE -> RebakeWriter.write(pipeline.mesh(document), file);
            case DETOUR -> {
                return withAreaList(project, map, writeDetour(document, file), file);
            }
        }
        return List.of(file);
    }

    /** For a format that holds the ground's shape only. */
    private NavMesh bareMesh(Document document, Path file) {
        NavMesh mesh = pipeline.mesh(document);
        if (!mesh.map().areas().isEmpty()) {
            warnings.accept(Message.of(file.getFileName()
                    + " has no place for areas, crouching or links. A .tscn, a .gippnav or a .bin keeps them."));
        }
        return mesh;
    }

    /** The way to the nearest of all goals, then to each group and named goal. With only one of those, they are one field. */
    private List<NavPackWriter.NamedFlow> flowsOf(Document document) {
        Targets targets = document.targets();
        List<String> names = targets.destinations().stream()
                .filter(destination ->
                        !targets.tagOf(destination.goals().get(0)).equals(Tag.NONE))
                .map(Targets.Destination::name)
                .toList();
        List<NavPackWriter.NamedFlow> flows = new ArrayList<>();
        for (String name :
                names.size() == 1 && targets.destinations().size() == 1 ? names : Lists.concat(List.of(""), names)) {
            Field field = wholeField(document.withTargets(targets.forGroup(name)));
            if (field != null) {
                flows.add(new NavPackWriter.NamedFlow(name, Flow.of(pipeline.map(document), field)));
            } else if (!name.isEmpty()) {
                warnings.accept(Message.of("No goal of " + Text.quoted(name) + " is on the map, so it gets no field."));
            }
        }
        return flows;
    }

    /** A list from an earlier export is written again even with no named area left, so that it is never stale. */
    private static List<Path> withAreaList(Project project, NavMap map, List<AreaCost> areas, Path file) {
        Path list = AreaList.beside(file);
        if (map.areas().isEmpty() && !Files.exists(list)) {
            return List.of(file);
        }
        Originals.of(project, List.of()).requireOther(list);
        AreaList.write(areas, list);
        return List.of(file, list);
    }

    private List<AreaCost> writeDetour(Document document, Path file) {
        NavMesh mesh = pipeline.mesh(document.withMeshing(new Meshing(
                Math.min(DetourWriter.MAX_CORNERS, document.meshing().maxCorners()),
                document.meshing().hierarchy())));
        DetourWriter.write(mesh, file);
        List<AreaCost> areas = new DetourAreas(mesh).all();
        if (areas.size() > 1 && mesh.map().areas().isEmpty()) {
            warnings.accept(Message.of(
                    file.getFileName() + " has areas but no place for their costs. Set them in your query filter: "
                            + areas.stream()
                                    .map(area -> "area " + area.number() + " costs " + Numbers.plain(area.cost()))
                                    .collect(Collectors.joining(", "))
                            + "."));
        }
        return areas;
    }

    private @Nullable Field wholeField(Document document) {
        if (!document.targets().boosts().isEmpty()) {
            warnings.accept(
                    Message.of("An exported field has one direction for each tile, so it leaves the boosts out."));
        }
        return pipeline.field(document.stoppingEarly(false)).orElse(null);
    }

    private void writePicture(Project project, Document document, ExportTarget.Picture picture, Path file) {
        int floors = pipeline.map(document).floors().count();
        if (picture.floor() >= floors) {
            throw new InputException(file + ": Floor " + picture.floor() + " does not exist. The map has "
                    + Numbers.counted(floors, "floor") + ", numbered from 0.");
        }
        PngWriter.write(
                new MapPicture(
                        pipeline.viewData(
                                document.solvedFor(
                                        picture.view(), project.scenario().targets()),
                                picture.view()),
                        picture.view(),
                        picture.floor(),
                        Grid.MAX_SIDE),
                pipeline.update(document).lines(),
                file,
                picture.legend());
    }
}
