package dev.gipp.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gipp.core.InputException;
import dev.gipp.core.Numbers;
import dev.gipp.core.Progress;
import dev.gipp.core.Text;
import dev.gipp.document.Backend;
import dev.gipp.document.file.Workspace;
import dev.gipp.timing.Edit;
import dev.gipp.timing.EditTimer;
import dev.gipp.timing.Stopwatch;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "bench", description = "Times each kind of edit on this level and machine, with warm code.")
final class BenchCommand implements Runnable {
    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "How long to warm each kind up, and then to time it. Default: 1.")
    private double seconds = 1;

    @Mixin
    private GoalOptions goals;

    @Mixin
    private Report report;

    @Mixin
    private LevelOptions options;

    @Override
    public void run() {
        InputException.requireRange("time for each kind (--seconds)", seconds, 0, 3600);
        Workspace workspace = options.open(goals::applyTo);
        try (EditTimer timer = new EditTimer(
                workspace.document(), workspace.project().solving().backend(), new Stopwatch(seconds, seconds))) {
            ObjectNode medians =
                    report.json().put("backend", timer.backend().key()).putObject("medianMs");
            report.line(options.input() + ": medians on " + (timer.backend() == Backend.GL ? "OpenGL." : "the CPU."));
            for (Edit edit : Edit.values()) {
                Progress.during("Timing: " + edit.title(), () -> timer.time(edit))
                        .ifPresent(milliseconds -> {
                            medians.put(Text.key(edit), Numbers.rounded(milliseconds, 4));
                            report.line(String.format(Locale.ROOT, "%-34s%10.2f ms", edit.title(), milliseconds));
                        });
            }
        }
        timeWaits(workspace);
        report.print();
    }

    private void timeWaits(Workspace workspace) {
        ObjectNode waits = report.json().putObject("waitMs");
        ObjectNode exacts = report.json().putObject("exactMs");
        try (WaitTimer timer = new WaitTimer(workspace, new Stopwatch(seconds, seconds))) {
            for (WaitTimer.Drag drag : WaitTimer.Drag.values()) {
                Progress.during("Timing: " + drag.title(), () -> timer.time(drag))
                        .ifPresent(wait -> {
                            waits.put(Text.key(drag), Numbers.rounded(wait.first(), 4));
                            exacts.put(Text.key(drag), Numbers.rounded(wait.exact(), 4));
                            report.line(String.format(
                                    Locale.ROOT,
                                    "%-34s%10.2f ms; exact in %.2f ms",
                                    drag.title() + " to picture",
                                    wait.first(),
                                    wait.exact()));
                        });
            }
        }
    }
}
