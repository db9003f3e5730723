package dev.gipp.editor;

import java.util.List;
import java.util.Map;

/** The engine's messages name command-line options; in the window, they name its controls. */
final class Remedies {
    private static final List<Map.Entry<String, String>> CONTROLS = List.of(
            Map.entry(" \\(--[a-z-]+[^)]*\\)", ""),
            Map.entry("--bounds [-\\d.,]+:[-\\d.,]*\\d", "what is in view (Edit menu)"),
            Map.entry("--bounds", "bounds (Edit menu)"),
            Map.entry("--up z", "\"Z is up\" on"),
            Map.entry("--up y", "\"Z is up\" off"),
            Map.entry("--flip", "\"Flip faces\""),
            Map.entry("--ignore", "\"Leave out\""),
            Map.entry("--scale", "Scale"),
            Map.entry("--cell", "Cell size"),
            Map.entry("--radius", "Radius"));

    private Remedies() {}

    static String inEditorTerms(String message) {
        String text = message;
        for (Map.Entry<String, String> control : CONTROLS) {
            text = text.replaceAll(control.getKey(), control.getValue());
        }
        return text;
    }
}
