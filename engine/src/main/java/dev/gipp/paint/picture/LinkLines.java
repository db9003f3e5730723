package dev.gipp.paint.picture;

import dev.gipp.core.Vec3;
import dev.gipp.navmap.OffMeshLink;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** How a link is drawn from above: as an arc that bows to one side, with a barb at each end that it leads to. */
public final class LinkLines {
    private static final int PIECES = 6;

    /** As shares of its length. */
    private static final double BOW = 0.18;

    private static final double BARB = 0.3;

    /** Metres. */
    private static final double LONGEST_BARB = 0.35;

    private LinkLines() {}

    /** A way up and a way down between the same ends bow to opposite sides. */
    public static List<Vec3> fromAbove(OffMeshLink link) {
        Vec3 way = link.to().minus(link.from());
        Vec3 aside = new Vec3(-way.z(), 0, way.x()).times(BOW);
        return withBarbs(
                link,
                IntStream.rangeClosed(0, PIECES)
                        .mapToDouble(i -> (double) i / PIECES)
                        .mapToObj(
                                share -> link.from().plus(way.times(share)).plus(aside.times(4 * share * (1 - share))))
                        .toList());
    }

    /** Its true arc. A placed link has none, and gets one that rises. */
    public static List<Vec3> inSpace(OffMeshLink link) {
        Vec3 way = link.to().minus(link.from());
        double lift = BOW * link.from().planDistance(link.to());
        return withBarbs(
                link,
                link.isGenerated()
                        ? link.arc()
                        : IntStream.rangeClosed(0, PIECES)
                                .mapToDouble(i -> (double) i / PIECES)
                                .mapToObj(share -> link.from()
                                        .plus(way.times(share))
                                        .plus(new Vec3(0, 4 * share * (1 - share) * lift, 0)))
                                .toList());
    }

    private static List<Vec3> withBarbs(OffMeshLink link, List<Vec3> arc) {
        double size = Math.min(LONGEST_BARB, BARB * link.length());
        List<Vec3> line = new ArrayList<>(link.oneWay() ? List.of() : barb(arc.get(1), link.from(), size));
        line.addAll(arc);
        line.addAll(barb(arc.get(arc.size() - 2), link.to(), size));
        return line;
    }

    private static List<Vec3> barb(Vec3 before, Vec3 tip, double size) {
        Vec3 back =
                before.minus(tip).times(size / Math.max(1e-9, before.minus(tip).length()));
        double level = back.planDistance(Vec3.ZERO);
        Vec3 aside = level < 1e-9 ? new Vec3(size / 2, 0, 0) : new Vec3(-back.z(), 0, back.x()).times(size / 2 / level);
        return List.of(tip.plus(back).plus(aside), tip, tip.plus(back).minus(aside));
    }
}
