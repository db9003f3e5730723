package dev.gipp.editor.control;

import dev.gipp.core.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The engine's messages name command-line options; in the window, they name its controls. */
public final class Remedies {
    private static final Map<Pattern, String> CONTROLS = new LinkedHashMap<>();

    static {
        String[][] terms = {
            {" \\(--[a-z-]+[^)]*\\)", ""},
            {"--bounds [-\\d.,]+:[-\\d.,]*\\d", "what is in view (Edit menu)"},
            {"--bounds", "Bounds"},
            {"--link [-\\d.,]+:[-\\d.,]*\\d", "A link"},
            {"--include", "\"Include\""},
            {"--ignore", "\"Leave out\""},
            {"--cost", "\"Costs\""},
            {"--scale", "Scale"},
            {"--cell", "Cell size"},
            {"--(radius|step|height) ([\\d.]*\\d)", "A $1 of $2 m"},
            {"--slope ([\\d.]*\\d)", "A slope limit of $1°"},
            {"--min-height ([-\\d.]*\\d)", "Heights from $1 m"},
            {"--max-height ([-\\d.]*\\d)", "Heights up to $1 m"},
            {"--radius", "Radius"},
            {"--keep-reachable point", "Playable Ground marker"},
            {"--keep-reachable", "Tools > Playable Ground"},
            {"(Add|Use) --solver", "Choose the solver"},
            {"--boost", "boost"},
            {"--avoid", "a Place to Avoid"},
            {"gipp info --list shows", "The outliner shows"},
            {"name it with --level FILE", "use File > Replace Level"},
            {"Add --goal x,y,z", "Place one"},
            {"--view", "The view"}
        };
        Stream.of(terms).forEach(term -> CONTROLS.put(Pattern.compile(term[0]), term[1]));
    }

    private Remedies() {}

    public static String inEditorTerms(String message) {
        String text = message;
        for (Map.Entry<Pattern, String> control : CONTROLS.entrySet()) {
            text = text.contains("--") ? control.getKey().matcher(text).replaceAll(control.getValue()) : text;
        }
        return Text.printable(text);
    }
}
