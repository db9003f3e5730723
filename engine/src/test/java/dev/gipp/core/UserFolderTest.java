package dev.gipp.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserFolderTest {
    @ParameterizedTest
    @CsvSource({
        "Linux, home/.config, home/.local/state",
        "FreeBSD, home/.config, home/.local/state",
        "Windows 11, roaming, local",
        "Mac OS X, home/Library/Application Support, home/Library/Logs"
    })
    void settingsAndLogsAreInTheSystemsUsualPlaces(String name, String settings, String logs) {
        Map<String, String> environment =
                Map.of("HOME", "home", "APPDATA", "roaming", "LOCALAPPDATA", "local", "XDG_CONFIG_HOME", "");

        assertThat(UserFolder.SETTINGS.on(name, environment)).isEqualTo(Path.of(settings, "gipp-studio"));
        assertThat(UserFolder.LOGS.on(name, environment)).isEqualTo(Path.of(logs, "gipp-studio"));
    }
}
