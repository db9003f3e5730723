package dev.gipp.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gipp.check.Approach;
import dev.gipp.check.Approaches;
import dev.gipp.core.InputException;
import dev.gipp.core.Lists;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.document.Document;
import dev.gipp.document.Project;
import dev.gipp.document.file.Query;
import dev.gipp.document.file.QueryFile;
import dev.gipp.document.file.Workspace;
import dev.gipp.graph.Journey;
import dev.gipp.graph.PathResult;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.travel.LinkKind;
import dev.gipp.pipeline.Outcome;
import dev.gipp.pipeline.Pipeline;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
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

    @Option(
            names = "--partial",
            description = "With no way to the goal, give the way to the nearest place, and what stops the agent there.")
    private boolean partial;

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
            Set<Message> warnings = new LinkedHashSet<>(outcome.warnings());
            warnings.addAll(goals.unused(workspace.project()));
            List<PathResult> answers = pipeline.answer(document, queries, warnings::add);
            List<PathResult> paths = Lists.concat(outcome.paths(), answers);
            List<Optional<Approach>> approaches = Collections.nCopies(paths.size(), Optional.empty());
            if (partial) {
                Approaches finder = new Approaches(pipeline, document);
                approaches = Lists.concat(finder.ofAgents(outcome.paths()), finder.ofQueries(queries, answers));
            }
            ArrayNode list = report.json().putArray("paths");
            for (int i = 0; i < paths.size(); i++) {
                describe(
                        paths.get(i),
                        approaches.get(i),
                        list.addObject(),
                        "Path " + (i + 1) + ": ",
                        new Ways(
                                outcome.map(),
                                workspace.project().profiles().active().speed()));
            }
            report.json().put("solver", document.solver().key());
            report.json().put("backend", pipeline.backendOf(document.solver()).key());
            pipeline.fallback().ifPresent(warnings::add);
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

    private void describe(PathResult path, Optional<Approach> approach, ObjectNode entry, String title, Ways ways) {
        entry.put("found", path instanceof PathResult.Found);
        if (path instanceof PathResult.Found found) {
            report.line(title + ways.describe(found, entry));
        } else if (path instanceof PathResult.Missing missing) {
            entry.put("reason", OptionWording.of(missing.message()));
            report.line(title + "none. " + OptionWording.of(missing.message()));
            if (approach.isPresent()) {
                describe(approach.get(), entry, ways);
            } else if (partial) {
                entry.putArray("points");
            }
        }
    }

    private void describe(Approach approach, ObjectNode entry, Ways ways) {
        String words = ways.describe(approach.way(), entry);
        entry.put("remaining", Report.number(approach.remaining())).put("stoppedBy", approach.barrier());
        report.line("  " + approach.sentence());
        report.line("  Partial path: " + words);
    }

    /** The map that paths lie on, and the agent's speed. */
    private record Ways(NavMap map, double speed) {
        /** Fills the entry in, and returns the same in words. */
        String describe(PathResult.Found way, ObjectNode entry) {
            Journey journey = Journey.of(map, way);
            entry.put("length", Report.number(way.length())).put("cost", Report.number(way.cost()));
            entry.put("goal", way.goal());
            way.links().forEach(entry.putArray("links")::add);
            journey.moves().stream().map(LinkKind::key).forEach(entry.putArray("moves")::add);
            entry.put("crouched", Report.number(journey.crouched()))
                    .put("seconds", Report.number(journey.seconds(speed)));
            entry.putArray("points")
                    .addAll(way.points().stream().map(Report::point).toList());
            return Numbers.metres(way.length())
                    + (journey.crouched() > 0 ? " (" + Numbers.metres(journey.crouched()) + " crouching)" : "")
                    + ", cost " + Numbers.fixed(way.cost(), 2) + ", through "
                    + IntStream.range(0, way.points().size())
                            .mapToObj(i -> Report.brief(way.points().get(i))
                                    + (way.links().contains(i)
                                            ? "  ("
                                                    + journey.moves()
                                                            .get(way.links().indexOf(i))
                                                            .key() + ")"
                                            : ""))
                            .collect(Collectors.joining("  "));
        }
    }
}
