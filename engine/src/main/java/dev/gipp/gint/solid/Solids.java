package dev.gipp.gint.solid;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Bounds;
import dev.gipp.level.LevelObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The {@link Matter} of each object of a level. It takes over from an earlier level whatever an edit has not reached. */
public final class Solids {
    public static final Solids NONE = new Solids(Map.of(), Map.of());

    private record Placed(Anatomy anatomy, List<Body> bodies) {}

    /** An object's own matter, with the roles of its skins that it was made for. */
    private record Special(Map<Integer, Role> roles, Matter matter) {}

    private final Map<Anatomy.Key, Anatomy> anatomies;
    private final Map<LevelObject, Placed> placed;
    private final Map<Assembly, OptionalDouble> soles = new HashMap<>();
    private final Map<LevelObject, Special> specials = new HashMap<>();

    private Solids(Map<Anatomy.Key, Anatomy> anatomies, Map<LevelObject, Placed> placed) {
        this.anatomies = anatomies;
        this.placed = placed;
    }

    public Solids update(List<LevelObject> objects) {
        Map<Anatomy.Key, Anatomy> live = objects.stream().map(Anatomy.Key::of).distinct().toList().parallelStream()
                .collect(Collectors.toMap(
                        key -> key, key -> Objects.requireNonNullElseGet(anatomies.get(key), () -> new Anatomy(key))));
        Solids next = new Solids(
                live,
                objects.parallelStream()
                        .distinct()
                        .collect(Collectors.toMap(
                                object -> object,
                                object ->
                                        Objects.requireNonNullElseGet(placed.get(object), () -> place(object, live)))));
        next.judge(objects, this);
        return next;
    }

    public Matter of(LevelObject object) {
        Special special = specials.get(object);
        return special != null
                ? special.matter
                : requireNonNull(placed.get(object)).anatomy.alone();
    }

    /** Whether an object that an earlier level has too encloses something else there. */
    public boolean differsFrom(Solids earlier, LevelObject object) {
        return earlier.placed.containsKey(object) && !earlier.of(object).equals(of(object));
    }

    private static Placed place(LevelObject object, Map<Anatomy.Key, Anatomy> anatomies) {
        Anatomy anatomy = requireNonNull(anatomies.get(Anatomy.Key.of(object)));
        return new Placed(anatomy, anatomy.bodiesOf(object));
    }

    private void judge(List<LevelObject> objects, Solids earlier) {
        List<Body> bodies = objects.stream()
                .flatMap(object -> requireNonNull(placed.get(object)).bodies.stream())
                .toList();
        List<Assembly> shells = shellsAmong(bodies);
        ground(
                shells.stream()
                        .filter(shell -> !shell.isBlock() || !shell.rim().isEmpty())
                        .toList(),
                objects,
                earlier);

        Map<Body, Role> roles = new HashMap<>();
        List<Assembly> solids = new ArrayList<>();
        for (Assembly shell : shells) {
            OptionalDouble sole = soles.getOrDefault(shell, OptionalDouble.empty());
            sole.ifPresent(height -> shell.bodies().forEach(body -> roles.put(body, Role.solidDownTo(height))));
            if (shell.isBlock() || sole.isPresent()) {
                solids.add(shell);
            }
        }
        Houses houses = new Houses(bodies.stream()
                .filter(body -> body.skin().kind() != Skin.Kind.BLOCK && !roles.containsKey(body))
                .toList());
        for (Assembly solid : solids) {
            List<Body> lining = houses.liningOf(solid);
            if (!lining.isEmpty()) {
                lining.forEach(body -> roles.merge(body, Role.LINING, Role::and));
                solid.bodies().forEach(body -> roles.merge(body, Role.HOUSE, Role::and));
            }
        }
        specialise(roles, earlier);
    }

    /** What may be solid: blocks, sheets that are joined, and the other sheets that bulge. */
    private static List<Assembly> shellsAmong(List<Body> bodies) {
        // Which way a double-sided panel is wound says nothing of where the air is.
        List<Assembly> joined = Assembly.joining(bodies.stream()
                .filter(body -> body.skin().kind() == Skin.Kind.SHEET && !body.isDoubleSided())
                .toList());
        Set<Body> taken =
                joined.stream().flatMap(assembly -> assembly.bodies().stream()).collect(Collectors.toSet());
        Stream<Body> single = bodies.stream().filter(body -> switch (body.skin().kind()) {
            case BLOCK -> true;
            case SHEET -> body.skin().bulges() && !taken.contains(body);
            case ROOM, HOLLOW -> false;
        });
        return Stream.concat(joined.stream(), single.map(Assembly::of)).toList();
    }

    private void ground(List<Assembly> shells, List<LevelObject> objects, Solids earlier) {
        List<Bounds> edits = Stream.concat(placed.keySet().stream(), earlier.placed.keySet().stream())
                .filter(object -> placed.containsKey(object) != earlier.placed.containsKey(object))
                .map(object -> object.bounds().grown(Grounding.REACH))
                .toList();
        List<Assembly> unknown = new ArrayList<>();
        for (Assembly shell : shells) {
            OptionalDouble known = earlier.soles.get(shell);
            if (known != null && edits.stream().noneMatch(shell.looseBounds()::touches)) {
                soles.put(shell, known);
            } else {
                unknown.add(shell);
            }
        }
        List<OptionalDouble> found = Grounding.solesOf(unknown, objects);
        IntStream.range(0, unknown.size()).forEach(i -> soles.put(unknown.get(i), found.get(i)));
    }

    private void specialise(Map<Body, Role> roles, Solids earlier) {
        Map<LevelObject, Map<Integer, Role>> byObject = new HashMap<>();
        roles.forEach((body, role) -> byObject.computeIfAbsent(body.object(), unused -> new HashMap<>())
                .put(body.number(), role));
        byObject.forEach((object, own) -> {
            Special known = earlier.specials.get(object);
            specials.put(
                    object,
                    known != null && known.roles.equals(own)
                            ? known
                            : new Special(
                                    own,
                                    requireNonNull(placed.get(object)).anatomy.with(own, object.transform())));
        });
    }
}
