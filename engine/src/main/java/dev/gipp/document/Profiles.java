package dev.gipp.document;

import dev.gipp.core.InputException;
import dev.gipp.core.Lists;
import dev.gipp.core.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A project's agent profiles.
 *
 * @param all at least one, each with a name of its own
 * @param activeIndex the one that is shown, and that commands use unless they are told another
 */
public record Profiles(List<AgentProfile> all, int activeIndex) {
    public Profiles {
        all = List.copyOf(all);
        if (all.isEmpty()) {
            throw new InputException("A project needs at least one agent profile.");
        }
        Objects.checkIndex(activeIndex, all.size());
        Set<String> names = new HashSet<>();
        for (AgentProfile profile : all) {
            if (!names.add(profile.name().toLowerCase(Locale.ROOT))) {
                throw new InputException(
                        "Two agent profiles are named " + Text.quoted(profile.name()) + ". Rename one.");
            }
        }
    }

    public AgentProfile active() {
        return all.get(activeIndex);
    }

    /** Makes the profile with this name, in any case, the active one. */
    public Profiles choosing(String name) {
        return new Profiles(all, indexOf(name));
    }

    int indexOf(String name) {
        return IntStream.range(0, all.size())
                .filter(i -> all.get(i).name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no agent profile " + Text.quoted(name)
                        + ". The project has "
                        + all.stream()
                                .map(profile -> Text.quoted(profile.name()))
                                .collect(Collectors.joining(", ")) + "."));
    }

    /** With a copy of the active profile under a free name, which becomes the active one. */
    public Profiles withCopyOfActive() {
        String name = IntStream.iterate(all.size() + 1, number -> number + 1)
                .mapToObj(number -> "Profile " + number)
                .filter(free -> all.stream().noneMatch(profile -> profile.name().equalsIgnoreCase(free)))
                .findFirst()
                .orElseThrow();
        return new Profiles(Lists.plus(all, new AgentProfile(name, active().agent(), active().speed())), all.size());
    }

    /** Replaces the active profile. */
    public Profiles replacing(AgentProfile profile) {
        return new Profiles(Lists.with(all, activeIndex, profile), activeIndex);
    }
}
