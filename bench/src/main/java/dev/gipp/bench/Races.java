package dev.gipp.bench;

import dev.gipp.core.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Our times and a peer's, for each subject and level. */
final class Races {
    private record Race(String level, double ours, double peer) {
        double ratio() {
            return peer / ours;
        }

        @Override
        public String toString() {
            return Numbers.fixed(ratio(), ratio() < 10 ? 1 : 0) + " (" + level + ")";
        }
    }

    private final Map<String, List<Race>> bySubject = new LinkedHashMap<>();

    /** In milliseconds. It prints the race too. */
    void add(String subject, String level, double ours, double peer) {
        bySubject.computeIfAbsent(subject, unused -> new ArrayList<>()).add(new Race(level, ours, peer));
        System.out.println(String.join(
                ", ", level, subject, Numbers.fixed(ours, 1), Numbers.fixed(peer, 1), Numbers.fixed(peer / ours, 2)));
    }

    void printSummary() {
        System.out.println("| Subject | Levels | Times as fast | Worst | The peer wins on |");
        bySubject.forEach((subject, races) -> System.out.println("| "
                + String.join(
                        " | ",
                        subject,
                        Integer.toString(races.size()),
                        Numbers.fixed(
                                Math.exp(races.stream()
                                        .collect(Collectors.averagingDouble(race -> Math.log(race.ratio())))),
                                1),
                        Collections.min(races, Comparator.comparingDouble(Race::ratio))
                                .toString(),
                        races.stream()
                                .filter(race -> race.ratio() < 1)
                                .map(Race::toString)
                                .collect(Collectors.joining(", ")))
                + " |"));
    }
}
