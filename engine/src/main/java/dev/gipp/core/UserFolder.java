package dev.gipp.core;

import java.nio.file.Path;

/** Where this system keeps a program's settings. */
public final class UserFolder {
    private UserFolder() {}

    public static Path usual() {
        String system = System.getProperty("os.name");
        Path home = Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")));
        String named = System.getenv(system.startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME");
        return (named != null && !named.isEmpty()
                        ? Path.of(named)
                        : home.resolve(system.startsWith("Mac") ? "Library/Application Support" : ".config"))
                .resolve("gipp-studio");
    }
}
