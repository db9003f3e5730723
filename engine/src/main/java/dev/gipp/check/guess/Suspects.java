package dev.gipp.check.guess;

import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.advice.Problem;
import dev.gipp.level.Face;
import dev.gipp.level.Hint;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Material;
import dev.gipp.level.Piece;
import dev.gipp.navmap.NavMap;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what looks like water, foliage, a decal or a character, by its shape where it can and else by its names. */
public final class Suspects {
    private static final int SAMPLES = 400;

    /** Square metres. */
    private static final double LEAST_WATER = 4;

    /** Metres. The depth of a bed varies by more than this, and that of a floor under a ceiling does not. */
    private static final double UNEVEN = 0.1;

    /** A leaf or a tuft of grass is a loose piece of at most so many triangles and metres. */
    private static final int CARD_TRIANGLES = 8;

    private static final double CARD_SIZE = 2.5;
    private static final int LEAST_CARDS = 20;

    private final Level level;
    private final NavMap map;
    private final Candidates candidates;

    /** The source is the level as it was imported, and the other the level as it was baked. */
    public Suspects(Level source, Level level, BakeSettings settings, NavMap map) {
        this.level = level;
        this.map = map;
        this.candidates = new Candidates(source, level, settings);
    }

    public List<Suspect> all() {
        return Stream.of(
                        candidates.suspects(Problem.Kind.WATER, this::isWater),
                        candidates.suspects(Problem.Kind.FOLIAGE, Suspects::isFoliage),
                        candidates.suspects(Problem.Kind.DECAL, Suspects::isDecal),
                        candidates.suspects(Problem.Kind.CHARACTER, Suspects::isCharacter))
                .flatMap(List::stream)
                .toList();
    }

    /** The slabs that may be closed doors. */
    public List<Door> doors() {
        return new Doors(level, candidates).find();
    }

    private static List<Face> sampleOf(Candidates.Candidate candidate) {
        int stride = 1 + candidate.parts().size() / SAMPLES;
        return IntStream.iterate(0, i -> i < candidate.parts().size(), i -> i + stride)
                .mapToObj(candidate.parts()::get)
                .flatMap(part -> Piece.whole(part)
                        .someFaces(Math.max(2, SAMPLES / candidate.parts().size())))
                .toList();
    }

    private boolean isWater(Candidates.Candidate candidate) {
        boolean isHinted = candidate.hints(Hint.WATER);
        boolean isSheet = candidate.parts().stream()
                .allMatch(part ->
                        part.bounds().size().y() <= 0.002 * part.bounds().planLength());
        if (!isHinted && (!isSheet || candidate.hints(Hint.BARRIER))) {
            return false;
        }
        double area = candidate.faces().mapToDouble(Face::area).sum();
        double levelArea = candidate
                .faces()
                .filter(face -> Math.abs(face.normal().y()) > 0.9)
                .mapToDouble(Face::area)
                .sum();
        // A water tower has the word too, but most of it is not level.
        return levelArea >= LEAST_WATER && (isHinted ? levelArea > 0.5 * area : liesOverABed(candidate));
    }

    /** An opaque sheet must also run into a shore, or it would be any upper floor. */
    private boolean liesOverABed(Candidates.Candidate candidate) {
        List<Vec3> points =
                sampleOf(candidate).stream().flatMap(Suspects::pointsOn).toList();
        double[] depths = points.stream()
                .flatMapToDouble(point ->
                        heightsFrom(point).filter(offset -> offset < -0.05).limit(1))
                .map(offset -> -offset)
                .sorted()
                .toArray();
        if (depths.length < 0.15 * points.size()) {
            return false;
        }
        long buried = points.stream()
                .filter(point -> heightsFrom(point).anyMatch(offset -> offset > 0.02 && offset < 1.5)
                        && heightsFrom(point).noneMatch(offset -> offset < -0.05))
                .count();
        return candidate.isAll(Material.Opacity.TRANSLUCENT)
                || (buried >= 0.05 * points.size() && depths[depths.length - 1] - depths[depths.length / 20] > UNEVEN);
    }

    private static Stream<Vec3> pointsOn(Face face) {
        int steps = (int) Numbers.clamp(Math.sqrt(face.area()), 1, 10);
        return IntStream.range(0, steps)
                .boxed()
                .flatMap(i -> IntStream.range(0, steps - i)
                        .mapToObj(j -> face.a()
                                .plus(face.b().minus(face.a()).times((i + 0.33) / steps))
                                .plus(face.c().minus(face.a()).times((j + 0.33) / steps))));
    }

    /** How far above a point each up-facing surface of its column is, from the top down. */
    private DoubleStream heightsFrom(Vec3 point) {
        return map.column(map.grid().columnX(point.x()), map.grid().columnZ(point.z())).stream()
                .filter(tile -> tile.normal() > 0.3)
                .mapToDouble(tile -> tile.height() - point.y());
    }

    private static boolean isFoliage(Candidates.Candidate candidate) {
        if (candidate.has(LevelObject.Trait.COLLIDER)
                || candidate.hints(Hint.BARRIER)
                || candidate.parts().stream().allMatch(part -> Hint.BARRIER.isIn(part.name()))
                || candidate.hints(Hint.DECAL)) {
            return false;
        }
        return (candidate.hints(Hint.FOLIAGE) && !hasAFlatTop(candidate))
                || candidate.isAll(Material.Opacity.CUT_OUT)
                || isScatteredCards(candidate);
    }

    /** A lawn, or a block with grass on it, has the word too. */
    private static boolean hasAFlatTop(Candidates.Candidate candidate) {
        List<Face> sample = sampleOf(candidate);
        return sample.stream().filter(Face::isLevel).mapToDouble(Face::area).sum()
                > 0.2 * sample.stream().mapToDouble(Face::area).sum();
    }

    private static boolean isScatteredCards(Candidates.Candidate candidate) {
        List<Face> sample = sampleOf(candidate);
        boolean mayBe = sample.size() >= LEAST_CARDS
                && sample.stream().allMatch(face -> face.longestEdge() < CARD_SIZE)
                && sample.stream()
                                .map(face -> face.normal().rounded(1))
                                .distinct()
                                .count()
                        >= 12;
        if (!mayBe) {
            return false;
        }
        List<Piece> pieces = candidate.parts().stream()
                .limit(SAMPLES)
                .filter(part -> part.mesh().triangleCount() <= 100_000)
                .flatMap(part -> Piece.connected(part).stream())
                .toList();
        return pieces.size() >= LEAST_CARDS
                && pieces.stream()
                        .allMatch(piece -> piece.triangleCount() <= CARD_TRIANGLES && piece.size() < 2 * CARD_SIZE);
    }

    private static boolean isDecal(Candidates.Candidate candidate) {
        // An upright pane that can be seen through is more likely glass.
        return !candidate.has(LevelObject.Trait.COLLIDER)
                && (candidate.hints(Hint.DECAL)
                        || (!candidate.hints(Hint.BARRIER)
                                && !candidate.hints(Hint.WATER)
                                && candidate.parts().stream()
                                        .allMatch(part -> part.mesh().triangleCount() <= 2)
                                && candidate.isAll(Material.Opacity.TRANSLUCENT)
                                && candidate.faces().noneMatch(Face::isUpright)));
    }

    private static boolean isCharacter(Candidates.Candidate candidate) {
        return !candidate.isMaterial()
                && !candidate.hints(Hint.DOOR)
                && (candidate.has(LevelObject.Trait.SKINNED) || candidate.hints(Hint.CHARACTER))
                && candidate.parts().stream()
                        .allMatch(part ->
                                part.bounds().size().y() < 4 && part.bounds().planLength() < 4);
    }
}
