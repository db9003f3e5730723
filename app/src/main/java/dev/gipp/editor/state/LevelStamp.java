package dev.gipp.editor.state;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The sizes and dates of a level's files, which tell when it was exported again. */
record LevelStamp(List<Path> files, List<String> marks) {
    static LevelStamp of(List<Path> files) {
        return new LevelStamp(files, files.stream().map(LevelStamp::markOf).toList());
    }

    LevelStamp now() {
        return of(files);
    }

    private static String markOf(Path file) {
        try {
            return Files.size(file) + " " + Files.getLastModifiedTime(file);
        } catch (IOException e) {
            return "missing";
        }
    }
}
