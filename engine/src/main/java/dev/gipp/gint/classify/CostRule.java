package dev.gipp.gint.classify;

import dev.gipp.core.InputException;
import dev.gipp.gint.raster.Part;
import java.util.List;
import java.util.Optional;

/**
 * The cost of walking on the objects, groups or materials with matching names.
 *
 * @param cost the factor on distances: 1 is ordinary, and 0 makes an obstacle
 * @param area the number of the named area that the cost is of, or 0
 */
public record CostRule(Glob names, double cost, int area) {
    public CostRule(Glob names, double cost) {
        this(names, cost, 0);
    }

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
        return decisive(part, rules).map(rule -> (float) rule.cost).orElse(1f);
    }

    /** The number of the part's named area, or 0. */
    static int areaOf(Part part, List<CostRule> rules) {
        return part.object().cost().isPresent()
                ? 0
                : decisive(part, rules).map(CostRule::area).orElse(0);
    }

    /** Naming an obstacle's area does not open it. */
    private static Optional<CostRule> decisive(Part part, List<CostRule> rules) {
        CostRule named = null;
        for (int i = rules.size() - 1; i >= 0; i--) {
            CostRule rule = rules.get(i);
            if (part.object().isNamed(rule.names::matches) || rule.names.matches(part.material())) {
                if (rule.area == 0) {
                    return Optional.of(named == null || rule.cost == 0 ? rule : named);
                }
                named = named == null ? rule : named;
            }
        }
        return Optional.ofNullable(named);
    }
}
