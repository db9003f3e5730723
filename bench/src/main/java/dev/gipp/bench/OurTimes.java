package dev.gipp.bench;

import dev.gipp.core.Numbers;
import dev.gipp.document.Backend;
import dev.gipp.document.file.Workspace;
import dev.gipp.timing.Edit;
import dev.gipp.timing.EditTimer;
import dev.gipp.timing.Stopwatch;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Times our side of the comparison in a Java process of its own, so that it can be held to one thread. */
public final class OurTimes {
    static final Stopwatch STOPWATCH = new Stopwatch(1, 1);

    private OurTimes() {}

    /** The arguments are a level and the edits to time. It prints their medians in milliseconds. */
    public static void main(String[] args) {
        try (EditTimer timer = new EditTimer(Workspace.open(Path.of(args[0])).document(), Backend.CPU, STOPWATCH)) {
            System.out.println(Stream.of(args)
                    .skip(1)
                    .map(edit -> Double.toString(timer.time(Edit.valueOf(edit)).orElseThrow()))
                    .collect(Collectors.joining(" ")));
        }
    }

    static Map<Edit, Double> of(Path level, List<Edit> edits, boolean oneThread) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(
                oneThread
                        ? List.of(
                                "-XX:ActiveProcessorCount=1",
                                "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0")
                        : List.of());
        command.addAll(List.of(OurTimes.class.getName(), level.toString()));
        edits.forEach(edit -> command.add(edit.name()));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String[] times = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .strip()
                .split(" ", -1);
        return edits.stream()
                .collect(Collectors.toMap(edit -> edit, edit -> Numbers.parse(times[edits.indexOf(edit)])));
    }
}
