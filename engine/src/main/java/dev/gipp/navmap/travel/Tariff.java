package dev.gipp.navmap.travel;

import dev.gipp.core.InputException;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What named areas, crouching and each kind of link cost one agent: a factor on distances, or 0 where it may not go.
 *
 * @param costs by name, in lower case; what is not listed has its usual cost
 */
public record Tariff(Map<String, Double> costs) {
    public static final Tariff USUAL = new Tariff(Map.of());
    public static final String CROUCH = "crouch";
    public static final double LEAST_COST = 0.01;
    public static final double GREATEST_COST = 1000;
    private static final double USUAL_CROUCH = 2;

    public Tariff {
        Map<String, Double> sorted = new TreeMap<>();
        costs.forEach((name, cost) -> {
            if (cost != 0) {
                InputException.requireRange(
                        "cost of " + Text.quoted(name) + ", unless it is 0 to forbid it,",
                        cost,
                        LEAST_COST,
                        GREATEST_COST);
            }
            sorted.put(Text.folded(name), cost);
        });
        costs = Collections.unmodifiableMap(sorted);
    }

    /** Whether a name is that of crouching or of a kind of link, and so of no area. */
    public static boolean isBuiltIn(String name) {
        return Text.folded(name).equals(CROUCH) || kindNamed(name).isPresent();
    }

    private static Optional<LinkKind> kindNamed(String name) {
        return Stream.of(LinkKind.values())
                .filter(kind -> kind.key().equals(Text.folded(name)))
                .findFirst();
    }

    public double of(String name) {
        return Text.folded(name).equals(CROUCH)
                ? ofCrouching()
                : kindNamed(name).map(this::of).orElse(costs.getOrDefault(Text.folded(name), 1.0));
    }

    public double ofCrouching() {
        return costs.getOrDefault(CROUCH, USUAL_CROUCH);
    }

    public double of(LinkKind kind) {
        return costs.getOrDefault(kind.key(), kind.usualCost());
    }

    public Tariff with(String name, double cost) {
        Map<String, Double> changed = new HashMap<>(costs);
        changed.put(Text.folded(name), cost);
        return new Tariff(changed);
    }

    public Tariff keeping(Predicate<String> names) {
        Map<String, Double> kept = new HashMap<>(costs);
        kept.keySet().removeIf(names.negate());
        return new Tariff(kept);
    }

    public Tariff withoutLinks() {
        return keeping(name -> kindNamed(name).isEmpty());
    }

    /** Two factors together, within the range that a cost may have. */
    public static double product(double one, double other) {
        return Numbers.clamp(one * other, LEAST_COST, GREATEST_COST);
    }
}
