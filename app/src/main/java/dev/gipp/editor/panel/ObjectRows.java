package dev.gipp.editor.panel;

import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.editor.model.Board;
import dev.gipp.editor.model.Item;
import dev.gipp.editor.panel.Outliner.Entry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import javafx.scene.control.TreeItem;

/** Arranges a level's objects as the outliner's rows. */
final class ObjectRows {
    private final Board board;
    private final Function<Item, TreeItem<Entry>> rows;
    private final boolean isOpen;
    private int room;

    private ObjectRows(Board board, int room, Function<Item, TreeItem<Entry>> rows, boolean isOpen) {
        this.board = board;
        this.room = room;
        this.rows = rows;
        this.isOpen = isOpen;
    }

    /** The file's own hierarchy, with rows for so many objects at most. A group still selects all of its own. */
    static List<TreeItem<Entry>> byGroup(
            Board board, List<Item> objects, int most, Function<Item, TreeItem<Entry>> rows, boolean isOpen) {
        return new ObjectRows(board, most, rows, isOpen).below(objects, 0);
    }

    private List<TreeItem<Entry>> below(List<Item> objects, int depth) {
        Map<String, List<Item>> groups = new LinkedHashMap<>();
        List<Item> loose = new ArrayList<>();
        for (Item object : objects) {
            List<String> above = board.levelObjects().get(object.index()).groups();
            (above.size() > depth ? groups.computeIfAbsent(above.get(depth), unused -> new ArrayList<>()) : loose)
                    .add(object);
        }
        // Exporters wrap a whole level in a root or two.
        if (groups.size() == 1 && loose.isEmpty()) {
            return below(objects, depth + 1);
        }
        List<TreeItem<Entry>> level = new ArrayList<>();
        groups.forEach((name, members) -> {
            if (members.size() == 1) {
                loose.addAll(members);
            } else {
                TreeItem<Entry> group = new TreeItem<>(new Entry(titleOf(name, members), null, members, null));
                group.getChildren().setAll(below(members, depth + 1));
                group.setExpanded(isOpen);
                level.add(group);
            }
        });
        int listed = Math.min(room, loose.size());
        room -= listed;
        loose.stream().limit(listed).map(rows).forEach(level::add);
        if (listed < loose.size()) {
            level.add(new TreeItem<>(Entry.heading("Search for " + Numbers.grouped(loose.size() - listed) + " more")));
        }
        return level;
    }

    static List<TreeItem<Entry>> byMaterial(Board board, List<Item> objects, int most) {
        Map<String, List<Item>> users = new TreeMap<>();
        objects.forEach(object -> board.levelObjects().get(object.index()).mesh().materialNames().stream()
                .filter(name -> !name.isEmpty())
                .distinct()
                .forEach(name ->
                        users.computeIfAbsent(name, unused -> new ArrayList<>()).add(object)));
        return users.entrySet().stream()
                .limit(most)
                .map(user -> new TreeItem<>(
                        new Entry(titleOf(user.getKey(), user.getValue()), null, user.getValue(), user.getKey())))
                .toList();
    }

    private static String titleOf(String name, List<Item> members) {
        return Text.printable(name) + "  ·  " + Numbers.grouped(members.size());
    }
}
