package dev.gipp.field;

import dev.gipp.core.Message;
import dev.gipp.core.Vec3;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Spot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * {@link Targets} as they lie on one graph.
 *
 * @param warnings the targets that are off the map, and so are left out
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
        int number = 0;
        for (Vec3 point : targets.points()) {
            int goal = number++;
            snap.apply("The goal", point).forEach(place -> goals.add(GoalPiece.at(goal, place)));
        }
        for (Targets.Segment segment : targets.segments()) {
            List<GoalPiece> pieces = SegmentPieces.of(graph, segment, number++);
            if (pieces.isEmpty()) {
                warnings.add(Spot.whyNone(
                        graph.map(), "The goal segment " + segment + " is left out: its start", segment.from()));
            }
            goals.addAll(pieces);
        }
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
                targets.fled().stream()
                        .flatMap(hazard -> snap.apply("The place to flee from", hazard.point())
                                .map(place -> new Mark(place, hazard.radius())))
                        .toList(),
                warnings);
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
