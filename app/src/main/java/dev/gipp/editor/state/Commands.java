package dev.gipp.editor.state;

import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Lists;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.Scatter;
import dev.gipp.document.Document;
import dev.gipp.document.ObjectOverride;
import dev.gipp.document.Originals;
import dev.gipp.editor.model.Board;
import dev.gipp.editor.model.Handle;
import dev.gipp.editor.model.Item;
import dev.gipp.editor.model.Kind;
import dev.gipp.editor.model.Move;
import dev.gipp.editor.model.Tool;
import dev.gipp.export.PngWriter;
import dev.gipp.field.Field;
import dev.gipp.field.Start;
import dev.gipp.level.LevelObject;
import dev.gipp.paint.Slice;
import dev.gipp.paint.Window;
import dev.gipp.paint.picture.MapPicture;
import dev.gipp.pipeline.Exporter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What menus, keys and buttons do to the selection and the project. */
public final class Commands {
    private static final int SAVED_PICTURE_SIDE = 4096;

    private static final Vec3 BESIDE = new Vec3(1, 0, 1);

    /** Metres around what is brought into view, so that a single point shows with its surroundings. */
    private static final double SURROUNDINGS = 6;

    private static final int MOST_SCATTERED = 10_000;
    private static final int MOST_NOTICES = 3;

    private final EditorModel model;
    private final Viewing viewing;
    private final Frames frames;
    private final Problems problems;
    private final Activity activity;
    private final Questions questions;

    Commands(
            EditorModel model,
            Viewing viewing,
            Frames frames,
            Problems problems,
            Activity activity,
            Questions questions) {
        this.problems = problems;
        this.model = model;
        this.viewing = viewing;
        this.frames = frames;
        this.activity = activity;
        this.questions = questions;
    }

    private Set<Item> selected() {
        return model.selection().getValue();
    }

    public void duplicate() {
        model.add("Duplicate", board -> board.duplicated(selected(), BESIDE));
    }

    public void delete() {
        Set<Item> items = selected();
        model.select(List.of());
        model.editItems("Delete", board -> board.removed(items));
    }

    public void selectAll() {
        model.select(model.board().getValue().placedItems());
    }

    public void setRole(ObjectOverride.Role role) {
        model.editItems("Set Role", board -> board.withRole(selected(), role));
    }

    /** Takes the selected objects, and all of their names, out of the 3D view. They are still baked. */
    public void hide() {
        viewing.hidden()
                .set(Stream.concat(viewing.hidden().get().stream(), selectedNames().stream())
                        .collect(Collectors.toUnmodifiableSet()));
    }

    public void isolate() {
        Set<String> kept = selectedNames();
        viewing.hidden()
                .set(model.board().getValue().levelObjects().stream()
                        .map(LevelObject::name)
                        .filter(name -> !kept.isEmpty() && !kept.contains(name))
                        .collect(Collectors.toUnmodifiableSet()));
    }

    private Set<String> selectedNames() {
        return selected().stream()
                .filter(item -> item.kind() == Kind.OBJECT)
                .map(item -> model.board()
                        .getValue()
                        .levelObjects()
                        .get(item.index())
                        .name())
                .collect(Collectors.toSet());
    }

    /** Moves the selection over the ground. */
    public void nudge(Vec3 shift) {
        Optional.ofNullable(frames.frame().getValue())
                .ifPresent(frame -> selected().stream()
                        .findAny()
                        .ifPresent(item -> model.editItems("Move", board -> {
                            Handle handle = new Handle(
                                    item, Handle.WHOLE, board.pointsOf(item).get(0));
                            return new Move(board, handle, selected())
                                    .to(handle.at().plus(shift), frame.map());
                        })));
    }

    /** Leaves whatever is going on: a half-placed item, marks, the tool, and the selection. */
    public void escape() {
        if (viewing.draft().get() == null) {
            viewing.tool().set(Tool.SELECT);
            model.select(List.of());
        }
        viewing.clearMarks();
    }

    /** With nothing selected, the whole level. */
    public void showSelection() {
        selected().stream()
                .map(model.board().getValue()::boundsOf)
                .reduce(Bounds::union)
                .ifPresentOrElse(this::showWithSurroundings, this::showLevel);
    }

    public void showLevel() {
        Optional.ofNullable(frames.shown().getValue()).map(Depiction::bounds).ifPresent(viewing::show);
    }

    /** Pins a place and shows it, on its own floor if another would hide it. */
    public void goTo(Vec3 place) {
        Frame frame = frames.frame().getValue();
        if (frame != null && frame.picture().hides(place) && problems.current().getValue()) {
            frame.map()
                    .surfaceAt(place)
                    .ifPresent(tile -> viewing.floor()
                            .set(Math.max(
                                    Slice.ALL_FLOORS,
                                    frame.map().floors().of(frame.map().id(tile.x(), tile.z(), tile.rank())))));
        }
        Board board = model.board().getValue();
        List<Item> there = board.placedItems().stream()
                .filter(item -> board.pointsOf(item).contains(place))
                .toList();
        model.select(there);
        viewing.pin().set(place);
        showWithSurroundings(new Bounds(place, place));
    }

    private void showWithSurroundings(Bounds box) {
        Vec3 margin = new Vec3(SURROUNDINGS, 1, SURROUNDINGS);
        viewing.show(new Bounds(box.min().minus(margin), box.max().plus(margin)));
    }

    /** Adds agents on ground from which a goal can be reached. */
    public void scatter(int count) {
        frames.run(
                "Scattering agents",
                (pipeline, workspace) -> {
                    InputException.requireRange("number of agents", count, 1, MOST_SCATTERED);
                    Document document = pipeline.withoutStraySeeds(workspace.document());
                    Field field = pipeline.field(document)
                            .orElseThrow(() -> new InputException(
                                    "Agents are scattered where they can reach a goal, so place a goal first."));
                    return Scatter.over(
                                    field,
                                    count,
                                    2 * field.graph().map().agent().radius(),
                                    new Random(document.agents().size()))
                            .stream()
                            .map(point -> point.rounded(3))
                            .toList();
                },
                model.whileOpen((List<Vec3> points) -> model.edit(
                        "Scatter Agents",
                        project -> project.withScenario(project.scenario()
                                .withStarts(Lists.concat(project.scenario().starts(), Start.at(points)))))),
                model.notice()::set);
    }

    /** Writes all of the project's exports, for every profile. */
    public void export() {
        List<Message> known = Optional.ofNullable(frames.frame().getValue())
                .map(frame -> frame.outcome().warnings())
                .orElse(List.of());
        frames.run(
                "Exporting",
                (pipeline, workspace) -> {
                    Exported done = new Exported(new ArrayList<>(), new LinkedHashSet<>());
                    new Exporter(pipeline, done.files::add, done.warnings::add)
                            .write(workspace, workspace.project().exportsForEachProfile());
                    return done;
                },
                done -> {
                    activity.message()
                            .set("Exported "
                                    + (done.files.size() == 1
                                            ? String.valueOf(done.files.get(0).getFileName())
                                            : Numbers.counted(done.files.size(), "file")));
                    model.notice()
                            .set(done.warnings.stream()
                                    .filter(warning -> !known.contains(warning))
                                    .limit(MOST_NOTICES)
                                    .map(ControlWording::of)
                                    .collect(Collectors.joining("\n")));
                },
                message -> questions.showError("The export failed", message));
    }

    private record Exported(List<Path> files, Set<Message> warnings) {}

    /** Writes the picture that is shown now, which may be one that no export can repeat, such as the traffic. */
    public void savePicture(Path file) {
        Optional.ofNullable(frames.frame().getValue())
                .ifPresent(frame -> frames.run(
                        "Saving the picture",
                        (pipeline, workspace) -> {
                            Originals.of(workspace.project(), List.of()).requireOther(file);
                            MapPicture whole =
                                    frame.picture().in(Window.over(frame.map().grid(), SAVED_PICTURE_SIDE));
                            PngWriter.write(whole, frame.depiction().routes(), file, true);
                            return "Saved " + file.getFileName();
                        },
                        activity.message()::set,
                        message -> questions.showError("The picture cannot be saved", message)));
    }
}
