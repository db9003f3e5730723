package dev.gipp.document;

import dev.gipp.core.InputException;
import dev.gipp.core.Setting;
import dev.gipp.crowd.AgentStart;
import dev.gipp.navmap.Agent;
import java.text.Normalizer;
import java.util.Locale;

/**
 * A kind of character, which gets a map of its own.
 *
 * @param speed metres a second, in a simulation
 */
public record AgentProfile(String name, Agent agent, double speed) {
    public static final AgentProfile DEFAULT = new AgentProfile("Default", Agent.DEFAULT, AgentStart.WALKING_SPEED);
    private static final int LONGEST_FILE_TAG = 40;

    public AgentProfile {
        if (name.isBlank()) {
            throw new InputException("An agent profile needs a name.");
        }
        InputException.requireRange("agents' speed", Setting.SPEED, speed, 0.01, 1000);
    }

    public AgentProfile withAgent(Agent other) {
        return new AgentProfile(name, other, speed);
    }

    /** The name as part of a file's: letters and digits only, so that it can never lead to another folder. */
    String fileTag() {
        String tag = Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        int[] kept = tag.codePoints().limit(LONGEST_FILE_TAG).toArray();
        return kept.length == 0 ? "profile" : new String(kept, 0, kept.length);
    }
}
