package dev.gipp.editor.state;

import dev.gipp.document.Project;

/** Opens a project within one JavaFX event, and so before any work that is under way can report. */
public final class Openings {
    private Openings() {}

    public static void atOnce(Editor editor, Project project) {
        editor.model().start(project, Imported.read(project.level(), project.importOptions()));
        editor.saver().opened(null, project);
    }
}
