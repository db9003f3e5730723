package dev.gipp.editor.state;

import java.nio.file.Path;
import java.util.Optional;

/** What the editor has to ask the user, or tell them at once. */
public interface Questions {
    /** What to do with changes that are not saved. */
    enum Unsaved {
        SAVE,
        DISCARD,
        CANCEL
    }

    void showError(String heading, String message);

    Unsaved askAboutChanges(String name);

    /** Yes, no, or empty if the dialog was just closed. */
    Optional<Boolean> askToRecover(String name);

    /** Whether the user wants to look for a level that is missing. */
    boolean askToLocate(Path level);
}
