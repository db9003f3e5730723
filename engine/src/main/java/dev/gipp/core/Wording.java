package dev.gipp.core;

import java.util.List;

/** How one front end words the typed parts of a {@link Message}. */
public interface Wording {
    /** The setting as a noun in the middle of a sentence. */
    String name(Setting setting);

    /** The words of a phrase. Its value is empty unless the phrase says that it has one. */
    String phrase(Phrase phrase, String value);

    /** What follows words that have described these settings already, with its leading space. */
    default String aside(List<Setting> settings, String value) {
        return "";
    }
}
