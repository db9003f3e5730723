package dev.gipp.document.rule;

import dev.gipp.core.InputException;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.gint.classify.Volume;

/** Something that must hold for an agent who starts at a point. */
public sealed interface Rule {
    Heading heading();

    Vec3 from();

    Rule with(Heading other);

    /**
     * What a rule is called, and whom it is for. Either may be empty.
     *
     * @param profile the name of one agent profile; with none, the rule is for each
     */
    record Heading(String name, String profile) {
        public static final Heading NONE = new Heading("", "");

        public Heading {
            name = Text.trim(name);
            profile = Text.trim(profile);
        }

        public boolean isFor(String other) {
            return profile.isEmpty() || profile.equalsIgnoreCase(other);
        }
    }

    /** The quickest way to a place takes between these seconds. A most of 0 is no limit. */
    record Reach(Heading heading, Vec3 from, Vec3 to, double least, double most) implements Rule {
        public Reach {
            InputException.requireRange("rule's least seconds", least, 0, 1e7);
            InputException.requireRange(
                    "rule's most seconds, unless they are 0 for any,", most, most == 0 ? 0 : least, 1e7);
        }

        @Override
        public Reach with(Heading other) {
            return new Reach(other, from, to, least, most);
        }
    }

    /** No way leads to a place. */
    record KeepFrom(Heading heading, Vec3 from, Vec3 to) implements Rule {
        @Override
        public KeepFrom with(Heading other) {
            return new KeepFrom(other, from, to);
        }
    }

    /** No way leads to any ground in a volume. */
    record KeepOut(Heading heading, Vec3 from, Volume volume) implements Rule {
        @Override
        public KeepOut with(Heading other) {
            return new KeepOut(other, from, volume);
        }
    }

    /** From wherever the agent can get to, a way leads back. */
    record Return(Heading heading, Vec3 from) implements Rule {
        @Override
        public Return with(Heading other) {
            return new Return(other, from);
        }
    }
}
