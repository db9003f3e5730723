package dev.gipp.cli;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.InputException;
import dev.gipp.editor.EditorLauncher;
import dev.gipp.editor.state.Sample;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The top command: opens the editor, or does the nearest useful thing where there is no display. */
@Command(
        name = "gipp",
        description =
                "Shows where characters can walk in a level, and how they get to their goals. With no command, opens the editor.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        versionProvider = GippCommand.Version.class)
final class GippCommand implements Callable<Integer> {
    static final List<Class<?>> COMMANDS = List.of(
            InfoCommand.class,
            BakeCommand.class,
            PathCommand.class,
            TimesCommand.class,
            DiffCommand.class,
            ProbeCommand.class,
            SimulateCommand.class,
            CheckCommand.class,
            BenchCommand.class);

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "The level or project to open in the editor. Default: a sample.")
    private @Nullable Path file;

    @Override
    public Integer call() {
        aboutMissingFile().ifPresent(message -> {
            throw new InputException(message + " See gipp --help.");
        });
        if (hasDisplay() && EditorLauncher.launch(file)) {
            return 0;
        }
        if (file != null) {
            throw new InputException("There is no display to open the editor on. To work without one, try: gipp bake "
                    + file + " --out map.png");
        }
        return bakeSample();
    }

    Optional<String> aboutMissingFile() {
        return Optional.ofNullable(file)
                .filter(named -> !Files.exists(named))
                .map(named -> named + ": There is no such file or command.");
    }

    private static boolean hasDisplay() {
        return !System.getProperty("os.name").startsWith("Linux")
                || !System.getenv().getOrDefault("DISPLAY", "").isEmpty();
    }

    private int bakeSample() {
        String level = Sample.CASTLE.unpackBesideOthers(Path.of("out")).level().toString();
        String[] command = {"bake", level, "--out", "out/castle.navmap", "--out", "out/castle.png"};
        PrintWriter out = spec.commandLine().getOut();
        out.println("There is no display to open the editor on, so here is the sample level, baked with:");
        out.println("  gipp " + String.join(" ", command));
        return Main.run(out, spec.commandLine().getErr(), command);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            try (InputStream in = requireNonNull(Version.class.getResourceAsStream("/version.txt"))) {
                return new String[] {"GIPP Studio " + new String(in.readAllBytes(), StandardCharsets.UTF_8).strip()};
            }
        }
    }
}
