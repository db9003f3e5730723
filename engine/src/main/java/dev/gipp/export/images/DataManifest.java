package dev.gipp.export.images;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.export.AreaList;
import dev.gipp.export.JsonText;
import dev.gipp.field.Flow;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Tile;
import dev.gipp.navmap.travel.LinkKind;
import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/** The JSON file of a set of data images: where they lie in the world, and what their samples mean. */
final class DataManifest {
    private static final int VERSION = 1;

    private final NavMap map;
    private final ObjectNode root = JsonNodeFactory.instance.objectNode();
    private final ArrayNode floors;

    DataManifest(NavMap map, DataLayer.Heights heights, @Nullable Flow flow) {
        this.map = map;
        Grid grid = map.grid();
        root.put("format", "gipp-data-images").put("version", VERSION);
        root.put("space", "metres, Y up, right-handed; a pixel's column counts along +X and its row along +Z");
        putPoint(root, "origin", grid.origin());
        root.put("cell", grid.cell()).put("width", grid.width()).put("depth", grid.depth());
        describeTypes();
        root.putObject(DataLayer.Heights.KEY)
                .put("none", 0)
                .put("offset", heights.offset())
                .put("scale", heights.scale());
        if (flow != null) {
            describeFlow();
        }
        describeLinks(flow);
        AreaList.describe(map.areas(), root);
        floors = root.putArray("floors");
    }

    /** Floors come in order, from 0. */
    void addImage(int floor, String key, String fileName) {
        (floor < floors.size() ? (ObjectNode) floors.get(floor) : floors.addObject()).put(key, fileName);
    }

    void writeTo(OutputStream out) throws IOException {
        JsonText.write(root, out);
    }

    private void describeTypes() {
        ObjectNode codes = root.putObject(DataLayer.Types.KEY).put("none", 0);
        for (Reason reason : EnumSet.range(Reason.WALKABLE, Reason.UNREACHABLE)) {
            codes.put(Text.key(reason), DataLayer.Types.valueOf(reason));
        }
    }

    private void describeFlow() {
        ObjectNode codes = root.putObject(DataLayer.Directions.KEY)
                .put("channels", "red is X, green is Z, blue is the move")
                .put("zero", DataLayer.Directions.ZERO)
                .put("unit", DataLayer.Directions.UNIT)
                .putObject("moves");
        for (Flow.Move move : Flow.Move.values()) {
            codes.put(Text.key(move), move.code());
        }
    }

    private void describeLinks(@Nullable Flow flow) {
        ArrayNode links = root.putArray("links");
        for (int number = 0; number < map.offMeshLinks().size(); number++) {
            OffMeshLink link = map.offMeshLinks().get(number);
            ObjectNode entry = links.addObject().put("oneWay", link.oneWay());
            if (link.kind() != LinkKind.LINK || link.cost() != 1) {
                entry.put("kind", link.kind().key()).put("cost", link.cost());
            }
            describeEnd(entry.putObject("start"), link.from(), number, flow);
            describeEnd(entry.putObject("end"), link.to(), number, flow);
        }
    }

    /** A pixel has no room for a link's number, and several links may meet in one; "taken" tells which is meant. */
    private void describeEnd(ObjectNode end, Vec3 point, int link, @Nullable Flow flow) {
        Tile tile = map.surfaceAt(point).orElseThrow();
        int id = map.id(tile.x(), tile.z(), tile.rank());
        putPoint(end, "point", point);
        end.put("floor", map.floors().of(id)).putArray("pixel").add(tile.x()).add(tile.z());
        if (flow != null) {
            end.put("taken", flow.link(id) == link);
        }
    }

    private static void putPoint(ObjectNode parent, String key, Vec3 point) {
        parent.putArray(key).add(point.x()).add(point.y()).add(point.z());
    }
}
