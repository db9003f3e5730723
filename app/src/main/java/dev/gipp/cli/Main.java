package dev.gipp.cli;

import dev.gipp.core.InputException;
import dev.gipp.core.Memory;
import dev.gipp.core.Text;
import dev.gipp.level.LevelImporter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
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
        System.exit(run(writerOn(FileDescriptor.out), writerOn(FileDescriptor.err), args));
    }

    /** Runs a command and returns its exit code. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine commands = new CommandLine(new GippCommand())
                .setOut(out)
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
        return message + (message.endsWith(".") ? "" : ".") + " See "
                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.";
    }

    private static int report(PrintWriter err, Exception e) {
        if (e instanceof InputException) {
            return refuse(err, String.valueOf(e.getMessage()));
        }
        err.println("gipp: This is a fault in GIPP Studio. Please report it with the lines below.");
        e.printStackTrace(err);
        return INTERNAL_ERROR;
    }

    private static int refuse(PrintWriter err, String message) {
        err.println("gipp: " + Text.printable(message));
        return BAD_INPUT;
    }

    /** Always UTF-8: Java 17 would otherwise follow the locale, and turn names in other scripts into question marks. */
    private static PrintWriter writerOn(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }
}
