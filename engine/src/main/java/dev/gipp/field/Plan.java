package dev.gipp.field;

import dev.gipp.core.Message;
import dev.gipp.core.Vec3;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Spot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * {@link Targets} as they lie on one graph.
 *
 * @param warnings the targets that are off the map, and so are left out, and those that snapping moved far
 */
public record Plan(
        List<GoalPiece> goals, List<Mark> boosts, List<Mark> avoided, List<Mark> fled, List<Message> warnings) {
    /** A place with a boost's factor, or a hazard's radius in metres. */
    public record Mark(Place place, double value) {}

    public static Plan of(WalkGraph graph, Targets targets) {
        List<Message> warnings = new ArrayList<>();
        BiFunction<String, Vec3, Stream<Place>> snap = (subject, point) ->
                Spot.near(graph.map(), subject, point, warnings::add).map(spot -> Place.of(graph, spot)).stream();
        List<GoalPiece> goals = new ArrayList<>();
        targets.aboutEmptyGroup().ifPresent(warnings::add);
        for (int goal :
                IntStream.range(0, targets.goalCount()).filter(targets::wants).toArray()) {
            if (goal < targets.goals().size()) {
                snap.apply("The goal", targets.goals().get(goal).point())
                        .forEach(place -> goals.add(GoalPiece.at(goal, place)));
                continue;
            }
            Targets.Segment segment =
                    targets.exits().get(goal - targets.goals().size()).line();
            List<GoalPiece> pieces = SegmentPieces.of(graph, segment, goal);
            if (pieces.isEmpty()) {
                warnings.add(Spot.whyNone(
                        graph.map(), "The goal segment " + segment + " is left out: its start", segment.from()));
            }
            aboutMove(graph, segment, pieces).ifPresent(warnings::add);
            goals.addAll(pieces);
        }
        // Before the rest, so that the first warning of an empty plan says why it is empty.
        List<Mark> fled = targets.fled().stream()
                .flatMap(hazard -> snap.apply("The place to flee from", hazard.point())
                        .map(place -> new Mark(place, hazard.radius())))
                .toList();
        return new Plan(
                goals,
                targets.boosts().stream()
                        .flatMap(boost ->
                                snap.apply("The boost", boost.point()).map(place -> new Mark(place, boost.factor())))
                        .toList(),
                targets.avoided().stream()
                        .flatMap(hazard -> snap.apply("The place to avoid", hazard.point())
                                .map(place -> new Mark(place, hazard.radius())))
                        .toList(),
                fled,
                warnings);
    }

    /** A segment has moved as far as its piece that moved least. */
    private static Optional<Message> aboutMove(WalkGraph graph, Targets.Segment segment, List<GoalPiece> pieces) {
        UnaryOperator<Vec3> given = ground -> SegmentPieces.nearestPoint(segment, ground);
        return pieces.stream()
                .map(piece -> new Spot(graph.centre(piece.node()), graph.tile(piece.node())))
                .min(Comparator.comparingDouble(
                        spot -> given.apply(spot.point()).minus(spot.point()).length()))
                .flatMap(spot -> spot.aboutMove(
                        graph.map(),
                        Message.of("The goal segment"),
                        given.apply(spot.point()).rounded(2)));
    }

    /** For the way to some pieces alone, with nothing to avoid. */
    public static Plan towards(List<GoalPiece> goals) {
        return new Plan(goals, List.of(), List.of(), List.of(), List.of());
    }

    /** The same for those of its goals that have these numbers. */
    public Plan only(List<Integer> numbers) {
        return towards(
                goals.stream().filter(piece -> numbers.contains(piece.goal())).toList());
    }

    /** Whether no goal and no place to flee from is on the map. */
    public boolean isEmpty() {
        return goals.isEmpty() && fled.isEmpty();
    }

    /** Why an empty plan gives no paths. */
    public Message whyEmpty() {
        return warnings.isEmpty() ? Message.of("There is no goal.") : warnings.get(0);
    }
}
