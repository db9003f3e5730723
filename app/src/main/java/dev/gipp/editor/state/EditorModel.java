package dev.gipp.editor.state;

import dev.gipp.core.InputException;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.Project;
import dev.gipp.document.Source;
import dev.gipp.document.file.Workspace;
import dev.gipp.editor.model.Board;
import dev.gipp.editor.model.History;
import dev.gipp.editor.model.Item;
import dev.gipp.editor.model.Kind;
import dev.gipp.level.ImportOptions;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The project that is being edited, its level, its history and the selection. */
public final class EditorModel {
    private final ObjectProperty<Board> board = new SimpleObjectProperty<>(
            new Board(Project.of(Path.of(""), ImportOptions.DEFAULT, BakeSettings.DEFAULT), null));
    private final ObjectProperty<@Nullable Imported> imported = new SimpleObjectProperty<>();
    private final ObjectProperty<Set<Item>> selection = new SimpleObjectProperty<>(Set.of());
    private final StringProperty notice = new SimpleStringProperty("");
    private final IntegerProperty opened = new SimpleIntegerProperty();
    private History history = new History(project());

    public ObservableValue<Board> board() {
        return board;
    }

    public Project project() {
        return board.get().project();
    }

    /** Null until the first level is open. */
    public ObservableValue<@Nullable Imported> imported() {
        return imported;
    }

    /** Whether the level is a map that is baked already, which most settings cannot change. */
    public boolean isBaked() {
        return imported.get() != null && imported.get().source() instanceof Source.Baked;
    }

    /** Counts the projects that were opened. It changes before the new one shows. */
    public ObservableValue<Number> opened() {
        return opened;
    }

    /** For the result of long work, which is dropped if another project has been opened by then. */
    <T> Consumer<T> whileOpen(Consumer<T> action) {
        int then = opened.get();
        return result -> {
            if (opened.get() == then) {
                action.accept(result);
            }
        };
    }

    public ObservableValue<Set<Item>> selection() {
        return selection;
    }

    /** What the user should read before the next edit, such as why the last was refused; or empty. */
    public StringProperty notice() {
        return notice;
    }

    public History history() {
        return history;
    }

    /** Empty while the level is being imported for the project's options. */
    Optional<Workspace> workspace() {
        return Optional.ofNullable(imported.get())
                .filter(level -> level.isFor(project()))
                .map(level -> new Workspace(project(), level.source()));
    }

    void start(Project project, Imported level) {
        history = new History(project);
        selection.set(Set.of());
        opened.set(opened.get() + 1);
        imported.set(null);
        board.set(new Board(project, level.objects()));
        imported.set(level);
        notice.set("");
    }

    /** The same project over a level that was read again, whose objects may be in another order. */
    void replace(Imported level) {
        select(selection.get().stream()
                .filter(item -> item.kind() != Kind.OBJECT)
                .toList());
        board.set(new Board(project(), level.objects()));
        imported.set(level);
    }

    /** Applies an edit as a step that can be undone. One that is invalid is refused with a message, and changes nothing. */
    public void edit(String label, UnaryOperator<Project> change) {
        editItems(label, current -> change.apply(current.project()));
    }

    public void editItems(String label, Function<Board, Project> change) {
        try {
            if (imported.get() != null) {
                history.edit(label, change.apply(board.get()));
                show();
            }
        } catch (InputException e) {
            notice.set(ControlWording.of(e.message()));
        }
    }

    /** The same, and selects what the edit added. */
    public void add(String label, Function<Board, Project> change) {
        Project before = project();
        editItems(label, change);
        select(board.get().addedSince(before));
    }

    public void undo() {
        history.undo();
        show();
    }

    public void redo() {
        history.redo();
        show();
    }

    /** Goes back to the nearest project in the history that passes a test, if any does. */
    void returnTo(Predicate<Project> wanted) {
        history.goTo(wanted);
        show();
    }

    private void show() {
        Board next = board.get().with(history.present());
        notice.set("");
        select(selection.get().stream().filter(next::has).toList());
        board.set(next);
    }

    public void select(Collection<Item> items) {
        Set<Item> chosen = Set.copyOf(items);
        if (!chosen.equals(selection.get())) {
            selection.set(chosen);
        }
    }
}
