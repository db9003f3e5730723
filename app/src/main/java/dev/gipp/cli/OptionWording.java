package dev.gipp.cli;

import dev.gipp.core.Message;
import dev.gipp.core.Phrase;
import dev.gipp.core.Setting;
import dev.gipp.core.Text;
import dev.gipp.core.Wording;
import java.util.List;
import java.util.stream.Collectors;

/** Words the engine's messages for the command line, where a setting is an option. */
final class OptionWording implements Wording {
    private OptionWording() {}

    static String of(Message message) {
        return message.in(new OptionWording());
    }

    @Override
    public String name(Setting setting) {
        return "--" + Text.key(setting);
    }

    @Override
    public String aside(List<Setting> settings, String value) {
        String options = settings.stream().map(this::name).collect(Collectors.joining(", "));
        return " (" + options + (value.isEmpty() ? "" : " " + value) + ")";
    }

    @Override
    public String phrase(Phrase phrase, String value) {
        return switch (phrase) {
            case CELL_OF -> "--cell " + value;
            case THE_VIEW -> "--view " + value;
            case USE_LAZY -> "use --solver lazy";
            case LEAVE_IT_OUT -> "leave it out with --ignore";
            case LEAVE_OBJECTS_OUT -> "leave objects out with --ignore";
            case REPLACE_LEVEL -> "name it with --level FILE";
            case INCLUDE_SOME -> "Name those that you want baked with --include.";
            case LIST_NAMES -> "gipp info --list shows their names.";
            case MAKE_NAVMAP -> "Make one with gipp bake LEVEL --out FILE.navmap.";
            case ADD_GOAL -> "Add --goal x,y,z.";
            case RUN_CROWD -> "Use gipp simulate --out FILE.png.";
            case USE_CPU -> "Use --backend cpu.";
            case USE_FIELD_SOLVER -> "Use --solver halos or opm.";
            case USE_HALOS -> "Use --solver halos.";
            case USE_OPM -> "Add --solver opm.";
        };
    }
}
