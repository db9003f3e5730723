package dev.gipp.check;

import static java.util.Objects.requireNonNull;

import dev.gipp.document.advice.Fix;
import dev.gipp.navmap.Islands;
import dev.gipp.navmap.NavMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gathers the islands that one fix would join. */
final class FixGroups {
    /** Values of a limit that are within this share of each other are one cause, such as the stairs of one kit. */
    private static final double SAME_CAUSE = 0.3;

    /** A map of up to this many tiles is baked again whole, to find the further islands that a fix joins. */
    private static final int QUICK_TILES = 1_500_000;

    /** Square metres. Smaller islands, such as the treads of a stair, are not counted. */
    private static final double COUNTED_AREA = 2;

    /** Islands with one fix, and the largest of those that were examined. */
    record Group(Fix fix, List<Integer> islands, int exampleIsland, Remedy example) {}

    private final NavMap map;
    private final BitSet main;
    private final Trials trials;
    private final RemedyFinder finder;

    FixGroups(NavMap map, BitSet main, Trials trials, RemedyFinder finder) {
        this.map = map;
        this.main = main;
        this.trials = trials;
        this.finder = finder;
    }

    /** Takes each island's own remedy, the largest island first. */
    List<Group> of(Map<Integer, Remedy> remedies) {
        List<Group> groups = new ArrayList<>();
        Map<Integer, Remedy> left = new LinkedHashMap<>(remedies);
        // A setting may join an island that would otherwise need a link, so the settings go first.
        for (int island : remedies.keySet().stream()
                .sorted(Comparator.comparing(
                        each -> requireNonNull(remedies.get(each)).fix() instanceof Fix.AddLink))
                .toList()) {
            Remedy own = left.get(island);
            if (own != null) {
                Fix fix = boldestLike(own, left.values());
                Set<Integer> joined = new TreeSet<>(joinedInTheWholeMap(fix));
                left.forEach((other, remedy) -> {
                    if (remedy.fix().equals(fix)
                            || (isLike(own.fix(), remedy.fix()) && finder.opens(fix, remedy.crossing()))) {
                        joined.add(other);
                    }
                });
                left.keySet().removeAll(joined);
                groups.add(new Group(fix, List.copyOf(joined), island, own));
            }
        }
        return groups;
    }

    private Fix boldestLike(Remedy own, Collection<Remedy> others) {
        return others.stream()
                .map(Remedy::fix)
                .filter(fix -> isLike(own.fix(), fix))
                .map(Fix.SetLimit.class::cast)
                .max(Comparator.comparingDouble(fix -> new Relaxation(fix.limit()).boldness(fix.value())))
                .<Fix>map(fix -> fix)
                .filter(fix -> finder.opens(fix, own.crossing()))
                .orElse(own.fix());
    }

    private static boolean isLike(Fix one, Fix other) {
        return one instanceof Fix.SetLimit a
                && other instanceof Fix.SetLimit b
                && a.limit() == b.limit()
                && Math.abs(a.value() - b.value()) <= SAME_CAUSE * Math.abs(a.value());
    }

    private List<Integer> joinedInTheWholeMap(Fix fix) {
        if (!(fix instanceof Fix.SetLimit) || map.tileCount() > QUICK_TILES) {
            return List.of();
        }
        Islands islands = map.islands();
        return trials.bake(fix.applyTo(trials.whole())).stream()
                .flatMap(eased -> {
                    Set<Integer> reached = main.stream()
                            .boxed()
                            .flatMap(island -> trials.islandAt(eased, islands.placeOn(island)).stream())
                            .collect(Collectors.toSet());
                    return IntStream.range(0, islands.count())
                            .filter(island -> !main.get(island)
                                    && islands.area(island) >= COUNTED_AREA
                                    && trials.islandAt(eased, islands.placeOn(island))
                                            .filter(reached::contains)
                                            .isPresent())
                            .boxed();
                })
                .toList();
    }
}
