package dev.gipp.level.cleanup;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Bounds;
import dev.gipp.level.ConvexHull;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Material;
import dev.gipp.level.Mesh;
import dev.gipp.level.Scene;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives collision its true shape and place, and bakes it instead of the mesh that it belongs to. */
final class Colliders {
    /** Metres by which a collider may miss its mesh and still be on it. */
    private static final double SLACK = 0.05;

    /** What Assimp calls the material of a mesh that has none. */
    private static final Set<String> NO_MATERIAL = Set.of("", "DefaultMaterial");

    private final Draft draft;
    private final List<Integer> seated = new ArrayList<>();

    private Colliders(Draft draft) {
        this.draft = draft;
    }

    /** Collision has no back, so it becomes double-sided. A convex one also faces outwards, or it would not be solid. */
    static void shape(Draft draft) {
        Map<Mesh, Mesh> convex = new HashMap<>();
        Map<Mesh, Mesh> outwards = new HashMap<>();
        Map<Mesh, Mesh> doubleSided = new HashMap<>();
        List<Integer> turned = new ArrayList<>();
        for (int place : draft.kept()) {
            LevelObject object = draft.object(place);
            Mesh mesh = object.mesh();
            if (NameConventions.collidesAsItsConvexHull(object)) {
                mesh = convex.computeIfAbsent(mesh, ConvexHull::of);
            } else if (NameConventions.isUnrealHull(object)) {
                mesh = outwards.computeIfAbsent(mesh, Winding::outwards);
                if (!mesh.equals(object.mesh())) {
                    turned.add(place);
                }
            }
            if (object.is(LevelObject.Trait.COLLIDER)) {
                mesh = doubleSided.computeIfAbsent(mesh, Mesh::asDoubleSided);
            }
            if (!mesh.equals(object.mesh())) {
                draft.replace(place, object.withMesh(mesh));
            }
        }
        draft.mended("Turned", "collision hull", "right side out", turned);
    }

    static void standInForTheirMeshes(Draft draft) {
        Map<Boolean, List<Integer>> byKind = draft.kept().stream()
                .collect(Collectors.partitioningBy(place -> draft.object(place).is(LevelObject.Trait.COLLIDER)));
        List<Integer> colliders = requireNonNull(byKind.get(true));
        List<Integer> meshes = requireNonNull(byKind.get(false));
        if (!colliders.isEmpty()) {
            Colliders pairing = new Colliders(draft);
            pairing.pairByName(colliders, meshes);
            pairing.pairByBody(colliders, meshes);
            draft.mended("Put", "collision hull", "back in place", pairing.seated);
        }
    }

    private void pairByName(List<Integer> colliders, List<Integer> meshes) {
        Map<String, List<Integer>> byName = meshes.stream()
                .collect(Collectors.groupingBy(
                        place -> NameConventions.key(draft.object(place).name())));
        for (int hull : colliders) {
            if (NameConventions.isUnrealHull(draft.object(hull))) {
                NameConventions.ownersOf(draft.object(hull)).stream()
                        .flatMap(key -> Stream.ofNullable(byName.get(key)))
                        .findFirst()
                        .ifPresent(namesakes -> pair(hull, namesakes));
            }
        }
    }

    private void pair(int hull, List<Integer> namesakes) {
        namesakes.stream()
                .filter(mesh -> hasLostItsParent(hull, mesh))
                .findFirst()
                .ifPresent(mesh -> {
                    draft.replace(
                            hull,
                            draft.object(hull).withTransform(draft.object(mesh).transform()));
                    seated.add(hull);
                });
        Bounds box = boundsOf(hull);
        List<Integer> touched = namesakes.stream()
                .filter(mesh -> boundsOf(mesh).grown(SLACK).touches(box))
                .toList();
        standIn(
                hull,
                touched.isEmpty()
                        ? List.of(Collections.min(
                                namesakes, Comparator.comparingDouble(mesh -> misfit(box, boundsOf(mesh)))))
                        : touched);
    }

    /** Unreal writes the hull of a child mesh at the top of the hierarchy, with that mesh's local transform. */
    private boolean hasLostItsParent(int hull, int mesh) {
        LevelObject own = draft.object(hull);
        LevelObject owner = draft.object(mesh);
        return own.transform().isCloseTo(draft.node(mesh).unparented(), 1e-4)
                && misfit(own.withTransform(owner.transform()).bounds(), owner.bounds())
                        < misfit(own.bounds(), owner.bounds()) - 1e-3;
    }

    private static double misfit(Bounds one, Bounds other) {
        return one.min().minus(other.min()).length()
                + one.max().minus(other.max()).length();
    }

    private void pairByBody(List<Integer> colliders, List<Integer> meshes) {
        Map<Integer, List<Integer>> meshesByBody = byBody(meshes);
        byBody(colliders).forEach((body, own) -> {
            List<Integer> shown = new ArrayList<>(meshesByBody.getOrDefault(body, List.of()));
            List<Integer> shaped = new ArrayList<>();
            for (int collider : own) {
                // A collider that was made from a mesh adds nothing to it, and lacks its materials.
                shown.stream()
                        .filter(mesh -> isCopy(collider, mesh))
                        .findFirst()
                        .ifPresentOrElse(
                                mesh -> {
                                    shown.remove(mesh);
                                    draft.delete(collider);
                                },
                                () -> shaped.add(collider));
            }
            shown.removeIf(mesh -> !isCovered(boundsOf(mesh), shaped));
            shaped.forEach(collider -> standIn(
                    collider,
                    shown.stream()
                            .filter(mesh -> overlap(collider, boundsOf(mesh)).isPresent())
                            .toList()));
        });
    }

    private Map<Integer, List<Integer>> byBody(List<Integer> places) {
        return places.stream()
                .filter(place -> draft.node(place).body() != Scene.NO_BODY)
                .collect(Collectors.groupingBy(place -> draft.node(place).body()));
    }

    private boolean isCopy(int collider, int mesh) {
        return draft.object(collider).mesh().triangleCount()
                        == draft.object(mesh).mesh().triangleCount()
                && misfit(boundsOf(collider), boundsOf(mesh)) < 0.01;
    }

    private Optional<Bounds> overlap(int collider, Bounds mesh) {
        return Optional.of(boundsOf(collider).grown(SLACK))
                .filter(mesh::touches)
                .map(box -> box.within(mesh));
    }

    /** A trunk covers its tree, but an invisible wall does not cover the floor that it stands on. */
    private boolean isCovered(Bounds mesh, List<Integer> colliders) {
        List<Bounds> parts = colliders.stream()
                .flatMap(collider -> overlap(collider, mesh).stream())
                .toList();
        boolean upright = mesh.size().y() >= mesh.planLength() / 2;
        return parts.stream()
                        .reduce(Bounds::union)
                        .filter(all -> all.size().y() >= mesh.size().y() / 3)
                        .isPresent()
                && (upright || parts.stream().mapToDouble(Bounds::planArea).sum() >= mesh.planArea() / 2);
    }

    /** The collider of a single mesh also answers to that mesh's names and its main material, as designers expect. */
    private void standIn(int collider, List<Integer> meshes) {
        meshes.forEach(mesh -> draft.standIn(collider, mesh));
        if (meshes.size() == 1) {
            LevelObject own = draft.object(collider);
            LevelObject owner = draft.object(meshes.get(0));
            List<String> groups = Stream.of(own.groups(), owner.groups(), List.of(owner.name()))
                    .flatMap(List::stream)
                    .distinct()
                    .toList();
            Mesh mesh = NO_MATERIAL.containsAll(own.mesh().materialNames())
                    ? own.mesh()
                            .withMaterials(unused ->
                                    Material.named(mainMaterialOf(owner)).asDoubleSided())
                    : own.mesh();
            draft.replace(collider, own.withNames(own.name(), groups).withMesh(mesh));
        }
    }

    private static String mainMaterialOf(LevelObject object) {
        Mesh mesh = object.mesh();
        double[] areas = new double[mesh.materials().size()];
        for (int triangle = 0; triangle < mesh.triangleCount() && areas.length > 1; triangle++) {
            areas[mesh.materialIndex(triangle)] += object.face(triangle).area();
        }
        return mesh.materialNames()
                .get(IntStream.range(0, areas.length)
                        .boxed()
                        .max(Comparator.comparingDouble(index -> areas[index]))
                        .orElseThrow());
    }

    private Bounds boundsOf(int place) {
        return draft.object(place).bounds();
    }
}
