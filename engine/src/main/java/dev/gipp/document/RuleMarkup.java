package dev.gipp.document;

import dev.gipp.core.Lists;
import dev.gipp.document.rule.Rule;
import dev.gipp.gint.classify.Volume;
import java.util.List;
import java.util.function.BiFunction;

/** Each kind of {@link Rule}, as something that a designer places. */
public final class RuleMarkup {
    public static final MarkupKind<Rule.Reach> REACH = headed(
                    MarkupKind.of(
                            "mustReach",
                            MarkupList.ofRules(Rule.Reach.class),
                            MarkupKind.Shape.LINE,
                            ends -> new Rule.Reach(Rule.Heading.NONE, ends.get(0), ends.get(1), 0, 0),
                            rule -> List.of(rule.from(), rule.to()),
                            (old, ends) ->
                                    new Rule.Reach(old.heading(), ends.get(0), ends.get(1), old.least(), old.most())),
                    Rule.Reach::with)
            .withRare(new MarkupField.Quantity<>(
                    "least",
                    false,
                    "At least",
                    "s",
                    "The quickest way must take this long",
                    Rule.Reach::least,
                    (old, least) -> new Rule.Reach(old.heading(), old.from(), old.to(), least, old.most())))
            .withRare(new MarkupField.Quantity<>(
                    "most",
                    false,
                    "At most",
                    "s",
                    "The quickest way must take no longer; 0 for any time",
                    Rule.Reach::most,
                    (old, most) -> new Rule.Reach(old.heading(), old.from(), old.to(), old.least(), most)))
            .withOption(
                    "must-reach", "A rule: a way leads from the first point to the second, in least to most seconds.");

    public static final MarkupKind<Rule.KeepFrom> KEEP_FROM = headed(
                    MarkupKind.of(
                            "mustNotReach",
                            MarkupList.ofRules(Rule.KeepFrom.class),
                            MarkupKind.Shape.LINE,
                            ends -> new Rule.KeepFrom(Rule.Heading.NONE, ends.get(0), ends.get(1)),
                            rule -> List.of(rule.from(), rule.to()),
                            (old, ends) -> new Rule.KeepFrom(old.heading(), ends.get(0), ends.get(1))),
                    Rule.KeepFrom::with)
            .withOption("must-not-reach", "A rule: no way leads from the first point to the second.");

    public static final MarkupKind<Rule.KeepOut> KEEP_OUT = headed(
                    MarkupKind.of(
                            "mustNotEnter",
                            MarkupList.ofRules(Rule.KeepOut.class),
                            MarkupKind.Shape.START_AND_OUTLINE,
                            points -> new Rule.KeepOut(
                                    Rule.Heading.NONE,
                                    points.get(0),
                                    Volume.through("of the rule", points.subList(1, points.size()), 0)),
                            rule -> Lists.concat(
                                    List.of(rule.from()), rule.volume().outline()),
                            (old, points) -> new Rule.KeepOut(
                                    old.heading(),
                                    points.get(0),
                                    old.volume().withOutline(points.subList(1, points.size())))),
                    Rule.KeepOut::with)
            .with(MarkupField.rise(
                    rule -> rule.volume().rise(),
                    (old, rise) -> new Rule.KeepOut(
                            old.heading(), old.from(), old.volume().withRise(rise))))
            .withOption(
                    "must-not-enter",
                    "A rule: no way leads from the first point into the box or polygon of the others.");

    public static final MarkupKind<Rule.Return> RETURN = headed(
                    MarkupKind.of(
                            "mustReturn",
                            MarkupList.ofRules(Rule.Return.class),
                            MarkupKind.Shape.POINT,
                            at -> new Rule.Return(Rule.Heading.NONE, at.get(0)),
                            rule -> List.of(rule.from()),
                            (old, at) -> new Rule.Return(old.heading(), at.get(0))),
                    Rule.Return::with)
            .withOption("must-return", "A rule: a way leads back to P from wherever one can get to.");

    public static final List<MarkupKind<?>> ALL = List.of(REACH, KEEP_FROM, KEEP_OUT, RETURN);

    private RuleMarkup() {}

    private static <T extends Rule> MarkupKind<T> headed(MarkupKind<T> kind, BiFunction<T, Rule.Heading, T> with) {
        return kind.rarely()
                .withRare(new MarkupField.Words<>(
                        "name",
                        "Name",
                        rule -> rule.heading().name(),
                        (old, name) -> with.apply(
                                old, new Rule.Heading(name, old.heading().profile()))))
                .withRare(new MarkupField.Words<>(
                        "profile",
                        "Profile",
                        rule -> rule.heading().profile(),
                        (old, profile) ->
                                with.apply(old, new Rule.Heading(old.heading().name(), profile))));
    }
}
