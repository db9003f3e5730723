package dev.gipp.editor.control;

import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleGroup;

/** Keeps toggles and menu items in step with a property of which exactly one value is chosen. */
public final class Choices {
    private Choices() {}

    /** Each toggle's user data is the name of its constant. */
    public static <E extends Enum<E>> void bind(ToggleGroup group, Class<E> type, ObjectProperty<E> choice) {
        bind(group, Enum::name, name -> Enum.valueOf(type, name), choice);
    }

    /** Each toggle's user data is the name of its value. */
    public static <T> void bind(
            ToggleGroup group, Function<T, String> nameOf, Function<String, T> named, ObjectProperty<T> choice) {
        Runnable show = () -> group.getToggles().stream()
                .filter(toggle -> toggle.getUserData().equals(nameOf.apply(choice.get())))
                .findAny()
                .ifPresentOrElse(group::selectToggle, () -> group.selectToggle(null));
        choice.addListener((unused, before, after) -> show.run());
        group.selectedToggleProperty().addListener((unused, before, toggle) -> {
            // A click on the chosen one must not leave none chosen.
            if (toggle == null) {
                show.run();
            } else {
                choice.set(named.apply((String) toggle.getUserData()));
            }
        });
        show.run();
    }

    public static <T> MenuItem item(String title, T value, ObjectProperty<T> choice) {
        CheckMenuItem item = new CheckMenuItem(title);
        Runnable show = () -> item.setSelected(value.equals(choice.get()));
        item.setMnemonicParsing(false);
        item.setOnAction(unused -> {
            choice.set(value);
            show.run();
        });
        choice.addListener((unused, before, after) -> show.run());
        show.run();
        return item;
    }
}
