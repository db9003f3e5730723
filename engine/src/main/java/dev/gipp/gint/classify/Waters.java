package dev.gipp.gint.classify;

import dev.gipp.core.Bounds;
import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.gint.raster.Part;
import dev.gipp.level.Face;
import dev.gipp.level.Hint;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Material;
import dev.gipp.level.Mesh;
import dev.gipp.level.MeshEdges;
import dev.gipp.level.Soundings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the obstacles that are water, and so block the bed under them, as a roof or a bridge does not. Water is level. It
 * is named as water, or else no ground leads out from under it and it has a shore or fills a pool.
 */
public final class Waters {
    /** In metres, how far under the sheet ground still counts as its shore. */
    private static final double SHALLOW = 0.5;

    /** In metres, how far outside its rim the ground around a sheet is looked at, and the least space between such looks. */
    private static final double BESIDE = 0.25;

    private static final int RIM_SAMPLES = 800;
    private static final int SAMPLES_ACROSS = 40;

    /** Heights that round to the same multiple of this many metres are one water level. */
    private static final double SAME_LEVEL = 0.05;

    /** A blocked part, with its triangles as an object. */
    private record Sheet(Part part, LevelObject geometry) {
        boolean hints(Hint hint) {
            return hint.isIn(part.object().name()) || hint.isIn(part.material());
        }

        boolean isFlat() {
            return geometry.bounds().size().y()
                    <= SAME_LEVEL + 0.002 * geometry.bounds().planLength();
        }

        /** A water tower has the word too, but most of it is not level. */
        boolean isMostlyLevel() {
            return geometry.faces()
                            .mapToDouble(face -> Math.abs(face.normal().y()) > 0.9 ? face.area() : -face.area())
                            .sum()
                    > 0;
        }

        boolean isLiquidToLookAt() {
            return geometry.mesh().materialOf(0).opacity() == Material.Opacity.TRANSLUCENT && !hints(Hint.BARRIER);
        }
    }

    private Waters() {}

    public static Set<Part> among(List<LevelObject> objects, List<CostRule> costs) {
        if (costs.stream().noneMatch(rule -> rule.cost() == 0)
                && objects.stream().allMatch(object -> object.cost().isEmpty())) {
            return Set.of();
        }
        double bottom = objects.stream()
                .mapToDouble(object -> object.bounds().min().y())
                .min()
                .orElse(0);
        Set<Part> waters = new HashSet<>();
        Map<Long, List<Sheet>> unnamedByLevel = new HashMap<>();
        objects.stream()
                .filter(object -> object.bounds().max().y() > bottom)
                .flatMap(object -> obstaclesOf(object, costs))
                .filter(sheet -> !sheet.hints(Hint.COVER))
                .forEach(sheet -> {
                    if (sheet.hints(Hint.WATER) && sheet.isMostlyLevel() && !standsInTheOpen(sheet, objects)) {
                        waters.add(sheet.part);
                    } else if (sheet.isFlat()) {
                        long level = Math.round(sheet.geometry.bounds().centre().y() / SAME_LEVEL);
                        unnamedByLevel
                                .computeIfAbsent(level, unused -> new ArrayList<>())
                                .add(sheet);
                    }
                });
        unnamedByLevel.values().stream()
                .filter(body -> liesInABasin(body, objects))
                .forEach(body -> body.forEach(sheet -> waters.add(sheet.part)));
        return waters;
    }

    private static Stream<Sheet> obstaclesOf(LevelObject object, List<CostRule> costs) {
        return object.mesh().materialNames().stream()
                .distinct()
                .map(material -> new Part(object, material))
                .filter(part -> CostRule.costOf(part, costs) == 0)
                .flatMap(part -> object.onlyOf(part.material()).map(geometry -> new Sheet(part, geometry)).stream());
    }

    /** A pipe or a tank has an underside, and ground leads out from under much of its rim. */
    private static boolean standsInTheOpen(Sheet sheet, List<LevelObject> objects) {
        if (sheet.isFlat()
                || sheet.geometry.faces().noneMatch(face -> face.normal().y() < -0.9)) {
            return false;
        }
        List<Face> edges = sheet.geometry
                .faces()
                .filter(face -> face.normal().y() > 0.9)
                .flatMap(face ->
                        Stream.of(face, new Face(face.b(), face.c(), face.a()), new Face(face.c(), face.a(), face.b())))
                .toList();
        List<List<Soundings.Hit>> around = Soundings.at(besideFirstEdges(edges), objects).stream()
                .filter(line -> line.stream()
                        .noneMatch(hit -> hit.object().equals(sheet.part.object())
                                && hit.height() >= sheet.geometry.bounds().min().y()))
                .toList();
        double level = sheet.geometry.bounds().max().y();
        return 3 * around.stream().filter(line -> leadsOut(line, level)).count() > around.size();
    }

    private static boolean hasABank(List<Soundings.Hit> line, double level) {
        return line.stream().anyMatch(hit -> hit.height() > level - SHALLOW && hit.height() < level + 4 * SHALLOW);
    }

    private static boolean leadsOut(List<Soundings.Hit> line, double level) {
        return !hasABank(line, level)
                && !line.isEmpty()
                && line.get(line.size() - 1).height() < level;
    }

    private static boolean liesInABasin(List<Sheet> body, List<LevelObject> objects) {
        Bounds box = body.stream()
                .map(sheet -> sheet.geometry.bounds())
                .reduce(Bounds::union)
                .orElseThrow();
        double level = box.centre().y();
        List<Vec3> beside = besideRim(body);
        List<List<Soundings.Hit>> lines = Soundings.at(Lists.concat(beside, across(box)), objects);
        List<List<Soundings.Hit>> around = lines.subList(0, beside.size());
        if (around.stream().anyMatch(line -> leadsOut(line, level))) {
            return false;
        }
        long banks = around.stream().filter(line -> hasABank(line, level)).count();
        boolean fillsAPool = 2 * banks > beside.size() && body.stream().allMatch(Sheet::isLiquidToLookAt);
        return fillsAPool || lines.stream().anyMatch(line -> showsAShore(line, level));
    }

    /** A bed slopes up to the water or out of it, with nothing under it. Walls and stairs have level tops. */
    private static boolean showsAShore(List<Soundings.Hit> line, double level) {
        return line.stream().allMatch(hit -> hit.height() > level - SHALLOW)
                && line.stream()
                        .anyMatch(hit -> hit.height() < level + SHALLOW
                                && !hit.object().face(hit.triangle()).isLevel());
    }

    private static List<Vec3> besideRim(List<Sheet> body) {
        List<Face> atRim = new ArrayList<>();
        for (Sheet sheet : body) {
            Mesh mesh = sheet.geometry.mesh();
            MeshEdges edges = new MeshEdges(mesh);
            IntFunction<Vec3> corner = half -> sheet.geometry.transform().apply(mesh.position(edges.from(half)));
            for (int half = 0; half < 3 * mesh.triangleCount(); half++) {
                if (edges.next(half) == half && !edges.isDegenerate(half / 3)) {
                    int first = half - half % 3;
                    atRim.add(new Face(
                            corner.apply(half),
                            corner.apply(first + (half + 1) % 3),
                            corner.apply(first + (half + 2) % 3)));
                }
            }
        }
        return besideFirstEdges(atRim);
    }

    private static List<Vec3> besideFirstEdges(List<Face> atRim) {
        double length = atRim.stream()
                .mapToDouble(face -> face.a().planDistance(face.b()))
                .sum();
        double spacing = Math.max(BESIDE, length / RIM_SAMPLES);
        return atRim.stream().flatMap(face -> besideFirstEdge(face, spacing)).toList();
    }

    private static Stream<Vec3> besideFirstEdge(Face face, double spacing) {
        Vec3 edge = face.b().minus(face.a());
        Vec3 outwards = edge.cross(face.normal()).times(BESIDE / edge.length());
        int count = (int) Math.ceil(edge.length() / spacing);
        return IntStream.range(0, count)
                .mapToObj(i -> face.a().plus(edge.times((i + 0.5) / count)).plus(outwards));
    }

    private static List<Vec3> across(Bounds box) {
        return IntStream.range(0, SAMPLES_ACROSS * SAMPLES_ACROSS)
                .mapToObj(i -> box.min()
                        .plus(new Vec3(
                                box.size().x() * (i % SAMPLES_ACROSS + 0.5) / SAMPLES_ACROSS,
                                0,
                                box.size().z() * (Math.floorDiv(i, SAMPLES_ACROSS) + 0.5) / SAMPLES_ACROSS)))
                .toList();
    }
}
