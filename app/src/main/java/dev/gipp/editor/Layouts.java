package dev.gipp.editor;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import javafx.fxml.FXMLLoader;
import javafx.scene.Parent;

/** Loads FXML files, with controllers that were made beforehand. */
final class Layouts {
    static final String STYLE_SHEET =
            requireNonNull(Layouts.class.getResource("/css/editor.css")).toExternalForm();

    private Layouts() {}

    static Parent load(String name, Object... controllers) {
        FXMLLoader loader = new FXMLLoader(Layouts.class.getResource("/fxml/" + name + ".fxml"));
        loader.setControllerFactory(type ->
                Stream.of(controllers).filter(type::isInstance).findAny().orElseThrow());
        try {
            return loader.load();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
