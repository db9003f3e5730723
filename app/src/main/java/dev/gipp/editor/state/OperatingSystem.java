package dev.gipp.editor.state;

import java.util.List;
import javafx.scene.input.KeyCode;

/** All that the editor does differently on each system. A test can hand the editor any of them. */
public enum OperatingSystem {
    LINUX,
    WINDOWS,
    MAC;

    /** Any other Unix is treated as Linux. */
    public static OperatingSystem current() {
        String name = System.getProperty("os.name");
        if (name.startsWith("Windows")) {
            return WINDOWS;
        }
        return name.startsWith("Mac") ? MAC : LINUX;
    }

    /** The name of the key that is held for Save or Undo. */
    public String shortcutKey() {
        return this == MAC ? "Cmd" : "Ctrl";
    }

    public String altKey() {
        return this == MAC ? "Option" : "Alt";
    }

    /** The menu shows the first. The key that a Mac calls delete is the backspace, and its laptops have no other. */
    public List<KeyCode> deleteKeys() {
        return this == MAC ? List.of(KeyCode.BACK_SPACE, KeyCode.DELETE) : List.of(KeyCode.DELETE);
    }

    /** The file dialog's pattern for every file. In GTK, the Mac's would miss names with no extension. */
    public String allFilesPattern() {
        return this == LINUX ? "*" : "*.*";
    }

    /** Whether a window that a dialog blocks stops being maximised (JDK-8319089). */
    public boolean shrinksBlockedWindows() {
        return this == LINUX;
    }

    /** Whether the first window hears of a default size after it has asked for its own. */
    public boolean resizesNewWindows() {
        return this == LINUX;
    }

    /** Whether the system has a Quit of its own, which hears the shortcut as well as our menu does (JDK-8087863). */
    public boolean hasItsOwnQuit() {
        return this == MAC;
    }

    /** Whether a double-clicked file arrives as an event, rather than as an argument. */
    public boolean sendsFilesAsEvents() {
        return this == MAC;
    }
}
