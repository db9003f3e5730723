package dev.gipp.document.advice;

import dev.gipp.core.Numbers;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.NumberSetting;
import dev.gipp.gint.classify.Rules;

/** One of the settings that a fix may ease, so that an agent gets further. */
public enum Limit {
    RADIUS("radius", " m"),
    STEP("step", " m"),
    SLOPE("slope", "°"),
    HEIGHT("height", " m"),
    MIN_HEIGHT("lowest height", " m"),
    MAX_HEIGHT("highest height", " m");

    private final String title;
    private final String unit;

    Limit(String title, String unit) {
        this.title = title;
        this.unit = unit;
    }

    public String title() {
        return title;
    }

    /** A value with its unit. */
    public String spelt(double value) {
        return Numbers.plain(value) + unit;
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
