package dev.gipp.editor.state;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The sizes and dates of some files, which tell when another program has written them. */
record FileStamp(List<Path> files, List<String> marks) {
    static FileStamp of(List<Path> files) {
        return new FileStamp(files, files.stream().map(FileStamp::markOf).toList());
    }

    FileStamp now() {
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
