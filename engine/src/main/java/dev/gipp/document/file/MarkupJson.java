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
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads and writes the list of any kind of markup. */
final class MarkupJson {
    /** The keys of an item's single points, and that of the list which holds the rest of them, if it has one. */
    private record Keys(List<String> points, Optional<String> list) {
        static Keys of(MarkupKind.Shape shape) {
            return switch (shape) {
                case BARE_POINT, POINT -> new Keys(List.of("at"), Optional.empty());
                case LINE -> new Keys(List.of("from", "to"), Optional.empty());
                case PATH -> new Keys(List.of(), Optional.of("path"));
                case OUTLINE -> new Keys(List.of(), Optional.of("outline"));
                case START_AND_OUTLINE -> new Keys(List.of("from"), Optional.of("outline"));
            };
        }
    }

    private MarkupJson() {}

    static <T> Project read(JsonField root, MarkupKind<T> kind, Project project) {
        return root.get(kind.key()).as(list -> kind.list().replaced(project, list.list(entry -> read(entry, kind))));
    }

    private static <T> T read(JsonField entry, MarkupKind<T> kind) {
        if (kind.shape() == MarkupKind.Shape.BARE_POINT && (kind.fields().isEmpty() || !entry.isObject())) {
            return kind.create().apply(List.of(entry.point()));
        }
        Keys keys = Keys.of(kind.shape());
        entry.only(Stream.of(keys.points.stream(), kind.fields().stream().map(MarkupField::key), keys.list.stream())
                .flatMap(some -> some)
                .toArray(String[]::new));
        T item = kind.create()
                .apply(Lists.concat(
                        keys.points.stream().map(key -> entry.get(key).point()).toList(),
                        keys.list
                                .map(key -> entry.get(key).list(JsonField::point))
                                .orElse(List.of())));
        for (MarkupField<T> field : kind.fields()) {
            T before = item;
            boolean isRequired = field instanceof MarkupField.Quantity<T> quantity && quantity.isRequired();
            item = isRequired || entry.get(field.key()).isGiven()
                    ? withField(before, field, entry.get(field.key()))
                    : before;
        }
        return item;
    }

    private static <T> T withField(T item, MarkupField<T> field, JsonField value) {
        if (field instanceof MarkupField.Quantity<T> quantity) {
            return quantity.setter().apply(item, value.number());
        }
        if (field instanceof MarkupField.Flag<T> flag) {
            return flag.setter().apply(item, value.flag(false));
        }
        return field instanceof MarkupField.Choice<T> choice
                ? value.as(given -> choice.setter().apply(item, given.text()))
                : ((MarkupField.Words<T>) field).setter().apply(item, value.text());
    }

    static <T> void write(ObjectNode root, MarkupKind<T> kind, Project project) {
        if (kind.count(project) == 0 && kind.rare().contains(kind.key())) {
            return;
        }
        ArrayNode list = root.putArray(kind.key());
        Keys keys = Keys.of(kind.shape());
        for (T item : kind.list().in(project)) {
            List<Vec3> points = kind.points().apply(item);
            List<MarkupField<T>> fields = kind.fieldsUsedBy(item);
            if (kind.shape() == MarkupKind.Shape.BARE_POINT && fields.isEmpty()) {
                list.add(point(points.get(0)));
                continue;
            }
            ObjectNode entry = list.addObject();
            IntStream.range(0, keys.points.size()).forEach(i -> entry.set(keys.points.get(i), point(points.get(i))));
            fields.forEach(field -> put(entry, field, item));
            // A long list of points reads best after the fields.
            keys.list.ifPresent(key -> entry.putArray(key)
                    .addAll(points.stream()
                            .skip(keys.points.size())
                            .map(MarkupJson::point)
                            .toList()));
        }
    }

    private static <T> void put(ObjectNode entry, MarkupField<T> field, T item) {
        if (field instanceof MarkupField.Quantity<T> quantity) {
            entry.put(field.key(), quantity.getter().applyAsDouble(item));
        } else if (field instanceof MarkupField.Flag<T> flag) {
            entry.put(field.key(), flag.getter().test(item));
        } else {
            entry.put(field.key(), field.valueIn(item).toString());
        }
    }

    static ArrayNode point(Vec3 point) {
        return JsonNodeFactory.instance
                .arrayNode()
                .add(point.x())
                .add(point.y())
                .add(point.z());
    }
}
