package dev.gipp.gint.classify;

import dev.gipp.core.InputException;
import dev.gipp.gint.raster.Part;
import java.util.List;

/**
 * The cost of walking on the objects, groups or materials with matching names.
 *
 * @param cost the factor on distances: 1 is ordinary, and 0 makes an obstacle
 */
public record CostRule(Glob names, double cost) {
    public CostRule {
        requireCost(cost);
    }

    static void requireCost(double cost) {
        if (cost != 0) {
            InputException.requireRange("cost, unless it is 0 for an obstacle,", cost, 0.01, 1000);
        }
    }

    /** The object's own cost, or else that of the last matching rule, or else 1. */
    static float costOf(Part part, List<CostRule> rules) {
        if (part.object().cost().isPresent()) {
            return (float) part.object().cost().getAsDouble();
        }
        for (int i = rules.size() - 1; i >= 0; i--) {
            Glob names = rules.get(i).names;
            if (part.object().isNamed(names::matches) || names.matches(part.material())) {
                return (float) rules.get(i).cost;
            }
        }
        return 1;
    }
}
