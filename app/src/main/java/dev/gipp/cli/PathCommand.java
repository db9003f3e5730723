package dev.gipp.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.document.Document;
import dev.gipp.document.Project;
import dev.gipp.document.file.Query;
import dev.gipp.document.file.QueryFile;
import dev.gipp.document.file.Workspace;
import dev.gipp.graph.PathResult;
import dev.gipp.pipeline.Outcome;
import dev.gipp.pipeline.Pipeline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "path",
        description = "Finds paths: from each --from to the nearest --goal, then for each line of --queries.")
final class PathCommand implements Runnable {

    @Mixin
    private GoalOptions goals;

    @Option(
            names = "--queries",
            paramLabel = "FILE",
            description = "Start and goal pairs: sx,sy,sz,gx,gy,gz a line, or a Moving AI .scen.")
    private @Nullable Path queryFile;

    @Mixin
    private Report report;

    @Mixin
    private LevelOptions options;

    @Override
    public void run() {
        List<Query> queries = queryFile == null ? List.of() : QueryFile.read(queryFile);
        Workspace workspace = options.open(project -> requireStarts(goals.applyWithGoalsTo(project)));
        Document document = goals.documentOf(workspace).visiting(Query.endsOf(queries));
        try (Pipeline pipeline = LevelOptions.pipeline(workspace)) {
            Outcome outcome = pipeline.update(document);
            List<PathResult> paths = new ArrayList<>(outcome.paths());
            Set<Message> warnings = new LinkedHashSet<>(outcome.warnings());
            warnings.addAll(goals.unused(workspace.project()));
            paths.addAll(pipeline.answer(document, queries, warnings::add));
            ArrayNode list = report.json().putArray("paths");
            paths.forEach(path -> describe(path, list.addObject(), list.size()));
            report.json().put("solver", document.solver().key());
            report.warnings(outcome.bake(), warnings);
        }
        report.print();
    }

    /** Queries that were asked for are answered alone, unless --from asks for more. */
    private Project requireStarts(Project project) {
        if (project.scenario().agents().isEmpty() && queryFile == null) {
            throw new InputException(
                    "There is nothing to find a path for. Give --from x,y,z and --goal x,y,z, or --queries FILE.");
        }
        return queryFile == null || goals.hasStarts()
                ? project
                : project.withScenario(project.scenario().withAgents(List.of()));
    }

    private void describe(PathResult path, ObjectNode entry, int number) {
        entry.put("found", path instanceof PathResult.Found);
        if (path instanceof PathResult.Found found) {
            entry.put("length", Report.number(found.length())).put("cost", Report.number(found.cost()));
            entry.put("goal", found.goal());
            found.links().forEach(entry.putArray("links")::add);
            entry.putArray("points")
                    .addAll(found.points().stream().map(Report::point).toList());
            report.line("Path " + number + ": " + Numbers.metres(found.length()) + ", cost "
                    + Numbers.fixed(found.cost(), 2) + ", through "
                    + IntStream.range(0, found.points().size())
                            .mapToObj(i -> Report.brief(found.points().get(i))
                                    + (found.links().contains(i) ? "  (link)" : ""))
                            .collect(Collectors.joining("  ")));
        } else if (path instanceof PathResult.Missing missing) {
            entry.put("reason", OptionWording.of(missing.message()));
            report.line("Path " + number + ": none. " + OptionWording.of(missing.message()));
        }
    }
}
