package dev.gipp.paint.views;

import dev.gipp.core.IntList;
import dev.gipp.field.Field;
import dev.gipp.field.halos.HalosField;
import dev.gipp.field.opm.OpmField;
import dev.gipp.graph.Place;
import dev.gipp.paint.Legend;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Palette;
import java.util.Arrays;
import java.util.List;

/** Colours ground by the goal that its way ends at. */
final class GoalColouring extends FieldColouring {
    private static final int UNKNOWN = -2;
    private static final WeakCache<Field, int[]> KNOWN = new WeakCache<>();

    /** Each node's goal; negative where there is no way, and everywhere when agents flee. */
    private final int[] goals;

    GoalColouring(Field field) {
        super(field);
        goals = KNOWN.get(field, () -> goalsOf(field));
    }

    private static int[] goalsOf(Field field) {
        int[] goals = new int[field.graph().size()];
        if (field instanceof OpmField opm) {
            field.graph().forEachNode(node -> goals[node] = opm.goal(node));
            return goals;
        }
        Arrays.fill(goals, UNKNOWN);
        IntList trail = new IntList();
        for (int start = 0; start < goals.length; start++) {
            if (goals[start] != UNKNOWN || Double.isInfinite(field.distance(start))) {
                continue;
            }
            int goal = follow(field, start, goals, trail);
            if (goal < 0) {
                break;
            }
            while (!trail.isEmpty()) {
                goals[trail.removeLast()] = goal;
            }
        }
        return goals;
    }

    /** Walks until the goal is known, and adds the nodes passed to the trail. Only where directions end is a route asked for. */
    private static int follow(Field field, int start, int[] goals, IntList trail) {
        int node = start;
        while (goals[node] == UNKNOWN) {
            trail.add(node);
            int direction = field instanceof HalosField halos ? halos.direction(node) : -1;
            if (direction < 0) {
                return field.route(Place.centre(field.graph(), node), 1)
                        .orElseThrow()
                        .goal();
            }
            node = field.graph().neighbour(node, direction);
        }
        return goals[node];
    }

    @Override
    int colourOnTheWay(int node, double distance) {
        return Palette.category(Math.max(0, goals[node]));
    }

    @Override
    public Legend legend() {
        int last = Arrays.stream(goals).max().orElse(-1);
        return legendOf(
                MapView.GOAL.title(),
                null,
                last < 0
                        ? List.of(new Legend.Entry(Palette.category(0), "Fleeing"))
                        : Palette.numbered("Goal", 1, last + 1));
    }
}
