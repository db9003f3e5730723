package dev.gipp.core;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Where each system keeps a program's own files. */
@SuppressWarnings("ImmutableEnumChecker") // A place holds strings only.
public enum UserFolder {
    SETTINGS(
            new Place("XDG_CONFIG_HOME", ".config"),
            new Place("APPDATA", ".config"),
            new Place("XDG_CONFIG_HOME", "Library/Application Support")),
    LOGS(
            new Place("XDG_STATE_HOME", ".local/state"),
            new Place("LOCALAPPDATA", "AppData/Local"),
            new Place("XDG_STATE_HOME", "Library/Logs"));

    /** The folder that a variable names, or else one under the user's home. */
    private record Place(String variable, String underHome) {}

    private final Place unix;
    private final Place windows;
    private final Place mac;

    UserFolder(Place unix, Place windows, Place mac) {
        this.unix = unix;
        this.windows = windows;
        this.mac = mac;
    }

    public Path path() {
        return on(System.getProperty("os.name"), System.getenv());
    }

    Path on(String system, Map<String, String> environment) {
        Place place = system.startsWith("Windows") ? windows : system.startsWith("Mac") ? mac : unix;
        Path home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
        return Optional.ofNullable(environment.get(place.variable))
                .filter(named -> !named.isEmpty())
                .map(Path::of)
                .orElse(home.resolve(place.underHome))
                .resolve("gipp-studio");
    }
}
