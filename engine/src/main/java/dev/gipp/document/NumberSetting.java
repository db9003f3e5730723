package dev.gipp.document;

import dev.gipp.core.InputException;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Thresholds;
import dev.gipp.navmap.travel.Moves;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/**
 * The one description of a setting that is a number. The command line, the project file and the inspector are built from
 * {@link #ALL}. The record that holds the value refuses one that is out of its range.
 *
 * @param key its name in the project file, and with hyphens on the command line
 * @param help a sentence without its full stop
 */
public record NumberSetting(
        Section section,
        String key,
        String label,
        Unit unit,
        Control control,
        String help,
        ToDoubleFunction<BakeSettings> getter,
        BiFunction<BakeSettings, Double, BakeSettings> setter) {
    /** Where a setting stands in the project file and the inspector. */
    public enum Section {
        AGENT,
        MOVES,
        THRESHOLDS,
        STRANDED;
        /** If so, a map that is baked already cannot follow it. */
        public boolean outdatesTheBake() {
            return this != STRANDED;
        }
    }

    /** What a number counts. */
    public enum Unit {
        METRES("m", "M"),
        SQUARE_METRES("m²", "M2"),
        DEGREES("°", "DEG"),
        NONE("", "N");
        private final String symbol;
        private final String placeholder;

        Unit(String symbol, String placeholder) {
            this.symbol = symbol;
            this.placeholder = placeholder;
        }

        public String symbol() {
            return symbol;
        }
        /** What stands for a value in the command line's help. */
        public String placeholder() {
            return placeholder;
        }
    }

    /** How the inspector shows a setting. */
    public sealed interface Control {
        /** A value beyond its ends can still be typed. */
        record Slider(double min, double max, double step) implements Control {}

        record Field() implements Control {}

        /** None is made: the setting shares a control with another. */
        record Shared() implements Control {}
    }

    public static final NumberSetting RADIUS = new NumberSetting(
            Section.AGENT,
            "radius",
            "Radius",
            Unit.METRES,
            new Control.Slider(0, 2, 0.01),
            "How far the agent's centre stays from walls and drops",
            settings -> settings.rules().agent().radius(),
            ofAgent(Agent::withRadius));

    public static final NumberSetting HEIGHT = new NumberSetting(
            Section.AGENT,
            "height",
            "Height",
            Unit.METRES,
            new Control.Slider(0.2, 5, 0.05),
            "The headroom that the agent needs",
            settings -> settings.rules().agent().height(),
            ofAgent(Agent::withHeight));

    public static final NumberSetting STEP = new NumberSetting(
            Section.AGENT,
            "step",
            "Step",
            Unit.METRES,
            new Control.Slider(0, 2, 0.01),
            "The tallest ledge that the agent walks up",
            settings -> settings.rules().agent().step(),
            ofAgent(Agent::withStep));

    public static final NumberSetting JUMP = new NumberSetting(
            Section.MOVES,
            "jump",
            "Jump",
            Unit.METRES,
            new Control.Slider(0, 6, 0.05),
            "The widest gap that the agent jumps, between the edges of the geometry; 0 for none",
            settings -> settings.rules().agent().moves().jump(),
            ofMoves(Moves::withJump));

    public static final NumberSetting DROP = new NumberSetting(
            Section.MOVES,
            "drop",
            "Drop",
            Unit.METRES,
            new Control.Slider(0, 10, 0.05),
            "The deepest drop that the agent takes; 0 for none",
            settings -> settings.rules().agent().moves().drop(),
            ofMoves(Moves::withDrop));

    public static final NumberSetting CLIMB = new NumberSetting(
            Section.MOVES,
            "climb",
            "Climb",
            Unit.METRES,
            new Control.Slider(0, 4, 0.05),
            "The highest ledge or fence that the agent climbs; 0 for none",
            settings -> settings.rules().agent().moves().climb(),
            ofMoves(Moves::withClimb));

    public static final NumberSetting CROUCH = new NumberSetting(
            Section.MOVES,
            "crouch",
            "Crouch",
            Unit.METRES,
            new Control.Slider(0, 2, 0.05),
            "The agent's height when it crouches; 0 if it does not",
            settings -> settings.rules().agent().moves().crouch(),
            ofMoves(Moves::withCrouch));

    public static final NumberSetting SLOPE = new NumberSetting(
            Section.THRESHOLDS,
            "slope",
            "Slope",
            Unit.DEGREES,
            new Control.Slider(0, Thresholds.STEEPEST_GROUND, 0.5),
            "Steeper surfaces are not walkable",
            settings -> settings.rules().thresholds().slope(),
            ofThresholds((limits, slope) -> limits.withMinNormal(Thresholds.normalOfSlope(slope))));

    public static final NumberSetting MIN_NORMAL = new NumberSetting(
            Section.THRESHOLDS,
            "minNormal",
            "Least normal",
            Unit.NONE,
            new Control.Shared(),
            "The same limit, as the least Y of the normal, from -1 to 1",
            settings -> settings.rules().thresholds().minNormal(),
            ofThresholds(Thresholds::withMinNormal));

    public static final NumberSetting MIN_HEIGHT = new NumberSetting(
            Section.THRESHOLDS,
            "minHeight",
            "Lowest height",
            Unit.METRES,
            new Control.Shared(),
            "Surfaces below this are not walkable",
            settings -> settings.rules().thresholds().minHeight(),
            ofThresholds((limits, low) -> limits.withHeights(low, limits.maxHeight())));

    public static final NumberSetting MAX_HEIGHT = new NumberSetting(
            Section.THRESHOLDS,
            "maxHeight",
            "Highest height",
            Unit.METRES,
            new Control.Shared(),
            "Surfaces above this are not walkable",
            settings -> settings.rules().thresholds().maxHeight(),
            ofThresholds((limits, high) -> limits.withHeights(limits.minHeight(), high)));

    public static final NumberSetting MIN_ISLAND = new NumberSetting(
            Section.STRANDED,
            "minIsland",
            "Min. island",
            Unit.SQUARE_METRES,
            new Control.Field(),
            "Stranded islands that are smaller are dropped",
            settings -> settings.stranded().minIsland(),
            (settings, area) -> settings.withStranded(settings.stranded().withMinIsland(area)));

    /** In the order in which they are shown and written. */
    public static final List<NumberSetting> ALL = List.of(
            RADIUS, HEIGHT, STEP, JUMP, DROP, CLIMB, CROUCH, SLOPE, MIN_NORMAL, MIN_HEIGHT, MAX_HEIGHT, MIN_ISLAND);

    private static BiFunction<BakeSettings, Double, BakeSettings> ofAgent(BiFunction<Agent, Double, Agent> setter) {
        return (settings, value) -> settings.withRules(
                settings.rules().withAgent(setter.apply(settings.rules().agent(), value)));
    }

    private static BiFunction<BakeSettings, Double, BakeSettings> ofMoves(BiFunction<Moves, Double, Moves> setter) {
        return ofAgent((agent, value) -> agent.withMoves(setter.apply(agent.moves(), value)));
    }

    private static BiFunction<BakeSettings, Double, BakeSettings> ofThresholds(
            BiFunction<Thresholds, Double, Thresholds> setter) {
        return (settings, value) -> settings.withRules(
                settings.rules().withThresholds(setter.apply(settings.rules().thresholds(), value)));
    }

    public static List<NumberSetting> in(Section section) {
        return ALL.stream().filter(setting -> setting.section == section).toList();
    }

    /** Sets several. One that another's old value rules out, as a lowest height over the old highest, waits for the rest. */
    public static BakeSettings setAll(BakeSettings settings, Map<NumberSetting, Double> values) {
        BakeSettings changed = settings;
        List<Map.Entry<NumberSetting, Double>> waiting = new ArrayList<>();
        for (Map.Entry<NumberSetting, Double> entry : values.entrySet()) {
            try {
                changed = entry.getKey().set(changed, entry.getValue());
            } catch (InputException e) {
                waiting.add(entry);
            }
        }
        for (Map.Entry<NumberSetting, Double> entry : waiting) {
            changed = entry.getKey().set(changed, entry.getValue());
        }
        return changed;
    }

    public double get(BakeSettings settings) {
        return getter.applyAsDouble(settings);
    }

    public BakeSettings set(BakeSettings settings, double value) {
        return setter.apply(settings, value);
    }

    /** Infinite for a limit that is off. */
    public double byDefault() {
        return get(BakeSettings.DEFAULT);
    }
}
