package dev.gipp.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.core.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One of the .navpack readers that we ship, in a program that answers the commands that navpack/driver.c lists. */
enum NavPackReader {
    C,
    C_SHARP,
    GDSCRIPT,
    JAVASCRIPT;

    /** Builds those that need it into the folder, where they will also look for their files. */
    static void compile(Path folder) throws IOException, InterruptedException {
        String source = Loader.source("navpack/driver.c");
        String headers = "-I" + Loader.ENGINES.resolve("c");
        List<String> strict =
                List.of("-Wall", "-Wextra", "-Wconversion", "-Wshadow", "-pedantic", "-Werror", headers, source);
        Loader.run(
                folder,
                Lists.concat(List.of("g++", "-std=c++11", "-fsyntax-only", "-xc++"), strict)
                        .toArray(String[]::new));
        Loader.run(
                folder,
                Stream.of(
                                List.of("gcc", "-std=c99", "-g", "-O1", "-o", "driver"),
                                SampleReader.sanitizers(folder),
                                strict)
                        .flatMap(List::stream)
                        .toArray(String[]::new));
        Loader.run(
                folder,
                "mcs",
                "-warnaserror",
                "-langversion:4",
                "-out:Driver.exe",
                Loader.ENGINES.resolve("unity/Runtime/NavPack.cs").toString(),
                Loader.source("navpack/Driver.cs"));
    }

    List<String> answer(Path folder, List<String> commands) {
        Loader.write(folder.resolve("commands.txt"), commands);
        Loader.Output output = switch (this) {
            case C -> Loader.run(folder, folder.resolve("driver").toString());
            case C_SHARP -> Loader.run(folder, "mono", "Driver.exe");
            case GDSCRIPT -> Loader.godot4(folder, "navpack/driver.gd");
            case JAVASCRIPT -> Loader.run(folder, "node", Loader.source("navpack/driver.js"));
        };
        assertThat(output.tagged("=")).hasSameSizeAs(commands);
        return output.tagged("=");
    }
}
