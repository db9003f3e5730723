package dev.gipp.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gipp.core.InputException;
import dev.gipp.core.Lists;
import dev.gipp.core.Setting;
import dev.gipp.core.Text;
import dev.gipp.document.Document;
import dev.gipp.document.Project;
import dev.gipp.document.Scenario;
import dev.gipp.document.file.Workspace;
import dev.gipp.field.Plan;
import dev.gipp.field.Start;
import dev.gipp.field.Targets;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.travel.LinkKind;
import dev.gipp.pipeline.Outcome;
import dev.gipp.pipeline.Pipeline;
import dev.gipp.pipeline.Timetable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "times", description = "Gives each start's distance and time to each group of goals.")
final class TimesCommand implements Runnable {
    @Mixin
    private GoalOptions goals;

    @Option(names = "--speed", paramLabel = "M/S", description = "The agents' speed. Default: the profile's, or 1.4.")
    private @Nullable Double speed;

    @Mixin
    private Report report;

    @Mixin
    private LevelOptions options;

    @Override
    public void run() {
        Workspace workspace = options.open(project -> checked(goals.applyTo(project)));
        Scenario scenario = workspace.project().scenario();
        double pace =
                LevelOptions.or(speed, workspace.project().profiles().active().speed());
        try (Pipeline pipeline = LevelOptions.pipeline(workspace)) {
            Document document = workspace.document();
            Outcome outcome = pipeline.update(document.withTargets(Targets.NONE));
            WalkGraph graph = pipeline.graph(document);
            describe(Timetable.of(graph, scenario.targets(), scenario.agents(), pace), scenario.starts());
            report.json().put("speed", pace);
            report.warnings(
                    outcome.bake(),
                    Lists.concat(
                            outcome.warnings(),
                            Plan.of(graph, scenario.targets()).warnings()));
        }
        report.print();
    }

    private Project checked(Project project) {
        InputException.requireRange("agents' speed", Setting.SPEED, LevelOptions.or(speed, 1.0), 0.01, 1000);
        if (project.scenario().starts().isEmpty()
                || project.scenario().targets().goalCount() == 0) {
            throw new InputException("There is nothing to time. Give --from x,y,z and --goal x,y,z:group=NAME.");
        }
        return project;
    }

    private void describe(Timetable table, List<Start> starts) {
        table.groups().forEach(report.json().putArray("groups")::add);
        ArrayNode list = report.json().putArray("starts");
        List<List<String>> rows = new ArrayList<>(List.of(Lists.concat(
                List.of("Start"), table.groups().stream().map(Text::printable).toList())));
        for (int row = 0; row < starts.size(); row++) {
            Start start = starts.get(row);
            ObjectNode entry = list.addObject().put("group", start.group());
            entry.set("at", Report.point(start.point()));
            ArrayNode ways = entry.putArray("ways");
            rows.add(Lists.concat(
                    List.of((row + 1) + (start.group().isEmpty() ? "" : " (" + Text.printable(start.group()) + ")")),
                    table.rows().get(row).stream()
                            .map(way -> describe(way, ways.addObject()))
                            .toList()));
        }
        int width = 2
                + rows.stream()
                        .flatMap(List::stream)
                        .mapToInt(String::length)
                        .max()
                        .orElse(0);
        rows.forEach(row -> report.line(row.stream()
                .map(cell -> cell + " ".repeat(width - cell.length()))
                .collect(Collectors.joining())
                .stripTrailing()));
    }

    private static String describe(Optional<Timetable.Entry> found, ObjectNode entry) {
        entry.put("found", found.isPresent());
        found.ifPresent(way -> {
            entry.put("length", Report.number(way.metres()))
                    .put("seconds", Report.number(way.seconds()))
                    .put("goal", way.goal());
            way.moves().stream().map(LinkKind::key).forEach(entry.putArray("moves")::add);
        });
        return Timetable.inWords(found);
    }
}
