package dev.gipp.cli;

import dev.gipp.core.InputException;
import dev.gipp.core.Memory;
import dev.gipp.core.Text;
import dev.gipp.level.importer.LevelImporter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;

/** The entry point. It does not extend JavaFX's Application, so that it starts from the class path and with no display. */
public final class Main {
    private static final int BAD_INPUT = 2;
    private static final int INTERNAL_ERROR = 70;

    private Main() {}

    public static void main(String[] args) {
        if (Stream.of(args).anyMatch(argument -> argument.matches("(?is).*\\.(glb|gltf|fbx|obj|gipp)"))) {
            LevelImporter.prepare();
        }
        PrintWriter out = writerOn(FileDescriptor.out);
        PrintWriter err = writerOn(FileDescriptor.err);
        System.exit(
                ProgressLine.errorsGoToATerminal() && commandIn(args).isPresent()
                        ? runWithProgress(out, err, args)
                        : run(out, err, args));
    }

    /** The one that the first argument names. With none, the editor starts, which shows its own progress. */
    private static Optional<Class<?>> commandIn(String... args) {
        return GippCommand.COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(CommandLine.Command.class)
                                .name()
                                .equals(args[0]))
                .findFirst();
    }

    private static int runWithProgress(PrintWriter out, PrintWriter err, String... args) {
        try (ProgressLine line = new ProgressLine(err)) {
            return run(line.around(out), line.around(err), args);
        }
    }

    /** Runs a command and returns its exit code. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine commands = new CommandLine(new GippCommand());
        // Reading the options of all commands would take a tenth of a small bake's time.
        commandIn(args)
                .<List<Class<?>>>map(List::of)
                .orElse(GippCommand.COMMANDS)
                .forEach(commands::addSubcommand);
        commands.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(30)
                .setParameterExceptionHandler((e, unused) -> refuse(err, usageMessage(e)))
                .setExecutionExceptionHandler((e, unused, parsed) -> report(err, e));
        Converters.register(commands);
        try {
            return commands.execute(args);
        } catch (OutOfMemoryError e) {
            return refuse(
                    err,
                    "There is not enough memory. Use a larger --cell or smaller --bounds, or " + Memory.HEAP_ADVICE);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static String usageMessage(CommandLine.ParameterException e) {
        String message = String.valueOf(e.getMessage()).replaceFirst("^Error: ", "");
        // A mistyped command is taken for the editor's file, and the blame would fall on the word after it.
        if (e.getCommandLine().getCommand() instanceof GippCommand top) {
            message = top.aboutMissingFile().orElse(message);
        }
        return message + (message.endsWith(".") ? "" : ".") + " See "
                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.";
    }

    private static int report(PrintWriter err, Exception e) {
        if (e instanceof InputException refusal) {
            return refuse(err, OptionWording.of(refusal.message()));
        }
        err.println("gipp: This is a fault in GIPP Studio. Please report it with the lines below.");
        e.printStackTrace(err);
        return INTERNAL_ERROR;
    }

    private static int refuse(PrintWriter err, String message) {
        err.println("gipp: " + Text.printable(message));
        return BAD_INPUT;
    }

    /** UTF-8, except on a Windows console, which has a code page. Java 17 would follow the locale, and lose names in other scripts. */
    private static PrintWriter writerOn(FileDescriptor stream) {
        Console console = System.getProperty("os.name").startsWith("Windows") ? System.console() : null;
        Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), charset), true);
    }
}
