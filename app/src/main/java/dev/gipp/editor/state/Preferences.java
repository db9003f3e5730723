package dev.gipp.editor.state;

import dev.gipp.core.InputException;
import dev.gipp.core.Numbers;
import dev.gipp.export.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the editor remembers between runs. They are a convenience, so a file that cannot be used is passed over. */
public final class Preferences {
    private static final int MOST_RECENT = 10;

    private final Path folder;
    private final Properties values = new Properties();

    public Preferences(Path folder) {
        this.folder = folder.toAbsolutePath();
        try (InputStream in = Files.newInputStream(file())) {
            values.load(in);
        } catch (IOException | IllegalArgumentException e) {
            values.clear();
        }
    }

    Path folder() {
        return folder;
    }

    private Path file() {
        return folder.resolve("editor.properties");
    }

    public String text(String key, String fallback) {
        return values.getProperty(key, fallback);
    }

    public double number(String key, double fallback) {
        return Numbers.tryParse(text(key, "")).orElse(fallback);
    }

    public void put(String key, Object value) {
        values.setProperty(key, value.toString());
    }

    /** The newest first. */
    public List<Path> recent() {
        try {
            return IntStream.range(0, MOST_RECENT)
                    .mapToObj(i -> text("recent." + i, ""))
                    .filter(name -> !name.isEmpty())
                    .map(Path::of)
                    .toList();
        } catch (InvalidPathException e) {
            return List.of();
        }
    }

    void addRecent(Path file) {
        List<Path> files = Stream.concat(Stream.of(file), recent().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList();
        IntStream.range(0, files.size()).forEach(i -> put("recent." + i, files.get(i)));
    }

    /** Returns whether they could be written. */
    boolean save() {
        try {
            AtomicFile.write(file(), out -> values.store(out, null));
            return true;
        } catch (InputException e) {
            return false;
        }
    }
}
