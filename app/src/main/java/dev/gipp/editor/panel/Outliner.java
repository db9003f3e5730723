package dev.gipp.editor.panel;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Lists;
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

    /**
     * A heading, or else an item.
     *
     * @param members what choosing the row selects
     * @param material the name of the one that the row stands for, if it does
     */
    record Entry(
            String heading,
            @Nullable Item item,
            List<Item> members,
            @Nullable String material) {
        static Entry of(Item item) {
            return new Entry("", item, List.of(item), null);
        }

        static Entry heading(String text) {
            return new Entry(text, null, List.of(), null);
        }
    }

    private enum Group {
        GOALS("Goals"),
        AGENTS("Agents"),
        MARKUP("Markup"),
        RULES("Rules"),
        OBJECTS("Objects"),
        MATERIALS("Materials"),
        LEFT_OUT("Left out");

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
            requireNonNull(groups.get(group)).setExpanded(group != Group.AGENTS && group != Group.MATERIALS);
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
        Editor.on(tree::refresh, editor.viewing().hidden());
    }

    private void noteWhatIsLeftOut() {
        Set<String> names = Stream.ofNullable(editor.frame())
                .flatMap(frame -> frame.leftOut().stream())
                .map(Selection.LeftOut::object)
                .collect(Collectors.toSet());
        if (!names.equals(leftOut)) {
            leftOut = names;
            rebuild(editor.board());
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
        List<Item> objects = IntStream.range(0, board.levelObjects().size())
                .filter(index -> search.getText().isBlank()
                        || wanted.matchesAnyOf(board.levelObjects().get(index)))
                .mapToObj(index -> new Item(Kind.OBJECT, index))
                .toList();
        groups.forEach((group, node) -> {
            List<TreeItem<Entry>> materials =
                    group == Group.MATERIALS ? ObjectRows.byMaterial(board, objects, MOST_LISTED) : List.of();
            List<Item> found = switch (group) {
                case OBJECTS -> objects;
                case MATERIALS -> List.of();
                case LEFT_OUT ->
                    objects.stream()
                            .filter(item -> whyLeftOut(item).isPresent())
                            .toList();
                case GOALS, AGENTS, MARKUP, RULES ->
                    Kind.placed().stream()
                            .sorted(Comparator.reverseOrder())
                            .filter(kind -> Group.of(kind) == group)
                            .flatMap(kind -> kind.itemsIn(board.project()).stream())
                            .filter(item -> search.getText().isBlank() || wanted.matches(board.nameOf(item)))
                            .toList();
            };
            List<Item> listable = found.subList(0, Math.min(MOST_LISTED, found.size()));
            node.getChildren()
                    .setAll(
                            group == Group.OBJECTS
                                    ? ObjectRows.byGroup(
                                            board,
                                            found,
                                            MOST_LISTED,
                                            this::rowFor,
                                            !search.getText().isBlank())
                                    : Lists.concat(
                                            materials,
                                            listable.stream().map(this::rowFor).toList()));
            node.setValue(Entry.heading(group.title + "  " + Numbers.grouped((long) found.size() + materials.size())));
            node.setExpanded(node.isExpanded() || !search.getText().isBlank());
            if (!node.getChildren().isEmpty()) {
                tree.getRoot().getChildren().add(node);
            }
        });
        syncing = false;
        showSelection();
    }

    /** An object that is left out has two rows, and the selection shows in the first. */
    private TreeItem<Entry> rowFor(Item item) {
        TreeItem<Entry> row = new TreeItem<>(Entry.of(item));
        rows.putIfAbsent(item, row);
        return row;
    }

    private void selectRows() {
        if (!syncing) {
            syncing = true;
            editor.model()
                    .select(tree.getSelectionModel().getSelectedItems().stream()
                            .filter(Objects::nonNull)
                            .flatMap(row -> row.getValue().members().stream())
                            .toList());
            syncing = false;
        }
    }

    private void showSelection() {
        if (syncing) {
            return;
        }
        syncing = true;
        Set<Item> selection = editor.model().selection().getValue();
        selection.stream()
                .filter(item -> selection.size() == 1 && item.kind() == Kind.OBJECT)
                .flatMap(item -> Stream.ofNullable(rows.get(item)))
                .flatMap(row -> Stream.iterate(row.getParent(), Objects::nonNull, TreeItem::getParent))
                .forEach(above -> above.setExpanded(true));
        int[] visible = selection.stream()
                .flatMap(item -> Stream.ofNullable(rows.get(item)))
                .filter(row -> Stream.iterate(row.getParent(), Objects::nonNull, TreeItem::getParent)
                        .allMatch(above -> above.isExpanded() || above.getParent() == null))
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
            boolean isHidden = item != null
                    && known
                    && item.kind() == Kind.OBJECT
                    && editor.viewing()
                            .hidden()
                            .get()
                            .contains(editor.board()
                                    .levelObjects()
                                    .get(item.index())
                                    .name());
            String note = omission.orElse(item != null && known ? editor.board().noteOn(item) : "");
            note = note.isEmpty() && isHidden ? "hidden" : note;
            setContextMenu(
                    entry == null || entry.material() == null ? null : ItemMenu.ofMaterial(editor, entry.material()));
            setText(
                    entry == null
                            ? null
                            : item != null && known
                                    ? editor.board().nameOf(item) + (note.isEmpty() ? "" : "  ·  " + note)
                                    : entry.heading());
            pseudoClassStateChanged(HEADING, entry != null && entry.members().isEmpty());
            pseudoClassStateChanged(
                    IGNORED, omission.isPresent() || isHidden || note.equals(Text.key(ObjectOverride.Role.IGNORED)));
        }
    }
}
