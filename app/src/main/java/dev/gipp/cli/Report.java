package dev.gipp.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gipp.core.Bounds;
import dev.gipp.core.Lists;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.document.Document;
import dev.gipp.document.Source;
import dev.gipp.document.advice.PatternMatch;
import dev.gipp.document.advice.Problem;
import dev.gipp.pipeline.Bake;
import dev.gipp.pipeline.LevelSurvey;
import dev.gipp.pipeline.Selection;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command's answer, as lines for a person or as one JSON object. Warnings go to standard error either way. */
final class Report {
    private static final int DECIMALS = 6;
    private static final int LISTED_AT_MOST = 10;
    private static final int REPLACED_AT_MOST = 3;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--json", description = "Print one JSON object and nothing else.")
    private boolean asJson;

    private final ObjectNode json = JsonNodeFactory.instance.objectNode();
    private final List<String> lines = new ArrayList<>();

    ObjectNode json() {
        return json;
    }

    void line(String text) {
        lines.add(Text.printable(text));
    }

    void warnings(List<String> warnings) {
        ArrayNode list = json.putArray("warnings");
        for (String warning : warnings) {
            list.add(warning);
            command.commandLine().getErr().println("warning: " + Text.printable(warning));
        }
    }

    /** The warnings, after the bake's advice with its fixes as options. */
    void warnings(Bake bake, Collection<Message> warnings) {
        warnings(bake.advice(), bake.region(), warnings);
    }

    void warnings(List<Problem> advice, Bounds region, Collection<Message> warnings) {
        FixOptions fixes = new FixOptions(command, region);
        warnings(Lists.concat(
                advice.stream().map(fixes::sentence).toList(),
                warnings.stream().map(OptionWording::of).toList()));
    }

    /** Tells what was left out and mended, and what each pattern matched. The survey is null for a baked map. */
    void importing(Document document, @Nullable LevelSurvey survey, boolean inFull) {
        List<Selection.LeftOut> objects = survey == null ? List.of() : survey.leftOut();
        ArrayNode list = json.putArray("leftOut");
        objects.forEach(
                object -> list.addObject().put("object", object.object()).put("reason", object.reason()));
        List<Selection.LeftOut> shown = inFull ? objects : briefly(objects);
        shown.forEach(object -> line("Left out " + object.object() + ": " + object.reason() + "."));
        if (shown.size() < objects.size()) {
            line("Left out " + (objects.size() - shown.size()) + " more; gipp info --list shows them all.");
        }
        if (!objects.isEmpty()) {
            line("--include NAME bakes an object that is left out.");
        }
        json.putArray("mended");
        json.putArray("patterns");
        if (document.source() instanceof Source.Geometry geometry) {
            for (String mend : geometry.level().notes().mends()) {
                json.withArrayProperty("mended").add(mend);
                line(mend);
            }
            PatternMatch.of(geometry.level(), document.settings()).forEach(this::describe);
        }
    }

    /** A few meshes with colliders are enough to show that colliders are used. */
    private static List<Selection.LeftOut> briefly(List<Selection.LeftOut> objects) {
        return Stream.concat(
                        objects.stream().filter(object -> !object.isReplaced()).limit(LISTED_AT_MOST),
                        objects.stream().filter(Selection.LeftOut::isReplaced).limit(REPLACED_AT_MOST))
                .toList();
    }

    private void describe(PatternMatch match) {
        String option = "--" + Text.key(match.use());
        ObjectNode entry = json.withArrayProperty("patterns")
                .addObject()
                .put("option", option)
                .put("pattern", match.pattern().pattern());
        match.objects().forEach(entry.putArray("objects")::add);
        match.materials().forEach(entry.putArray("materials")::add);
        line(option + " " + Text.quoted(match.pattern().pattern()) + " " + match.summary() + ".");
    }

    static BigDecimal number(double value) {
        return Numbers.rounded(value, DECIMALS);
    }

    static String brief(Vec3 point) {
        return Numbers.fixed(point.x(), 2) + "," + Numbers.fixed(point.y(), 2) + "," + Numbers.fixed(point.z(), 2);
    }

    static ArrayNode point(Vec3 point) {
        return JsonNodeFactory.instance
                .arrayNode()
                .add(number(point.x()))
                .add(number(point.y()))
                .add(number(point.z()));
    }

    void print() {
        PrintWriter out = command.commandLine().getOut();
        if (!asJson) {
            lines.forEach(out::println);
            return;
        }
        try {
            // Escapes keep the output ASCII, which every console and script reads the same.
            out.println(JsonMapper.builder()
                    .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                    .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                    .build()
                    .writeValueAsString(json));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
