package dev.gipp.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.gipp.core.InputException;
import dev.gipp.core.InputFiles;
import dev.gipp.core.Lists;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Progress;
import dev.gipp.core.Text;
import dev.gipp.crowd.AgentState;
import dev.gipp.crowd.Crowd;
import dev.gipp.crowd.Traffic;
import dev.gipp.document.Document;
import dev.gipp.document.Originals;
import dev.gipp.document.Project;
import dev.gipp.document.file.Query;
import dev.gipp.document.file.QueryFile;
import dev.gipp.document.file.Workspace;
import dev.gipp.export.AtomicFile;
import dev.gipp.export.PngWriter;
import dev.gipp.export.TraceWriter;
import dev.gipp.field.Targets;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Playable;
import dev.gipp.paint.MapView;
import dev.gipp.paint.ViewData;
import dev.gipp.paint.picture.MapPicture;
import dev.gipp.pipeline.Crowds;
import dev.gipp.pipeline.Pipeline;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "simulate", description = "Walks agents to the goals, among each other and moving obstacles.")
final class SimulateCommand implements Runnable {
    /** Without a time limit, a run ends when nobody has arrived or got any nearer to a goal for this many seconds. */
    private static final double PATIENCE = 120;

    private static final int CHOKE_POINTS = 5;
    private static final int AGENTS_LISTED = 20;

    @Mixin
    private GoalOptions goals;

    @Mixin
    private CrowdOptions movers;

    @Option(
            names = "--max-time",
            paramLabel = "S",
            description = "Stop after this many seconds. Default: after 120 without headway.")
    private @Nullable Double maxTime;

    @Option(names = "--trace", paramLabel = "FILE", description = "A CSV of time,agent,x,y,z for every step.")
    private @Nullable Path trace;

    @Option(names = "--out", paramLabel = "FILE", description = "A .png heat map of the traffic.")
    private @Nullable Path heatMap;

    @Mixin
    private PictureOptions picture;

    @Mixin
    private Report report;

    @Mixin
    private LevelOptions options;

    @Override
    public void run() {
        Workspace workspace = options.open(project -> checked(goals.applyWithGoalsTo(project)));
        List<Query> queries = movers.queryFile().map(QueryFile::read).orElse(List.of());
        Document document = workspace.document().visiting(Lists.concat(Query.endsOf(queries), movers.waypoints()));
        try (Pipeline pipeline = LevelOptions.pipeline(workspace)) {
            Set<Message> warnings = new LinkedHashSet<>(
                    pipeline.update(document.withTargets(Targets.NONE).withAgents(List.of()))
                            .warnings());
            int shown = picture.floorIn(pipeline.graph(document).map());
            Crowd crowd = movers.crowd(pipeline, workspace.project(), document, queries, warnings::add);
            Crowds.aboutStandIn(document.solver()).map(Message::of).ifPresent(warnings::add);
            warnings.addAll(goals.unused(workspace.project()));
            document.solver().warning(crowd.graph()).ifPresent(warnings::add);
            warnings.addAll(crowd.messages());
            walk(crowd);
            Traffic traffic = crowd.traffic();
            describe(crowd, document.targets());
            describe(traffic);
            report.warnings(pipeline.bakeOf(document), warnings);
            if (heatMap != null) {
                PngWriter.write(
                        new MapPicture(
                                ViewData.of(Playable.of(
                                                traffic.graph().map(),
                                                crowd.agents().stream()
                                                        .map(AgentState::position)
                                                        .toList(),
                                                document.goals()))
                                        .withField(
                                                document.solver().makesFields()
                                                        ? crowd.field().orElse(null)
                                                        : null)
                                        .withTraffic(traffic),
                                MapView.TRAFFIC,
                                shown,
                                Grid.MAX_SIDE),
                        List.of(),
                        heatMap,
                        picture.hasLegend());
            }
        }
        report.print();
    }

    private Project checked(Project project) {
        movers.check(project);
        InputException.requireRange("time limit (--max-time)", Objects.requireNonNullElse(maxTime, 0.0), 0, 1e7);
        if (heatMap != null && !InputFiles.extension(heatMap).equals("png")) {
            throw new InputException(heatMap + ": The heat map is a picture. Give it a name that ends in .png.");
        }
        List<Path> outputs = Stream.of(trace, heatMap).filter(Objects::nonNull).toList();
        if (!outputs.isEmpty()) {
            Originals originals = Originals.of(
                    project,
                    Stream.concat(Stream.of(options.input()), movers.queryFile().stream())
                            .toList());
            outputs.forEach(originals::requireOther);
        }
        return project;
    }

    private void walk(Crowd crowd) {
        if (trace == null) {
            while (goesOn(crowd)) {
                crowd.step();
            }
            return;
        }
        AtomicFile.write(trace, out -> {
            TraceWriter writer = new TraceWriter(out);
            for (writer.write(crowd); goesOn(crowd); writer.write(crowd)) {
                crowd.step();
            }
            writer.flush();
        });
    }

    private boolean goesOn(Crowd crowd) {
        Progress.begin("Simulating, at second " + (long) crowd.time());
        return !crowd.isSettled()
                && (maxTime == null ? crowd.secondsWithoutHeadway() < PATIENCE : crowd.time() < maxTime - 1e-9);
    }

    private void describe(Crowd crowd, Targets targets) {
        List<AgentState> agents = crowd.agents();
        List<AgentState> arrived = agents.stream()
                .filter(agent -> agent.status() == AgentState.Status.ARRIVED)
                .toList();
        boolean cleared = arrived.size() == agents.size();
        double seconds =
                cleared ? arrived.stream().mapToDouble(AgentState::time).max().orElse(0) : crowd.time();
        report.json()
                .put("agents", agents.size())
                .put("arrived", arrived.size())
                .put("seconds", Report.number(seconds));
        report.line(Numbers.grouped(arrived.size()) + " of " + Numbers.counted(agents.size(), "agent") + " arrived; "
                + (cleared ? "the level was clear" : "the run ended") + " after " + Numbers.fixed(seconds, 1) + " s.");
        ArrayNode perGoal = report.json().putArray("perGoal");
        for (int goal = 0; goal < targets.goalCount(); goal++) {
            int count = crowd.arrivalsAt(targets, goal);
            perGoal.add(count);
            report.line("Goal " + (goal + 1) + ": " + Numbers.counted(count, "agent") + ".");
        }
        ArrayNode perAgent = report.json().putArray("perAgent");
        for (AgentState agent : agents) {
            String status = Text.key(agent.status());
            if (perAgent.size() < AGENTS_LISTED) {
                report.line("Agent " + (perAgent.size() + 1) + ": " + status + " after "
                        + Numbers.fixed(agent.time(), 1) + " s and " + Numbers.fixed(agent.distance(), 1) + " m.");
            }
            perAgent.addObject()
                    .put("status", status)
                    .put("seconds", Report.number(agent.time()))
                    .put("distance", Report.number(agent.distance()))
                    .put("goal", agent.goal())
                    .set("at", Report.point(agent.position()));
        }
        if (agents.size() > AGENTS_LISTED) {
            report.line("--json lists all " + Numbers.grouped(agents.size()) + ".");
        }
    }

    private void describe(Traffic traffic) {
        ArrayNode list = report.json().putArray("chokePoints");
        for (Traffic.ChokePoint choke : traffic.chokePoints(CHOKE_POINTS)) {
            list.addObject().put("heat", Report.number(choke.heat())).set("at", Report.point(choke.at()));
            report.line("Choke point at " + Report.brief(choke.at()) + ": " + Numbers.fixed(choke.heat(), 1)
                    + " agents for each metre of width.");
        }
    }
}
