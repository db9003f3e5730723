package dev.gipp.level.cleanup;

import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Omission;
import dev.gipp.level.Scene;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A scene on its way to being a level. Each step of the clean-up changes objects in their places, or leaves them out. */
final class Draft {
    private final Scene scene;
    private final List<Scene.Node> nodes;
    private final Map<Integer, String> reasons = new HashMap<>();
    private final Map<Integer, List<Integer>> standIns = new TreeMap<>();
    private final BitSet deleted = new BitSet();

    /** Projects count the copies of a name without these, so they come last in the level. */
    private final BitSet uncounted = new BitSet();

    private final List<String> mends = new ArrayList<>();

    Draft(Scene scene) {
        this.scene = scene;
        this.nodes = new ArrayList<>(scene.nodes());
    }

    /** The places of the objects that are still to be baked. */
    List<Integer> kept() {
        return IntStream.range(0, nodes.size())
                .filter(place -> !reasons.containsKey(place) && !deleted.get(place))
                .boxed()
                .toList();
    }

    Scene.Node node(int place) {
        return nodes.get(place);
    }

    LevelObject object(int place) {
        return nodes.get(place).object();
    }

    void replace(int place, LevelObject object) {
        nodes.set(place, nodes.get(place).with(object));
    }

    /** Returns its place. */
    int add(LevelObject object) {
        nodes.add(Scene.Node.of(object));
        return nodes.size() - 1;
    }

    /** For an object that only repeats another. */
    void delete(int place) {
        deleted.set(place);
    }

    void leaveOut(int place, String reason) {
        reasons.put(place, reason);
    }

    void leaveOutByName(int place, String reason) {
        leaveOut(place, reason);
        uncounted.set(place);
    }

    /** Leaves a mesh out in favour of a collider. It may have several. */
    void standIn(int collider, int mesh) {
        reasons.putIfAbsent(mesh, object(collider).name() + " stands in for it");
        standIns.computeIfAbsent(mesh, unused -> new ArrayList<>()).add(collider);
        uncounted.set(mesh, NameConventions.isUnrealHull(object(collider)));
    }

    /** Lists a mend as "Turned 3 hulls right side out, such as …", unless no object needed it. */
    void mended(String verb, String noun, String result, List<Integer> places) {
        if (!places.isEmpty()) {
            mends.add(verb + " " + Numbers.counted(places.size(), noun) + " " + result
                    + (places.size() == 1 ? ": " : ", such as ")
                    + Text.quoted(object(places.get(0)).name()) + ".");
        }
    }

    Level finish(ImportOptions options) {
        Map<LevelObject, Omission> omissions = new HashMap<>();
        reasons.forEach((place, reason) -> omissions.put(
                object(place),
                new Omission(
                        reason,
                        standIns.getOrDefault(place, List.of()).stream()
                                .map(this::object)
                                .toList())));
        List<LevelObject> all = IntStream.range(0, nodes.size())
                .filter(place -> !deleted.get(place))
                .boxed()
                .sorted(Comparator.comparing(uncounted::get))
                .map(this::object)
                .toList();
        return Level.of(
                all, omissions, new Level.Notes(options, scene.allStarts(), List.copyOf(mends), scene.warnings()));
    }
}
