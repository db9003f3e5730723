package dev.gipp.document.advice;

import dev.gipp.core.Numbers;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.NumberSetting;
import dev.gipp.gint.classify.Rules;
import java.util.Locale;

/** One of the settings that a fix may ease, so that an agent gets further. */
public enum Limit {
    RADIUS,
    STEP,
    SLOPE,
    HEIGHT,
    MIN_HEIGHT,
    MAX_HEIGHT;

    public String title() {
        return setting().label().toLowerCase(Locale.ROOT);
    }

    /** A value with its unit. */
    public String spelt(double value) {
        NumberSetting.Unit unit = setting().unit();
        return Numbers.plain(value) + (unit == NumberSetting.Unit.DEGREES ? "" : " ") + unit.symbol();
    }

    public NumberSetting setting() {
        return switch (this) {
            case RADIUS -> NumberSetting.RADIUS;
            case STEP -> NumberSetting.STEP;
            case SLOPE -> NumberSetting.SLOPE;
            case HEIGHT -> NumberSetting.HEIGHT;
            case MIN_HEIGHT -> NumberSetting.MIN_HEIGHT;
            case MAX_HEIGHT -> NumberSetting.MAX_HEIGHT;
        };
    }

    public double in(Rules rules) {
        return setting().get(BakeSettings.DEFAULT.withRules(rules));
    }

    public Rules set(Rules rules, double value) {
        return setting().set(BakeSettings.DEFAULT.withRules(rules), value).rules();
    }
}
