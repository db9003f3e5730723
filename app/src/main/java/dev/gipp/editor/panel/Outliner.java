package dev.gipp.editor.panel;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.ObjectOverride;
import dev.gipp.editor.control.ItemMenu;
import dev.gipp.editor.model.Board;
import dev.gipp.editor.model.Item;
import dev.gipp.editor.model.Kind;
import dev.gipp.editor.state.Editor;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.classify.Volume;
import dev.gipp.pipeline.Selection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.control.skin.VirtualFlow;
import org.jspecify.annotations.Nullable;

/** The controller of outliner.fxml: all that is placed and all of the level's objects, with a search. */
public final class Outliner {
    /** A longer list is quicker searched than scrolled. */
    private static final int MOST_LISTED = 2000;

    /** A heading, or else an item. */
    record Entry(String heading, @Nullable Item item) {}

    private enum Group {
        GOALS("Goals"),
        AGENTS("Agents"),
        MARKUP("Markup"),
        RULES("Rules"),
        OBJECTS("Objects");

        private final String title;

        Group(String title) {
            this.title = title;
        }

        static Group of(Kind placed) {
            return switch (placed.tool().listing().group()) {
                case GOALS -> GOALS;
                case AGENTS -> AGENTS;
                case MARKUP -> MARKUP;
                case RULES -> RULES;
            };
        }
    }

    private final Editor editor;
    private final Map<Group, TreeItem<Entry>> groups = new EnumMap<>(Group.class);
    private final Map<Item, TreeItem<Entry>> rows = new HashMap<>();

    /** What the rows and their texts were last made from, so that a drag rebuilds nothing. */
    private List<?> listed = List.of();

    private List<?> worded = List.of();
    private Set<String> leftOut = Set.of();
    private boolean syncing;

    @FXML
    private TextField search;

    @FXML
    private TreeView<Entry> tree;

    public Outliner(Editor editor) {
        this.editor = editor;
    }

    @FXML
    void initialize() {
        tree.setRoot(new TreeItem<>());
        for (Group group : Group.values()) {
            groups.put(group, new TreeItem<>());
            requireNonNull(groups.get(group)).setExpanded(group != Group.AGENTS);
        }
        tree.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        tree.setCellFactory(unused -> new Cell());
        tree.setContextMenu(ItemMenu.of(editor));
        tree.getSelectionModel().getSelectedItems().addListener((InvalidationListener) unused -> selectRows());
        tree.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2
                    && !editor.model().selection().getValue().isEmpty()) {
                editor.commands().showSelection();
            }
        });
        Editor.on(this::list, editor.model().board(), search.textProperty());
        Editor.on(this::showSelection, editor.model().selection());
        Editor.on(this::noteWhatIsLeftOut, editor.frames().frame());
    }

    private void noteWhatIsLeftOut() {
        Set<String> names = Stream.ofNullable(editor.frame())
                .flatMap(frame -> frame.leftOut().stream())
                .map(Selection.LeftOut::object)
                .collect(Collectors.toSet());
        if (!names.equals(leftOut)) {
            leftOut = names;
            tree.refresh();
        }
    }

    private Optional<String> whyLeftOut(Item item) {
        return editor.board()
                .omissionOf(item)
                .filter(unused -> leftOut.contains(
                        editor.board().levelObjects().get(item.index()).name()))
                .map(omission -> Text.printable(omission.reason()));
    }

    public void focusSearch() {
        search.requestFocus();
    }

    private void list() {
        Board board = editor.board();
        BakeSettings settings = board.project().settings();
        List<?> structure = List.of(
                search.getText(),
                Optional.ofNullable(board.objects()),
                Kind.placed().stream()
                        .map(kind -> kind.countIn(board.project()))
                        .toList());
        List<?> texts = List.of(
                settings.rules().volumes().stream().map(Volume::name).toList(),
                board.placedItems().stream()
                        .limit(MOST_LISTED)
                        .map(board::noteOn)
                        .toList(),
                settings.overrides().stream()
                        .map(old -> old.withMove(Vec3.ZERO))
                        .toList());
        if (!structure.equals(listed)) {
            listed = structure;
            rebuild(board);
        } else if (!texts.equals(worded)) {
            tree.refresh();
        }
        worded = texts;
    }

    private void rebuild(Board board) {
        Glob wanted = new Glob("*" + search.getText().strip() + "*");
        syncing = true;
        tree.getSelectionModel().clearSelection();
        rows.clear();
        tree.getRoot().getChildren().clear();
        groups.forEach((group, node) -> {
            Stream<Item> all = group == Group.OBJECTS
                    ? IntStream.range(0, board.levelObjects().size()).mapToObj(index -> new Item(Kind.OBJECT, index))
                    : Kind.placed().stream()
                            .sorted(Comparator.reverseOrder())
                            .filter(kind -> Group.of(kind) == group)
                            .flatMap(kind -> kind.itemsIn(board.project()).stream());
            List<Item> found = all.filter(item -> search.getText().isBlank()
                            || (item.kind() == Kind.OBJECT
                                    ? wanted.matchesAnyOf(board.levelObjects().get(item.index()))
                                    : wanted.matches(board.nameOf(item))))
                    .limit(MOST_LISTED + 1L)
                    .toList();
            node.setValue(new Entry(
                    group.title + "  "
                            + (found.size() > MOST_LISTED
                                    ? Numbers.grouped(MOST_LISTED) + "+"
                                    : Numbers.grouped(found.size())),
                    null));
            node.getChildren()
                    .setAll(found.stream()
                            .limit(MOST_LISTED)
                            .map(item -> rows.computeIfAbsent(item, unused -> new TreeItem<>(new Entry("", item))))
                            .toList());
            node.setExpanded(node.isExpanded() || !search.getText().isBlank());
            if (!found.isEmpty()) {
                tree.getRoot().getChildren().add(node);
            }
        });
        syncing = false;
        showSelection();
    }

    private void selectRows() {
        if (!syncing) {
            syncing = true;
            editor.model()
                    .select(tree.getSelectionModel().getSelectedItems().stream()
                            .filter(Objects::nonNull)
                            .flatMap(row -> Stream.ofNullable(row.getValue().item()))
                            .toList());
            syncing = false;
        }
    }

    private void showSelection() {
        if (syncing) {
            return;
        }
        syncing = true;
        int[] visible = editor.model().selection().getValue().stream()
                .flatMap(item -> Stream.ofNullable(rows.get(item)))
                .filter(row -> row.getParent().isExpanded())
                .mapToInt(tree::getRow)
                .sorted()
                .toArray();
        tree.getSelectionModel().clearSelection();
        if (visible.length > 0) {
            tree.getSelectionModel().selectIndices(visible[0], visible);
            if (!isInSight(visible[0])) {
                tree.scrollTo(Math.max(0, visible[0] - 2));
            }
        }
        syncing = false;
    }

    private boolean isInSight(int row) {
        return tree.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                && flow.getFirstVisibleCell() != null
                && flow.getFirstVisibleCell().getIndex() <= row
                && row <= flow.getLastVisibleCell().getIndex();
    }

    private final class Cell extends TreeCell<Entry> {
        private static final PseudoClass HEADING = PseudoClass.getPseudoClass("heading");
        private static final PseudoClass IGNORED = PseudoClass.getPseudoClass("ignored");

        @Override
        protected void updateItem(@Nullable Entry entry, boolean empty) {
            super.updateItem(entry, empty);
            Item item = entry == null ? null : entry.item();
            boolean known = item != null && editor.board().has(item);
            Optional<String> omission = item != null && known ? whyLeftOut(item) : Optional.empty();
            String note = omission.orElse(item != null && known ? editor.board().noteOn(item) : "");
            setText(
                    entry == null
                            ? null
                            : item != null && known
                                    ? editor.board().nameOf(item) + (note.isEmpty() ? "" : "  ·  " + note)
                                    : entry.heading());
            pseudoClassStateChanged(HEADING, entry != null && item == null);
            pseudoClassStateChanged(
                    IGNORED, omission.isPresent() || note.equals(Text.key(ObjectOverride.Role.IGNORED)));
        }
    }
}
