package dev.gipp.export;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gipp.navmap.travel.AreaCost;
import java.nio.file.Path;
import java.util.List;

/** The JSON file beside an export that says what its area numbers stand for. */
public final class AreaList {
    private AreaList() {}

    /** For nav.bin, that is nav.bin.areas.json. */
    public static Path beside(Path export) {
        return export.resolveSibling(export.getFileName() + ".areas.json");
    }

    public static void write(List<AreaCost> areas, Path file) {
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("format", "gipp-areas")
                .put("version", 1);
        root.putArray("areas");
        describe(areas, root);
        AtomicFile.write(file, out -> JsonText.write(root, out));
    }

    /** A cost of 0 means that the agent may not use the area. */
    public static void describe(List<AreaCost> areas, ObjectNode owner) {
        areas.forEach(area -> owner.withArrayProperty("areas")
                .addObject()
                .put("number", area.number())
                .put("name", area.name())
                .put("cost", (float) area.cost()));
    }
}
