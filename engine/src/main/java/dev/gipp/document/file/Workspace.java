package dev.gipp.document.file;

import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Phrase;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.Document;
import dev.gipp.document.Project;
import dev.gipp.document.Source;
import dev.gipp.level.ImportOptions;
import java.nio.file.Files;
import java.nio.file.Path;

/** A project with its level read. */
public record Workspace(Project project, Source source) {
    /** Opens a project, or starts one on a model, a grid map or a baked map. */
    public static Workspace open(Path file) {
        return ProjectFile.isOne(file) ? open(ProjectFile.read(file)) : start(file, ImportOptions.DEFAULT);
    }

    /** Reads the project's level. */
    public static Workspace open(Project project) {
        if (!Files.exists(project.level())) {
            throw new InputException(Message.of(
                    "The project's level, " + project.level() + ", is missing. If it was moved or renamed, ",
                    Phrase.REPLACE_LEVEL,
                    "."));
        }
        return new Workspace(project, Source.open(project.level(), project.importOptions()));
    }

    /** A new project on a level, with the settings that suit its kind. */
    public static Workspace start(Path level, ImportOptions options) {
        Source source = Source.open(level, options);
        return new Workspace(Project.of(level, options, BakeSettings.defaultsFor(source)), source);
    }

    public Workspace with(Project other) {
        return new Workspace(other, source);
    }

    /** The same, with the profile of this name active. */
    public Workspace forProfile(String name) {
        return with(project.withProfiles(project.profiles().choosing(name)));
    }

    public Document document() {
        return project.over(source);
    }
}
