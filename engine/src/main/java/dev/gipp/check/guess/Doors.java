package dev.gipp.check.guess;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.document.advice.Problem;
import dev.gipp.level.Face;
import dev.gipp.level.Hint;
import dev.gipp.level.Level;
import dev.gipp.level.Nearby;
import dev.gipp.level.Piece;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Finds the slabs that may be closed doors: those that are called so, and those of a door's size that are set into a wall. */
final class Doors {
    private static final int MOST_TRIED = 300;

    private final Level level;
    private final Candidates candidates;

    Doors(Level level, Candidates candidates) {
        this.level = level;
        this.candidates = candidates;
    }

    List<Door> find() {
        Stream<Door> byName = candidates.objects().stream()
                .filter(object -> !object.hints(Hint.DOOR_FRAME) || isCalledADoor(object))
                .flatMap(object -> object.parts().stream().flatMap(part -> doorOf(object, Piece.whole(part)).stream()));
        Stream<Door> byMaterial = candidates.materials().stream()
                .filter(Doors::isCalledADoor)
                .flatMap(material -> material.parts().stream()
                        .flatMap(part -> Piece.connected(part).stream())
                        .flatMap(piece -> doorOf(material, piece).stream()));
        List<Door> doors = new ArrayList<>();
        Stream.concat(byName, byMaterial).limit(MOST_TRIED).forEachOrdered(door -> {
            if (doors.stream()
                    .noneMatch(other -> other.foot().minus(door.foot()).length() < 0.01)) {
                doors.add(door);
            }
        });
        return doors;
    }

    private static boolean isCalledADoor(Candidates.Candidate candidate) {
        return candidate.hints(Hint.DOOR) && !Hint.DOOR_FRAME.isIn(candidate.handle());
    }

    private Optional<Door> doorOf(Candidates.Candidate candidate, Piece piece) {
        Bounds box = piece.bounds();
        boolean isNamed = isCalledADoor(candidate);
        if (box.size().y() < (isNamed ? 1 : 1.8)
                || box.size().y() > (isNamed ? 8 : 2.8)
                || box.planLength() > (isNamed ? 8 : 2)) {
            return Optional.empty();
        }
        return piece.faces()
                .filter(Face::isUpright)
                .max(Comparator.comparingDouble(Face::area))
                .map(Face::normal)
                .flatMap(facing -> {
                    Vec3 along = facing.cross(new Vec3(0, 1, 0));
                    double thickness = extent(piece, facing);
                    double width = extent(piece, along);
                    Vec3 reach = facing.times(thickness + 0.1);
                    boolean isLeaf = width >= 0.3
                            && thickness < (isNamed ? 0.6 : 0.25)
                            && DoubleStream.of(-0.1, 0.03, 0.1)
                                    .mapToObj(share -> box.centre().plus(along.times(share * width)))
                                    .anyMatch(point -> piece.faces()
                                            .anyMatch(face -> face.isCrossedBy(point.minus(reach), point.plus(reach))));
                    return isLeaf && (isNamed || (width >= 0.6 && isSetIntoAWall(box, facing, width)))
                            ? Optional.of(new Door(
                                    candidates.suspectOf(Problem.Kind.DOOR, List.of(candidate)),
                                    new Vec3(
                                            box.centre().x(),
                                            box.min().y(),
                                            box.centre().z()),
                                    facing,
                                    thickness,
                                    isNamed))
                            : Optional.empty();
                });
    }

    private static double extent(Piece piece, Vec3 direction) {
        DoubleSummaryStatistics reach = piece.faces()
                .flatMap(face -> face.corners().stream())
                .mapToDouble(direction::dot)
                .summaryStatistics();
        return reach.getMax() - reach.getMin();
    }

    /** Something taller is on both sides of it and above it, which a panel in a row of its like does not have. */
    private boolean isSetIntoAWall(Bounds box, Vec3 facing, double width) {
        Nearby near = new Nearby(level, box.grown(0.6 + width));
        Vec3 along = facing.cross(new Vec3(0, 1, 0));
        Predicate<Vec3> isWall = offset -> {
            Vec3 point = box.centre().plus(offset);
            return near.crossed(point.minus(facing.times(0.5)), point.plus(facing.times(0.5))).stream()
                    .anyMatch(wall -> wall.bounds().max().y() > box.max().y() + 0.05);
        };
        double jamb = width / 2 + 0.12;
        // On one side may be the other leaf of a double door.
        return isWall.test(new Vec3(0.01, box.size().y() / 2 + 0.08, 0.01))
                && DoubleStream.of(-1, 1)
                        .anyMatch(side -> isWall.test(along.times(side * jamb))
                                && (isWall.test(along.times(-side * jamb))
                                        || isWall.test(along.times(-side * (jamb + width)))));
    }
}
