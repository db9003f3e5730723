package dev.gipp.cli;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Numbers;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.NumberSetting;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** An option for each {@link NumberSetting}. */
final class SettingOptions {
    private final Map<NumberSetting, OptionSpec> options = new LinkedHashMap<>();

    @Spec
    void addTo(CommandSpec command) {
        for (NumberSetting setting : NumberSetting.ALL) {
            double usual = setting.byDefault();
            OptionSpec option = OptionSpec.builder(nameOf(setting))
                    .type(Double.class)
                    .paramLabel(setting.unit().placeholder())
                    .description(setting.help() + "."
                            + (Double.isFinite(usual)
                                    ? " Default: "
                                            + Numbers.plain(
                                                    Numbers.rounded(usual, 4).doubleValue()) + "."
                                    : ""))
                    .build();
            options.put(setting, option);
            command.addOption(option);
        }
    }

    static String nameOf(NumberSetting setting) {
        return "--" + setting.key().replaceAll("(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }

    /** The options that a map which is baked already can follow. */
    static Stream<String> afterBaking() {
        return NumberSetting.ALL.stream()
                .filter(setting -> !setting.section().outdatesTheBake())
                .map(SettingOptions::nameOf);
    }

    /** Null if the option was not given. */
    @Nullable
    Double given(NumberSetting setting) {
        return requireNonNull(options.get(setting)).getValue();
    }

    BakeSettings applyTo(BakeSettings settings) {
        Map<NumberSetting, Double> values = new LinkedHashMap<>();
        options.keySet()
                .forEach(setting -> Optional.ofNullable(given(setting)).ifPresent(value -> values.put(setting, value)));
        return NumberSetting.setAll(settings, values);
    }
}
