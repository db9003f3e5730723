package dev.gipp.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.gipp.check.diff.Change;
import dev.gipp.check.diff.Difference;
import dev.gipp.core.InputException;
import dev.gipp.core.InputFiles;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.document.Originals;
import dev.gipp.document.file.Workspace;
import dev.gipp.export.PngWriter;
import dev.gipp.pipeline.Outcome;
import dev.gipp.pipeline.Pipeline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "diff", description = "Says what changed for navigation from INPUT to NEW, and which objects did it.")
final class DiffCommand implements Runnable {
    private static final int MOST_PRINTED = 40;

    @Mixin
    private LevelOptions options;

    @Parameters(
            index = "1",
            paramLabel = "NEW",
            description = "The later level, project or .navmap. The options apply to both.")
    private Path later;

    @Option(names = "--out", paramLabel = "FILE.png", description = "A picture of the changes.")
    private @Nullable Path picture;

    @Mixin
    private GoalOptions goals;

    @Mixin
    private Report report;

    @Override
    public void run() {
        if (picture != null && !InputFiles.extension(picture).equals("png")) {
            throw new InputException(picture + ": The changes are drawn as a .png. For text, redirect the output.");
        }
        Outcome before = outcomeOf(options.input());
        Outcome after = outcomeOf(later);
        Difference difference = new Difference(before, after);
        describe(difference.changes());
        if (picture != null) {
            PngWriter.write(difference.picture(), after.lines(), picture, true);
            report.line("Wrote " + picture + ".");
        }
        List<Message> warnings = new ArrayList<>(after.warnings());
        before.warnings().stream()
                .filter(warning -> !after.warnings().contains(warning))
                .forEach(warning -> warnings.add(Message.of(options.input() + ": ", warning)));
        if (!Set.copyOf(before.document().agents())
                .equals(Set.copyOf(after.document().agents()))) {
            warnings.add(
                    Message.of(
                            "Routes are compared only for agents that stand in the same place in both. Give --from and --goal to set them for both."));
        }
        report.warnings(after.bake(), warnings);
        report.print();
    }

    private Outcome outcomeOf(Path file) {
        Workspace workspace = options.open(file, goals::applyWithGoalsTo);
        Optional.ofNullable(picture).ifPresent(Originals.of(workspace.project(), List.of())::requireOther);
        try (Pipeline pipeline = LevelOptions.pipeline(workspace)) {
            return pipeline.update(workspace.document());
        }
    }

    private void describe(List<Change> changes) {
        ArrayNode list = report.json().putArray("changes");
        changes.forEach(change -> list.addObject()
                .put("kind", Text.key(change.kind()))
                .put("amount", Report.number(change.amount()))
                .put("object", change.object())
                .put("message", change.message())
                .set("at", Report.point(change.at())));
        changes.stream()
                .limit(MOST_PRINTED)
                .forEach(change -> report.line("At " + Report.brief(change.at()) + ": " + change.message()));
        report.line(
                changes.isEmpty()
                        ? "Nothing changed for navigation."
                        : Numbers.counted(changes.size(), "change")
                                + (changes.size() > MOST_PRINTED ? "; --json lists them all." : "."));
    }
}
