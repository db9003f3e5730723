package dev.gipp.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.level.Level;
import dev.gipp.project.Source;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command's answer, as lines for a person or as one JSON object. Warnings go to standard error either way. */
final class Report {
    private static final int DECIMALS = 6;
    private static final int LISTED_AT_MOST = 10;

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

    void leftOut(Source source, boolean inFull) {
        List<Level.LeftOut> objects =
                source instanceof Source.Geometry geometry ? geometry.level().leftOut() : List.of();
        ArrayNode list = json.putArray("leftOut");
        objects.forEach(
                object -> list.addObject().put("object", object.object()).put("reason", object.reason()));
        int shown = inFull ? objects.size() : Math.min(objects.size(), LISTED_AT_MOST);
        objects.subList(0, shown).forEach(object -> line("Left out " + object.object() + ": " + object.reason() + "."));
        if (shown < objects.size()) {
            line("Left out " + (objects.size() - shown) + " more; gipp info --list shows them all.");
        }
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
