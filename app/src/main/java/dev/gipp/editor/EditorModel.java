package dev.gipp.editor;

import dev.gipp.core.InputException;
import dev.gipp.export.MapView;
import dev.gipp.export.Slice;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Transform;
import dev.gipp.project.Document;
import dev.gipp.project.ExportTarget;
import dev.gipp.project.Exporter;
import dev.gipp.project.Project;
import dev.gipp.project.Scenario;
import dev.gipp.project.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The editor's state, for the JavaFX thread alone. Its document is what was asked for; its frame is what is finished. */
final class EditorModel {
    private final EngineWorker worker;
    private final BiConsumer<String, String> errors;
    private final ObjectProperty<@Nullable Origin> origin = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Document> document = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Frame> frame = new SimpleObjectProperty<>();
    private final ObjectProperty<MapView> view = new SimpleObjectProperty<>(MapView.WALKABLE);
    private final ObjectProperty<Integer> floor = new SimpleObjectProperty<>(Slice.ALL_FLOORS);
    private final StringProperty activity = new SimpleStringProperty("");
    private final StringProperty failure = new SimpleStringProperty("");

    /** Failed imports and exports go to {@code errors}, as a heading and a message. */
    EditorModel(EngineWorker worker, BiConsumer<String, String> errors) {
        this.worker = worker;
        this.errors = errors;
        document.addListener((unused, before, after) -> requestFrame());
        view.addListener((unused, before, after) -> requestFrame());
        floor.addListener((unused, before, after) -> requestFrame());
    }

    ObservableValue<@Nullable Origin> origin() {
        return origin;
    }

    ObservableValue<@Nullable Document> document() {
        return document;
    }

    ObservableValue<@Nullable Frame> frame() {
        return frame;
    }

    ObjectProperty<MapView> view() {
        return view;
    }

    ObjectProperty<Integer> floor() {
        return floor;
    }

    /** The import or export that is under way, or the last one's result. */
    ObservableValue<String> activity() {
        return activity;
    }

    /** Why the frame is not that of the document; empty if nothing is wrong. */
    ObservableValue<String> failure() {
        return failure;
    }

    /** Applies an edit. One that is invalid is refused with a message, and changes nothing. */
    void edit(UnaryOperator<Document> change) {
        Document current = document.get();
        try {
            document.set(current == null ? null : change.apply(current));
        } catch (InputException e) {
            failure.set(e.getMessage());
        }
    }

    void open(Origin wanted) {
        load(wanted, UnaryOperator.identity());
    }

    /** Imports the level again, and keeps the goals, the agents, and all settings but the bounds. */
    void reimport(UnaryOperator<ImportOptions> change) {
        Origin current = origin.get();
        Document before = document.get();
        if (current == null || before == null) {
            return;
        }
        try {
            ImportOptions options = change.apply(current.options());
            Transform move = current.options().transform().inverse().then(options.transform());
            load(
                    current.withOptions(options),
                    fresh -> fresh.withSettings(before.settings().withBounds(null))
                            .withSolver(before.solver())
                            .withGoals(before.goals().stream().map(move::apply).toList())
                            .withAgents(
                                    before.agents().stream().map(move::apply).toList()));
        } catch (InputException e) {
            failure.set(e.getMessage());
        }
    }

    /** The open level is replaced only once the new one has been baked too. */
    private void load(Origin wanted, UnaryOperator<Document> adjust) {
        MapView current = view.get();
        activity.set("Opening " + wanted.name() + "…");
        worker.run(
                pipeline -> {
                    Document read = adjust.apply(wanted.read());
                    return Frame.compute(
                            pipeline,
                            new Request(
                                    read,
                                    read.goals().isEmpty() && current.needsField() ? MapView.WALKABLE : current,
                                    Slice.ALL_FLOORS));
                },
                first -> {
                    activity.set("");
                    origin.set(wanted);
                    document.set(first.request().document());
                    view.set(first.request().view());
                    floor.set(Slice.ALL_FLOORS);
                    show(first);
                },
                message -> fail(wanted.name() + " cannot be opened", message));
    }

    /** Exports the document as it is now, even if its frame is still being computed. */
    void export(Path file) {
        Origin source = origin.get();
        Request request = request();
        if (source == null || request == null) {
            return;
        }
        activity.set("Exporting " + file.getFileName() + "…");
        worker.run(
                pipeline -> {
                    ExportTarget target = new ExportTarget(
                            file,
                            null,
                            new ExportTarget.Picture(request.view(), request.floor(), false),
                            ExportTarget.NEWEST_GODOT);
                    Workspace workspace = new Workspace(
                            Project.of(
                                            source.file(),
                                            source.options(),
                                            request.document().settings())
                                    .withScenario(new Scenario(
                                            request.document().targets(),
                                            request.document().agents(),
                                            List.of())),
                            request.document().source());
                    new Exporter(pipeline, written -> {}, warning -> {}).write(workspace, List.of(target));
                    return "Exported " + file.getFileName();
                },
                activity::set,
                message -> fail(file.getFileName() + " cannot be exported", message));
    }

    private void fail(String heading, String message) {
        activity.set("");
        errors.accept(heading, message);
    }

    private @Nullable Request request() {
        Document current = document.get();
        return current == null ? null : new Request(current, view.get(), floor.get());
    }

    private void requestFrame() {
        Request request = request();
        if (request != null) {
            worker.runNewest(pipeline -> Frame.compute(pipeline, request), this::show, failure::set);
        }
    }

    private void show(Frame finished) {
        Document current = document.get();
        // An edit made during an import finishes after it, and belongs to the level before.
        if (current != null && finished.request().document().source().equals(current.source())) {
            failure.set("");
            frame.set(finished);
        }
    }
}
