package dev.gipp.editor.view;

import dev.gipp.editor.control.Choices;
import dev.gipp.editor.state.Viewing;
import dev.gipp.paint.MapView;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;

/** The views as menu items: the everyday ones at hand, with a key each, and the others in their groups. */
public final class ViewMenu {
    private ViewMenu() {}

    public static List<MenuItem> items(Viewing viewing) {
        List<MenuItem> items = new ArrayList<>();
        for (MapView.Group group : MapView.Group.values()) {
            List<MenuItem> members = Stream.of(MapView.values())
                    .filter(view -> view.group() == group)
                    .map(view -> Choices.item(view.title(), view, viewing.view()))
                    .toList();
            if (group == MapView.Group.EVERYDAY) {
                IntStream.range(0, members.size())
                        .forEach(i ->
                                members.get(i).setAccelerator(KeyCombination.keyCombination(Integer.toString(i + 1))));
            } else {
                MenuItem heading = new MenuItem(group.title());
                heading.getStyleClass().add("menu-heading");
                heading.setDisable(true);
                items.add(heading);
            }
            items.addAll(members);
        }
        return items;
    }
}
