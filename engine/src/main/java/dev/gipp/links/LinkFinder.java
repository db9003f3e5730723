package dev.gipp.links;

import dev.gipp.core.Lists;
import dev.gipp.core.Parallel;
import dev.gipp.gint.classify.Rules;
import dev.gipp.gint.classify.Volume;
import dev.gipp.gint.raster.Columns;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Generates a map's links chunk by chunk. It remembers its last result and redoes only the chunks that an edit can reach,
 * with exactly the result of a fresh search. For one thread at a time.
 */
public final class LinkFinder {
    /** Metres. Passages whose spans differ by less are equally good. */
    private static final double SAME_SPAN = 0.25;

    /** A point turns off the link that starts nearest to it, within so many metres. */
    public static final double OFF_REACH = 1;

    /** For each chunk: its rays, the hops that they give, and those of them that no earlier chunk has as well. */
    private record Found(Site site, List<List<Ray>> rays, List<List<Hop>> hops, List<List<Hop>> kept) {}

    private record Candidate(Passage passage, Hop atBest) {}

    /** Square passages come before those at corners, those for both directions first, and then the narrowest. */
    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparing(
                    (Candidate one) -> one.atBest.isAtCorner())
            .thenComparing(one -> !(one.atBest.forth() && one.atBest.back()))
            .thenComparingInt(
                    one -> (int) (one.passage.span() / (one.atBest.isAtCorner() ? SAME_SPAN / 10 : SAME_SPAN)));

    private @Nullable Found last;

    /** For a map that was classified from these columns. A volume that blocks the ground blocks the air above it too. */
    public Ledges find(NavMap map, Columns columns, Rules rules, Forbidden forbidden) {
        Agent agent = rules.agent();
        List<Volume> barriers = Lists.concat(
                forbidden.volumes(),
                rules.volumes().stream()
                        .filter(volume -> rules.costOf(volume) == 0)
                        .toList());
        Grid grid = map.grid();
        Site site = new Site(
                map,
                columns,
                new Abilities(agent, grid.cell()),
                barriers.stream().map(volume -> Barrier.of(volume, grid)).toList());
        Found earlier = last != null && last.site.map().grid().equals(grid) ? last : null;
        BitSet altered = chunksWhere(
                grid,
                chunk -> earlier == null || !earlier.site.map().chunk(chunk).equals(map.chunk(chunk)));
        List<List<Ray>> rays = updated(
                earlier == null ? List.of() : earlier.rays,
                grid,
                around(grid, altered, 2 * Rims.CHORD),
                chunk -> Rims.raysIn(map, chunk));
        altered.or(alteredBesidesTheMap(earlier, site));
        BitSet outdated = around(grid, altered, site.abilities().columns());
        List<List<Hop>> hops = updated(
                earlier == null ? List.of() : earlier.hops, grid, outdated, chunk -> hopsOf(site, rays.get(chunk)));
        outdated.or(around(
                grid,
                chunksWhere(
                        grid,
                        chunk -> earlier == null
                                || (outdated.get(chunk)
                                        && !earlier.hops.get(chunk).equals(hops.get(chunk)))),
                site.abilities().columns()));
        List<List<Hop>> kept = updated(
                earlier == null ? List.of() : earlier.kept,
                grid,
                outdated,
                chunk -> withoutThoseServed(site, hops, chunk));
        last = new Found(site, rays, hops, kept);
        List<OffMeshLink> links = new ArrayList<>();
        kept.forEach(own -> own.forEach(hop -> links.addAll(hop.links())));
        List<OffMeshLink> off = forbidden.points().stream()
                .flatMap(point -> Ledges.startingNear(links, point, OFF_REACH).stream())
                .toList();
        links.removeAll(off);
        return new Ledges(site, links, off);
    }

    private static BitSet chunksWhere(Grid grid, IntPredicate test) {
        BitSet chunks = new BitSet();
        IntStream.range(0, grid.chunkCount()).filter(test).forEach(chunks::set);
        return chunks;
    }

    private static BitSet alteredBesidesTheMap(@Nullable Found earlier, Site site) {
        Grid grid = site.map().grid();
        if (earlier == null || !earlier.site.abilities().equals(site.abilities())) {
            return chunksWhere(grid, chunk -> true);
        }
        BitSet altered = site.columns().changedSince(earlier.site.columns());
        List<Volume> before =
                earlier.site.barriers().stream().map(Barrier::volume).toList();
        List<Volume> after = site.barriers().stream().map(Barrier::volume).toList();
        Stream.concat(before.stream(), after.stream())
                .filter(volume -> before.contains(volume) != after.contains(volume))
                .forEach(volume -> grid.forEachChunk(grid.under(volume.bounds()), altered::set));
        return altered;
    }

    private static BitSet around(Grid grid, BitSet chunks, int columns) {
        BitSet near = (BitSet) chunks.clone();
        if (chunks.cardinality() < grid.chunkCount()) {
            chunks.stream().forEach(chunk -> grid.forEachChunk(grid.chunk(chunk).grown(columns), near::set));
        }
        return near;
    }

    /** A copy, so that a cancelled search leaves the last one whole. */
    private static <T> List<List<T>> updated(
            List<List<T>> earlier, Grid grid, BitSet outdated, IntFunction<List<T>> work) {
        List<List<T>> results =
                new ArrayList<>(earlier.isEmpty() ? Collections.nCopies(grid.chunkCount(), List.of()) : earlier);
        Parallel.forEach(outdated, chunk -> results.set(chunk, work.apply(chunk)));
        return results;
    }

    /** The sweep costs most, so it comes last, and only for a passage that would be kept. */
    private static List<Hop> hopsOf(Site site, List<Ray> rays) {
        Section section = new Section(site.map(), site.columns(), site.abilities());
        List<Candidate> candidates = new ArrayList<>();
        for (Ray ray : rays) {
            section.along(ray)
                    .forEach(passage ->
                            site.atBest(passage).ifPresent(hop -> candidates.add(new Candidate(passage, hop))));
        }
        candidates.sort(BEST_FIRST);
        List<Hop> hops = new ArrayList<>();
        for (Candidate candidate : candidates) {
            if (!isServed(site, candidate.atBest, hops, Hop.SPACING)
                    && !site.isWalkedAsQuickly(candidate.passage)
                    && site.attempt(candidate.passage) instanceof Site.Attempt.Made made
                    && !isServed(site, made.hop(), hops, Hop.SPACING)) {
                hops.add(made.hop());
            }
        }
        return List.copyOf(hops);
    }

    private static boolean isServed(Site site, Hop hop, List<Hop> others, double spacing) {
        for (Hop other : others) {
            if (hop.isServedBy(other, site.map(), spacing)) {
                return true;
            }
        }
        return false;
    }

    private static List<Hop> withoutThoseServed(Site site, List<List<Hop>> hops, int chunk) {
        if (hops.get(chunk).isEmpty()) {
            return List.of();
        }
        Grid grid = site.map().grid();
        List<Hop> earlier = new ArrayList<>();
        grid.forEachChunk(
                grid.chunk(chunk).grown(site.abilities().columns()),
                other -> earlier.addAll(other < chunk ? hops.get(other) : List.of()));
        return hops.get(chunk).stream()
                .filter(hop -> !isServed(site, hop, earlier, Hop.SPACING_AT_BORDERS))
                .toList();
    }
}
