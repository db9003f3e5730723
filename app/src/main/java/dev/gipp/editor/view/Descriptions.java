package dev.gipp.editor.view;

import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.editor.model.Board;
import dev.gipp.editor.model.Item;
import dev.gipp.editor.model.Kind;
import dev.gipp.editor.state.ControlWording;
import dev.gipp.editor.state.Frame;
import dev.gipp.field.Field;
import dev.gipp.graph.PathResult;
import dev.gipp.navmap.Probe;
import dev.gipp.navmap.Tile;
import java.util.List;

/** What the status bar says about the thing under the pointer. */
final class Descriptions {
    private Descriptions() {}

    static String ofItem(Board board, Frame frame, Item item) {
        List<PathResult> paths = frame.outcome().paths();
        if (item.kind() != Kind.AGENT || item.index() >= paths.size()) {
            return board.nameOf(item) + ": drag to move it." + aboutMove(board, frame, item);
        }
        return board.nameOf(item) + ": "
                + (paths.get(item.index()) instanceof PathResult.Found found
                        ? Numbers.metres(found.length()) + " to the goal."
                        : ControlWording.of(((PathResult.Missing) paths.get(item.index())).message()))
                + frame.shortfalls()
                        .ofAgent(item.index())
                        .map(near -> " " + near.sentence())
                        .orElse("")
                + aboutMove(board, frame, item);
    }

    private static String aboutMove(Board board, Frame frame, Item item) {
        if (item.kind() != Kind.AGENT && item.kind() != Kind.GOAL) {
            return "";
        }
        return frame.shortfalls().moved().stream()
                .filter(moved -> board.pointsOf(item).contains(moved.given()))
                .findFirst()
                .map(moved -> " It counts at " + moved.spot().point().rounded(2) + ".")
                .orElse("");
    }

    static String ofPoint(Frame frame, Vec3 point) {
        String text = Numbers.fixed(point.x(), 2) + ", " + Numbers.fixed(point.y(), 2) + ", "
                + Numbers.fixed(point.z(), 2) + "   "
                + ControlWording.of(Probe.at(frame.map(), point).messageWithMaterial());
        Field field = frame.outcome().field();
        Tile tile = frame.map().surfaceAt(point).filter(Tile::isWalkable).orElse(null);
        if (field == null || tile == null) {
            return tile == null || frame.playable().has(tile) ? text : text + " It is stranded.";
        }
        double distance = field.distance(field.graph().node(tile));
        return text
                + (Double.isFinite(distance)
                        ? " " + Numbers.fixed(distance, 1) + " m from the goal."
                        : " No way leads to a goal.");
    }
}
