package dev.gipp.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gipp.core.Bounds;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Source;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Playable;
import dev.gipp.pipeline.LevelSurvey;
import dev.gipp.pipeline.Pipeline;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "info", description = "Reports what was imported.")
final class InfoCommand implements Runnable {
    @Mixin
    private Report report;

    @Option(names = "--list", description = "List every object with its materials.")
    private boolean list;

    @Mixin
    private LevelOptions options;

    @Override
    public void run() {
        Document document = options.open(UnaryOperator.identity()).document();
        try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
            LevelSurvey survey =
                    document.source() instanceof Source.Geometry geometry ? pipeline.survey(document, geometry) : null;
            if (survey == null) {
                describe(((Source.Baked) document.source()).map());
            } else {
                describe(survey);
            }
            report.importing(document, survey, list);
        }
        report.print();
    }

    private void describe(LevelSurvey survey) {
        Level level = survey.level();
        report.json()
                .put("triangles", level.triangleCount())
                .put("objects", level.objects().size());
        report.line(options.input() + ": " + Numbers.counted(level.triangleCount(), "triangle") + " in "
                + Numbers.counted(level.objects().size(), "object") + ".");
        describe(level.bounds());
        level.notes().starts().stream().map(Report::point).forEach(report.json().putArray("starts")::add);
        level.notes().starts().stream()
                .findFirst()
                .ifPresent(start ->
                        report.line(Numbers.counted(level.notes().starts().size(), "start marker") + ", the first at "
                                + Report.brief(start) + "."));
        report.warnings(
                survey.problems(),
                survey.region(),
                level.notes().warnings().stream().map(Message::of).toList());
        if (list) {
            level.objects().forEach(this::describe);
        }
    }

    private void describe(LevelObject object) {
        List<String> materials = object.mesh().materialNames().stream()
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        ObjectNode entry = report.json().withArrayProperty("list").addObject().put("name", object.name());
        object.groups().forEach(entry.putArray("groups")::add);
        materials.forEach(entry.putArray("materials")::add);
        entry.put("triangles", object.mesh().triangleCount());
        report.line("  " + object.groups().stream().map(group -> group + " > ").collect(Collectors.joining())
                + object.name() + ": " + Numbers.counted(object.mesh().triangleCount(), "triangle")
                + (materials.isEmpty() ? "" : " of " + String.join(", ", materials)));
    }

    private void describe(NavMap map) {
        report.json().put("triangles", 0).put("objects", 0);
        report.line(options.input() + ": a baked map, for an agent of radius "
                + Numbers.metres(map.agent().radius()) + ", height "
                + Numbers.metres(map.agent().height()) + " and step "
                + Numbers.metres(map.agent().step()) + ".");
        describe(map.bounds());
        BakeCommand.summarise(Playable.of(map), report);
        report.warnings(List.of());
    }

    private void describe(Bounds bounds) {
        report.json().set("min", Report.point(bounds.min()));
        report.json().set("max", Report.point(bounds.max()));
        Vec3 size = bounds.size();
        report.line(Numbers.fixed(size.x(), 2) + " x " + Numbers.metres(size.z()) + " and " + Numbers.metres(size.y())
                + " high, within " + bounds + ".");
    }
}
