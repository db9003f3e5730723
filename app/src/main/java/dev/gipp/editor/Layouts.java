package dev.gipp.editor;

import static java.util.Objects.requireNonNull;

import dev.gipp.editor.state.OperatingSystem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import javafx.fxml.FXMLLoader;
import javafx.scene.Parent;

/** Loads FXML files, with controllers that were made beforehand. Their texts name keys by shortcutKey and altKey. */
final class Layouts {
    static final String STYLE_SHEET =
            requireNonNull(Layouts.class.getResource("/css/editor.css")).toExternalForm();

    private final OperatingSystem system;

    Layouts(OperatingSystem system) {
        this.system = system;
    }

    Parent load(String name, Object... controllers) {
        FXMLLoader loader = new FXMLLoader(Layouts.class.getResource("/fxml/" + name + ".fxml"));
        loader.getNamespace().put("shortcutKey", system.shortcutKey());
        loader.getNamespace().put("altKey", system.altKey());
        loader.setControllerFactory(type ->
                Stream.of(controllers).filter(type::isInstance).findAny().orElseThrow());
        try {
            return loader.load();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
