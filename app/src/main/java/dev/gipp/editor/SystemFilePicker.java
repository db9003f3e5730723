package dev.gipp.editor;

import dev.gipp.core.InputFiles;
import dev.gipp.editor.state.FilePicker;
import dev.gipp.editor.state.OperatingSystem;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's own file dialogs. They start in the folder that was used last. */
public final class SystemFilePicker implements FilePicker {

    private final Stage owner;
    private final OperatingSystem system;
    private @Nullable File folder;

    public SystemFilePicker(Stage owner, OperatingSystem system) {
        this.owner = owner;
        this.system = system;
    }

    @Override
    public Optional<Path> pickToOpen(String title, List<String> extensions) {
        FileChooser chooser = chooser(title);
        chooser.getExtensionFilters().addAll(filtersFor(extensions));
        return show(chooser::showOpenDialog);
    }

    List<FileChooser.ExtensionFilter> filtersFor(List<String> extensions) {
        List<String> patterns = extensions.stream()
                .flatMap(type -> Stream.of("*." + type, "*." + type.toUpperCase(Locale.ROOT)))
                .toList();
        return List.of(
                new FileChooser.ExtensionFilter(String.join(", ", extensions), patterns),
                new FileChooser.ExtensionFilter("All files", system.allFilesPattern()));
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
        return show(chooser::showSaveDialog).flatMap(file -> withExtension(title, file, extension));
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

    private Optional<Path> show(Function<Window, @Nullable File> dialog) {
        Function<Window, Optional<File>> picking = over -> Optional.ofNullable(dialog.apply(over));
        Optional<File> file = system.shrinksBlockedWindows() && owner.isMaximized()
                ? DialogOwner.standInFor(owner, picking)
                : picking.apply(owner);
        folder = file.map(File::getParentFile).orElse(folder);
        return file.map(File::toPath);
    }
}
