package dev.gipp.document.file;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.document.MarkupField;
import dev.gipp.document.MarkupKind;
import dev.gipp.document.Project;
import java.util.List;
import java.util.stream.IntStream;

/** Reads and writes the list of any kind of markup. */
final class MarkupJson {
    private MarkupJson() {}

    static <T> Project read(JsonField root, MarkupKind<T> kind, Project project) {
        return root.get(kind.key()).as(list -> kind.list().replaced(project, list.list(entry -> read(entry, kind))));
    }

    private static <T> T read(JsonField entry, MarkupKind<T> kind) {
        List<String> ends = keysOfPoints(kind.shape());
        List<String> fields = kind.fields().stream().map(MarkupField::key).toList();
        if (kind.shape() != MarkupKind.Shape.BARE_POINT) {
            entry.only((isList(kind.shape()) ? Lists.concat(fields, ends) : Lists.concat(ends, fields))
                    .toArray(String[]::new));
        }
        T item = kind.create()
                .apply(
                        switch (kind.shape()) {
                            case BARE_POINT -> List.of(entry.point());
                            case POINT, LINE ->
                                ends.stream().map(key -> entry.get(key).point()).toList();
                            case PATH, OUTLINE -> entry.get(ends.get(0)).list(JsonField::point);
                        });
        for (MarkupField<T> field : kind.fields()) {
            item = withField(item, field, entry.get(field.key()));
        }
        return item;
    }

    private static <T> T withField(T item, MarkupField<T> field, JsonField value) {
        if (field instanceof MarkupField.Quantity<T> quantity && (quantity.isRequired() || value.isGiven())) {
            return quantity.setter().apply(item, value.number());
        }
        if (field instanceof MarkupField.Flag<T> flag) {
            return flag.setter().apply(item, value.flag(flag.getter().test(item)));
        }
        return field instanceof MarkupField.Words<T> words && value.isGiven()
                ? words.setter().apply(item, value.text())
                : item;
    }

    static <T> void write(ObjectNode root, MarkupKind<T> kind, Project project) {
        ArrayNode list = root.putArray(kind.key());
        for (T item : kind.list().in(project)) {
            List<Vec3> points = kind.points().apply(item);
            if (kind.shape() == MarkupKind.Shape.BARE_POINT) {
                list.add(point(points.get(0)));
                continue;
            }
            ObjectNode entry = list.addObject();
            List<String> keys = keysOfPoints(kind.shape());
            // A long list of points reads best after the fields.
            if (isList(kind.shape())) {
                kind.fields().forEach(field -> put(entry, field, item));
                entry.putArray(keys.get(0))
                        .addAll(points.stream().map(MarkupJson::point).toList());
            } else {
                IntStream.range(0, keys.size()).forEach(i -> entry.set(keys.get(i), point(points.get(i))));
                kind.fields().forEach(field -> put(entry, field, item));
            }
        }
    }

    private static <T> void put(ObjectNode entry, MarkupField<T> field, T item) {
        if (field instanceof MarkupField.Quantity<T> quantity) {
            entry.put(field.key(), quantity.getter().applyAsDouble(item));
        } else if (field instanceof MarkupField.Flag<T> flag) {
            entry.put(field.key(), flag.getter().test(item));
        } else if (field instanceof MarkupField.Words<T> words) {
            entry.put(field.key(), words.getter().apply(item));
        }
    }

    static ArrayNode point(Vec3 point) {
        return JsonNodeFactory.instance
                .arrayNode()
                .add(point.x())
                .add(point.y())
                .add(point.z());
    }

    private static boolean isList(MarkupKind.Shape shape) {
        return shape == MarkupKind.Shape.PATH || shape == MarkupKind.Shape.OUTLINE;
    }

    private static List<String> keysOfPoints(MarkupKind.Shape shape) {
        return switch (shape) {
            case BARE_POINT -> List.of();
            case POINT -> List.of("at");
            case LINE -> List.of("from", "to");
            case PATH -> List.of("path");
            case OUTLINE -> List.of("outline");
        };
    }
}
