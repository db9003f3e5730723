package dev.gipp.level.blender;

import dev.gipp.core.InputException;
import dev.gipp.core.Text;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the installed Blender. */
final class Blender {
    static final String VARIABLE = "GIPP_BLENDER";

    private Blender() {}

    /** The one that {@link #VARIABLE} names, or else the first on the path, or else the newest in its usual folders. */
    static Optional<Path> find(Map<String, String> environment) {
        String named = environment.getOrDefault(VARIABLE, "");
        if (!named.isBlank()) {
            return Optional.of(pathOf(named)
                    .filter(Blender::isProgram)
                    .orElseThrow(() -> new InputException(
                            VARIABLE + " is " + Text.quoted(named) + ", which is no program. Set it to Blender's.")));
        }
        Stream<Path> onThePath = Stream.of(environment
                        .getOrDefault("PATH", environment.getOrDefault("Path", ""))
                        .split(File.pathSeparator, -1))
                .flatMap(folder -> pathOf(folder).stream())
                // An empty or relative entry would run whatever lies beside the level.
                .filter(Path::isAbsolute)
                .flatMap(folder -> Stream.of(folder.resolve("blender"), folder.resolve("blender.exe")));
        Stream<Path> onWindows = Stream.of("ProgramFiles", "ProgramFiles(x86)")
                .flatMap(name -> Optional.ofNullable(environment.get(name)).flatMap(Blender::pathOf).stream())
                .flatMap(programs -> Stream.concat(
                        newestFirst(programs.resolve("Blender Foundation")).stream(),
                        Stream.of(programs.resolve("Steam/steamapps/common/Blender"))))
                .map(folder -> folder.resolve("blender.exe"));
        Stream<Path> elsewhere = Stream.of("/Applications/Blender.app/Contents/MacOS/Blender", "/snap/bin/blender")
                .map(Path::of);
        return Stream.of(onThePath, onWindows, elsewhere)
                .flatMap(places -> places)
                .filter(Blender::isProgram)
                .findFirst();
    }

    private static Optional<Path> pathOf(String text) {
        try {
            return Optional.of(Path.of(text));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static boolean isProgram(Path file) {
        return Files.isRegularFile(file) && Files.isExecutable(file);
    }

    /** Each version has a folder such as "Blender 4.2". */
    private static List<Path> newestFirst(Path parent) {
        try (Stream<Path> folders = Files.list(parent)) {
            return folders.sorted(Comparator.reverseOrder()).toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
