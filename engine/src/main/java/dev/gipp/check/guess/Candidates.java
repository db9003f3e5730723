package dev.gipp.check.guess;

import dev.gipp.core.Lists;
import dev.gipp.core.Text;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.advice.Problem;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.level.Face;
import dev.gipp.level.Hint;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Material;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The materials and the objects of a level that the designer has decided nothing about, each with its handle. */
final class Candidates {
    /**
     * Geometry that one pattern picks out.
     *
     * @param parts its triangles, as objects
     * @param names the names that may hint at what it is
     */
    record Candidate(String handle, boolean isMaterial, List<LevelObject> parts, List<String> names) {
        boolean hints(Hint hint) {
            return names.stream().anyMatch(hint::isIn);
        }

        Stream<Face> faces() {
            return parts.stream().flatMap(LevelObject::faces);
        }

        boolean isAll(Material.Opacity opacity) {
            return parts.stream()
                    .allMatch(part -> IntStream.range(0, part.mesh().triangleCount())
                            .allMatch(
                                    triangle -> part.mesh().materialOf(triangle).opacity() == opacity));
        }

        boolean has(LevelObject.Trait trait) {
            return parts.stream().anyMatch(part -> part.is(trait));
        }
    }

    private static final Pattern NUMBER = Pattern.compile("(?i)(?:[\\d ._-]|LOD)+$");

    private final List<LevelObject> baked;
    private final List<Candidate> materials = new ArrayList<>();
    private final List<Candidate> objects = new ArrayList<>();

    /** The source is the level as it was imported. */
    Candidates(Level source, Level level, BakeSettings settings) {
        baked = level.objects();
        List<Glob> decided = Stream.of(
                        settings.included().stream(),
                        settings.rules().costs().stream().map(CostRule::names),
                        settings.rules().areas().stream().flatMap(area -> area.members().stream()))
                .flatMap(globs -> globs)
                .toList();
        Predicate<String> isDecided = name -> decided.stream().anyMatch(glob -> glob.matches(name));
        // Leaving a collider out would only bring its mesh back, so it goes by that mesh's name.
        Map<String, String> owners = new HashMap<>();
        source.all()
                .forEach(mesh -> source.omissionOf(mesh)
                        .ifPresent(omission ->
                                omission.standIns().forEach(collider -> owners.put(collider.name(), mesh.name()))));
        Map<String, List<LevelObject>> byMaterial = new LinkedHashMap<>();
        Map<String, List<LevelObject>> byName = new LinkedHashMap<>();
        for (LevelObject object : baked) {
            if (object.cost().isEmpty() && !object.isNamed(isDecided)) {
                List<String> own =
                        object.mesh().materialNames().stream().distinct().toList();
                own.stream()
                        .filter(isDecided.negate().and(name -> !name.isEmpty()))
                        .forEach(material -> object.onlyOf(material)
                                .ifPresent(byMaterial.computeIfAbsent(material, unused -> new ArrayList<>())::add));
                if (own.stream().noneMatch(isDecided)) {
                    byName.computeIfAbsent(
                                    owners.getOrDefault(object.name(), object.name()), unused -> new ArrayList<>())
                            .add(object);
                }
            }
        }
        byMaterial.values().removeIf(List::isEmpty);
        byMaterial.forEach((name, parts) -> materials.add(new Candidate(name, true, parts, List.of(name))));
        byName.forEach((name, parts) -> objects.add(new Candidate(
                name,
                false,
                parts,
                Lists.plus(
                        parts.get(0).groups().stream()
                                .skip(Math.max(0, parts.get(0).groups().size() - 1))
                                .toList(),
                        name))));
    }

    List<Candidate> materials() {
        return materials;
    }

    List<Candidate> objects() {
        return objects;
    }

    /** A suspect for each material that passes a test, and one for the objects that pass it and have none of those. */
    List<Suspect> suspects(Problem.Kind kind, Predicate<Candidate> test) {
        List<Candidate> byMaterial = materials.stream().filter(test).toList();
        Set<String> taken = byMaterial.stream().map(Candidate::handle).collect(Collectors.toSet());
        List<Candidate> byName = objects.stream()
                .filter(object -> object.parts.stream()
                                .noneMatch(part ->
                                        part.mesh().materialNames().stream().anyMatch(taken::contains))
                        && test.test(object))
                .toList();
        return Stream.concat(
                        byMaterial.stream().map(material -> suspectOf(kind, List.of(material))),
                        byName.isEmpty() ? Stream.empty() : Stream.of(suspectOf(kind, byName)))
                .toList();
    }

    Suspect suspectOf(Problem.Kind kind, List<Candidate> candidates) {
        List<String> names =
                candidates.stream().map(Candidate::handle).distinct().toList();
        List<LevelObject> parts = candidates.stream()
                .flatMap(candidate -> candidate.parts.stream())
                .toList();
        boolean isMaterial = candidates.stream().allMatch(Candidate::isMaterial);
        return new Suspect(
                kind,
                isMaterial ? names.stream().map(Glob::new).toList() : patternsFor(names, Set.copyOf(parts)),
                (isMaterial ? "The material " : "") + Text.listed(names),
                parts);
    }

    /** Numbered objects get one pattern, such as Bush*, where that takes in nothing else. */
    private List<Glob> patternsFor(List<String> names, Set<LevelObject> meant) {
        Map<String, List<String>> byStem = names.stream()
                .collect(Collectors.groupingBy(
                        name -> NUMBER.matcher(name).replaceFirst(""), LinkedHashMap::new, Collectors.toList()));
        return byStem.entrySet().stream()
                .flatMap(stem -> {
                    Glob all = new Glob(stem.getKey() + "*");
                    boolean isExact = stem.getValue().size() > 1
                            && baked.stream().allMatch(object -> meant.contains(object) || !all.matchesAnyOf(object));
                    return isExact ? Stream.of(all) : stem.getValue().stream().map(Glob::new);
                })
                .toList();
    }
}
