package dev.gipp.check;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Numbers;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.NavMap;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Examines some islands: what cuts each off from the main ground, and what would join it, if it is worth joining. */
final class IslandCauses {
    /** An island with less wall round it than this, high over the ground beside it, is a roof or the top of something. */
    private static final double WALLS_OF_A_ROOF = 0.6;

    /** One with next to no wall is the top of something as soon as it is too high for any step. */
    private static final double WALLS_OF_A_TOP = 0.25;

    private final NavMap map;
    private final RemedyFinder finder;
    private final BitSet inUse;

    private final Map<Integer, Remedy> remedies = new LinkedHashMap<>();
    private final Map<Integer, Crossing> refused = new HashMap<>();

    /** Players are known to be on the islands that are in use, which are therefore no roofs. */
    IslandCauses(WalkGraph graph, RemedyFinder finder, BitSet main, BitSet wanted, BitSet inUse) {
        this.map = graph.map();
        this.finder = finder;
        this.inUse = inUse;
        CrossingSearch.run(graph, main, wanted, true, (island, crossing) -> judge(island, crossing, true));
        // The easiest crossing may lead through a wall, while a longer one jumps a gap.
        BitSet joined = (BitSet) main.clone();
        remedies.keySet().forEach(joined::set);
        BitSet walled = new BitSet();
        refused.keySet().stream()
                .filter(island -> !isRoof(island, requireNonNull(refused.get(island))))
                .forEach(walled::set);
        // Trial bakes are dear, so only the first of an island's other crossings gets them.
        Set<Integer> triedAgain = new HashSet<>();
        CrossingSearch.run(
                graph, joined, walled, false, (island, crossing) -> judge(island, crossing, triedAgain.add(island)));
    }

    private boolean judge(int island, Crossing crossing, boolean triesSettings) {
        Optional<Remedy> setting = triesSettings ? finder.setting(crossing) : Optional.empty();
        Optional<Remedy> remedy = setting.or(() -> isRoof(island, crossing) ? Optional.empty() : finder.link(crossing));
        remedy.ifPresentOrElse(found -> remedies.put(island, found), () -> refused.putIfAbsent(island, crossing));
        return remedy.isPresent();
    }

    private boolean isRoof(int island, Crossing crossing) {
        double rise = crossing.inside().y() - crossing.outside().y();
        double walls = map.islands().get(island).walledShare();
        return !inUse.get(island)
                && ((rise > map.agent().height() && walls < WALLS_OF_A_ROOF)
                        || (rise > map.agent().climb() && walls < WALLS_OF_A_TOP));
    }

    Optional<Remedy> remedyFor(int island) {
        return Optional.ofNullable(remedies.get(island));
    }

    /** For an island with no remedy: where the main ground comes nearest to it, if it comes near. */
    Optional<Crossing> crossingTo(int island) {
        return Optional.ofNullable(refused.get(island));
    }

    /** For an island with no remedy: words to follow "is". */
    String describe(int island) {
        Crossing crossing = refused.get(island);
        double rise = crossing == null
                ? 0
                : crossing.inside().y() - crossing.outside().y();
        if (map.islands().get(island).coveredShare() > 0.5
                && (crossing == null || rise < -map.agent().climb())) {
            return "buried under other surfaces.";
        }
        if (crossing == null) {
            return "far from other ground.";
        }
        return isRoof(island, crossing)
                ? "a roof or a top, " + Numbers.metres(rise) + " above the ground beside it."
                : "sealed off by " + (crossing.passesAnObstacle() ? crossing.barrier() : "a wall or a fence") + " near "
                        + crossing.middle() + ".";
    }
}
