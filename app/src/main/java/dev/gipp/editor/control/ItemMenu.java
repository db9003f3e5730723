package dev.gipp.editor.control;

import dev.gipp.core.Lists;
import dev.gipp.core.Text;
import dev.gipp.document.ObjectOverride;
import dev.gipp.document.Project;
import dev.gipp.editor.model.Item;
import dev.gipp.editor.model.Kind;
import dev.gipp.editor.state.Editor;
import dev.gipp.gint.classify.Area;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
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
                menu.getItems()
                        .addAll(List.of(
                                item("Hide in 3D", editor.commands()::hide),
                                item("Isolate in 3D", editor.commands()::isolate)));
                if (selected.stream()
                        .anyMatch(item -> editor.board().omissionOf(item).isPresent())) {
                    menu.getItems()
                            .add(item(
                                    "Bake It",
                                    () -> editor.model().editItems("Bake It", board -> board.including(selected))));
                }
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

    /** These apply to the material's own triangles, and not to the whole of the objects that use it. */
    public static ContextMenu ofMaterial(Editor editor, String material) {
        Glob name = Glob.exactly(material);
        BiFunction<String, UnaryOperator<Project>, MenuItem> edit =
                (title, change) -> item(title, () -> editor.model().edit(title, change));
        ContextMenu menu = new ContextMenu(
                edit.apply(
                        "Make the Material an Obstacle",
                        project -> project.withRules(
                                rules -> rules.withCosts(Lists.plus(rules.costs(), new CostRule(name, 0))))),
                edit.apply(
                        "Leave the Material Out",
                        project -> project.withSettings(project.settings()
                                .withIgnored(Lists.plus(project.settings().ignored(), name)))));
        menu.setOnShowing(unused -> {
            menu.getItems().remove(2, menu.getItems().size());
            Stream.concat(
                            editor.model().project().settings().rules().areas().stream()
                                    .map(Area::name),
                            Stream.of(material))
                    .distinct()
                    .forEach(area -> menu.getItems()
                            .add(edit.apply(
                                    "Put It in the Area " + Text.quoted(area),
                                    project -> project.withRules(rules -> rules.withMember(area, name)))));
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
