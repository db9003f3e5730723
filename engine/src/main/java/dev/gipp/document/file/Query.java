package dev.gipp.document.file;

import dev.gipp.core.Vec3;
import java.util.List;
import java.util.stream.Stream;

/** A start and a goal of its own. */
public record Query(Vec3 start, Vec3 goal) {
    public static List<Vec3> endsOf(List<Query> queries) {
        return queries.stream()
                .flatMap(query -> Stream.of(query.start, query.goal))
                .toList();
    }
}
