package dev.gipp.mesh;

import dev.gipp.graph.GridPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** Simplifies all borders of one sheet together, so that none crosses another and a shared one stays shared. */
final class OutlineSimplifier {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private OutlineSimplifier() {}

    /** Changes the borders of these rings, which stay within the tolerance, in cells, of the tiles' own outline. */
    static void simplify(List<List<Border.Use>> rings, double tolerance) {

        List<Border> borders = rings.stream()
                .flatMap(List::stream)
                .map(Border.Use::border)
                .distinct()
                .toList();
        List<Double> areas = rings.stream().map(OutlineSimplifier::area).toList();
        // A seam between sheets is one straight line already, so both sheets leave it as it is.
        Set<Border> fixed = borders.stream()
                .filter(border -> border.exact.size() == 2)
                .collect(Collectors.toCollection(HashSet::new));
        do {
            simplifyOnce(borders, fixed, tolerance);
        } while (fixed.addAll(collapsed(rings, areas, borders)));
        new BorderThinner(borders, tolerance)
                .thin(borders.stream().filter(border -> !fixed.contains(border)).toList());
    }

    private static void simplifyOnce(List<Border> borders, Set<Border> fixed, double tolerance) {
        List<List<LineString>> pieces = borders.stream()
                .map(border -> piecesOf(border, fixed.contains(border)))
                .toList();
        Geometry simple = TopologyPreservingSimplifier.simplify(
                FACTORY.createGeometryCollection(
                        pieces.stream().flatMap(List::stream).toArray(Geometry[]::new)),
                tolerance);
        int line = 0;
        for (int i = 0; i < borders.size(); i++) {
            List<GridPoint> points = new ArrayList<>(borders.get(i).exact.subList(0, 1));
            for (int piece = 0; piece < pieces.get(i).size(); piece++) {
                Stream.of(simple.getGeometryN(line++).getCoordinates())
                        .skip(1)
                        .forEach(point -> points.add(new GridPoint(point.x, point.y)));
            }
            borders.get(i).points = points;
        }
    }

    /** JTS keeps the ends of each piece. A closed border goes in thirds, since JTS would drop a ring's first point unchecked. */
    private static List<LineString> piecesOf(Border border, boolean fixed) {
        Coordinate[] points = border.exact.stream()
                .map(point -> new Coordinate(point.x(), point.z()))
                .toArray(Coordinate[]::new);
        int last = points.length - 1;
        int count = fixed ? last : points[0].equals2D(points[last]) ? 3 : 1;
        return IntStream.range(0, count)
                .mapToObj(i -> FACTORY.createLineString(Arrays.copyOfRange(
                        points, (int) ((long) last * i / count), (int) ((long) last * (i + 1) / count) + 1)))
                .toList();
    }

    /** JTS lets two lines fall onto each other, and a tiny ring turn over. Such borders must stay as they are. */
    private static List<Border> collapsed(List<List<Border.Use>> rings, List<Double> areas, List<Border> borders) {
        List<Border> found = new ArrayList<>();
        for (int i = 0; i < rings.size(); i++) {
            if (area(rings.get(i)) * areas.get(i) <= 0) {
                rings.get(i).forEach(use -> found.add(use.border()));
            }
        }
        Map<Set<GridPoint>, Border> segments = new HashMap<>();
        for (Border border : borders) {
            for (int i = 1; i < border.points.size(); i++) {
                Border other = segments.put(Set.copyOf(border.points.subList(i - 1, i + 1)), border);
                if (other != null) {
                    found.addAll(List.of(border, other));
                }
            }
        }
        return found;
    }

    private static double area(List<Border.Use> ring) {
        GridPoint origin = ring.get(0).border().exact.get(0);
        return ring.stream()
                .map(Border.Use::points)
                .mapToDouble(points -> IntStream.range(1, points.size())
                        .mapToDouble(i -> origin.side(points.get(i - 1), points.get(i)))
                        .sum())
                .sum();
    }
}
