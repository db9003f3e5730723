package dev.gipp.editor.panel;

import dev.gipp.core.Lists;
import dev.gipp.gint.classify.Area;
import dev.gipp.gint.classify.Glob;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Named areas as one line, such as "Water=Lake*, River; Road=Asphalt". */
final class AreaText {
    private AreaText() {}

    static String of(List<Area> areas) {
        return areas.stream()
                .map(area -> area.name()
                        + (area.members().isEmpty() ? "" : "=")
                        + area.members().stream().map(Glob::pattern).collect(Collectors.joining(", ")))
                .collect(Collectors.joining("; "));
    }

    /** An area that was known keeps its number. */
    static List<Area> parse(String text, List<Area> known) {
        List<Area> areas = new ArrayList<>();
        for (String entry : GroundSection.entries(text, ";").toList()) {
            String[] halves = entry.split("=", 2);
            Area area = known.stream()
                    .filter(old -> old.isNamed(halves[0]))
                    .findFirst()
                    .orElseGet(() -> Area.besides(Lists.concat(known, areas), halves[0]));
            areas.add(new Area(
                    halves[0],
                    area.number(),
                    GroundSection.entries(halves.length > 1 ? halves[1] : "", ",")
                            .map(Glob::new)
                            .toList()));
        }
        return areas;
    }
}
