package dev.gipp.editor.control;

import dev.gipp.document.ObjectOverride;
import dev.gipp.editor.model.Item;
import dev.gipp.editor.model.Kind;
import dev.gipp.editor.state.Editor;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The context menu of the selection, in the views and in the outliner. */
public final class ItemMenu {
    private ItemMenu() {}

    public static ContextMenu of(Editor editor) {
        ContextMenu menu = new ContextMenu(item("Frame", editor.commands()::showSelection));
        menu.setOnShowing(unused -> {
            Set<Item> selected = editor.model().selection().getValue();
            menu.getItems().remove(1, menu.getItems().size());
            if (selected.stream().anyMatch(item -> item.kind() != Kind.OBJECT)) {
                menu.getItems()
                        .addAll(List.of(
                                item("Duplicate", editor.commands()::duplicate),
                                item("Delete", editor.commands()::delete)));
            }
            if (selected.stream().anyMatch(item -> item.kind() == Kind.OBJECT)) {
                menu.getItems().add(new SeparatorMenuItem());
                Stream.of(ObjectOverride.Role.values())
                        .forEach(role -> menu.getItems()
                                .add(item(
                                        Labels.inFull(role),
                                        () -> editor.commands().setRole(role))));
            }
        });
        return menu;
    }

    public static MenuItem item(String title, Runnable action) {
        MenuItem item = new MenuItem(title);
        item.setMnemonicParsing(false);
        item.setOnAction(unused -> action.run());
        return item;
    }
}
