package dev.gipp.level;

import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * What a reader found in a file, before any of it is judged.
 *
 * @param starts where the file's start markers are
 * @param warnings what the reader could not follow
 */
public record Scene(List<Node> nodes, List<Vec3> starts, List<String> warnings) {
    public static final int NO_BODY = -1;

    /** The names that engines and map editors give to the place where a player begins, with any number after them. */
    private static final Pattern START = Pattern.compile(
            "(?i)(?:(?:network|bp_?)?player[ _-]?(?:start|spawn)(?:[ _-]?(?:point|pos|position))?|spawn(?:[ _-]?point)?|start[ _-]?(?:point|pos|position)|info_player_[a-z]+)(?:_UAID_\\w+|[\\d ._()-]*)");

    /** What the file says that a node is for. */
    public enum Use {
        SHOWN,
        HIDDEN,
        TRIGGER
    }

    /**
     * An object with its place in the file.
     *
     * @param unparented the transform that it would have at the top of the hierarchy
     * @param body a number that a physics body's colliders and meshes share, or {@link #NO_BODY}
     */
    public record Node(LevelObject object, Transform unparented, Use use, int body) {
        public static Node of(LevelObject object) {
            return new Node(object, object.transform(), Use.SHOWN, NO_BODY);
        }

        public Node with(LevelObject other) {
            return new Node(other, unparented, use, body);
        }

        Node moved(Transform move) {
            return new Node(object.moved(move), unparented.then(move), use, body);
        }
    }

    public Scene {
        nodes = List.copyOf(nodes);
        starts = List.copyOf(starts);
        warnings = List.copyOf(warnings);
    }

    public static boolean namesAStart(String name) {
        return START.matcher(name).matches();
    }

    public List<LevelObject> objects() {
        return nodes.stream().map(Node::object).toList();
    }

    public Scene moved(Transform move) {
        return new Scene(
                nodes.stream().map(node -> node.moved(move)).toList(),
                starts.stream().map(move::apply).toList(),
                warnings);
    }

    public Scene withEachObject(UnaryOperator<LevelObject> change) {
        return new Scene(
                nodes.stream()
                        .map(node -> node.with(change.apply(node.object())))
                        .toList(),
                starts,
                warnings);
    }

    /** The empty markers, and the meshes that are named as one. A mesh counts where it is, since its pivot may be anywhere. */
    public List<Vec3> allStarts() {
        return Lists.concat(
                starts,
                nodes.stream()
                        .map(Node::object)
                        .filter(object -> namesAStart(object.name()))
                        .map(LevelObject::bounds)
                        // The ground is on top of a pad, and around a figure.
                        .map(box -> box.size().y() < box.planLength()
                                ? new Vec3(
                                        box.centre().x(),
                                        box.max().y(),
                                        box.centre().z())
                                : box.centre())
                        .toList());
    }
}
