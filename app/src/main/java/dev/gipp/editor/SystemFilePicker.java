package dev.gipp.editor;

import dev.gipp.core.InputFiles;
import dev.gipp.editor.state.FilePicker;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's own file dialogs. They start in the folder that was used last. */
public final class SystemFilePicker implements FilePicker {

    private final Window owner;
    private @Nullable File folder;

    public SystemFilePicker(Window owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> pickToOpen(String title, List<String> extensions) {
        FileChooser chooser = chooser(title);
        List<String> patterns = extensions.stream()
                .flatMap(type -> Stream.of("*." + type, "*." + type.toUpperCase(Locale.ROOT)))
                .toList();
        chooser.getExtensionFilters()
                .addAll(List.of(
                        new FileChooser.ExtensionFilter(String.join(", ", extensions), patterns),
                        new FileChooser.ExtensionFilter("All files", "*")));
        return remember(chooser.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> pickToSave(String title, Path suggestion) {
        String extension = InputFiles.extension(suggestion);
        if (suggestion.getParent() != null) {
            folder = suggestion.getParent().toFile();
        }
        FileChooser chooser = chooser(title);
        chooser.setInitialFileName(String.valueOf(suggestion.getFileName()));
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter("." + extension + " files", "*." + extension));
        return remember(chooser.showSaveDialog(owner)).flatMap(file -> withExtension(title, file, extension));
    }

    /** GTK adds no extension, and so has not asked about replacing the file that has one. */
    private Optional<Path> withExtension(String title, Path file, String extension) {
        if (!InputFiles.extension(file).isEmpty()) {
            return Optional.of(file);
        }
        Path completed = file.resolveSibling(file.getFileName() + "." + extension);
        return Files.exists(completed) ? pickToSave(title, completed) : Optional.of(completed);
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : new File("").getAbsoluteFile());
        return chooser;
    }

    private Optional<Path> remember(@Nullable File file) {
        folder = file == null ? folder : file.getParentFile();
        return Optional.ofNullable(file).map(File::toPath);
    }
}
