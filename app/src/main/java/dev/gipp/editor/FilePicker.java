package dev.gipp.editor;

import java.nio.file.Path;
import java.util.Optional;
import javafx.stage.Window;

/** Asks the user for a file. */
interface FilePicker {
    Optional<Path> pickLevel();

    /** Asks where to export, starting from a suggested name whose extension is the format. */
    Optional<Path> pickExport(Path suggestion);

    static FilePicker system(Window owner) {
        return new SystemFilePicker(owner);
    }
}
