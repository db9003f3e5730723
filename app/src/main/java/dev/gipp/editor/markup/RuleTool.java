package dev.gipp.editor.markup;

import dev.gipp.core.Bounds;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.document.MarkupKind;
import dev.gipp.document.Project;
import dev.gipp.document.RuleMarkup;
import dev.gipp.document.rule.Rule;
import java.util.List;

/** A rule that the level must keep: a dashed line from its start to what it is about. */
public final class RuleTool<T extends Rule> extends MarkupTool<T> {
    private final String badge;

    private RuleTool(MarkupKind<T> kind, String noun, String title, String badge, String hint) {
        super(kind, new Listing(noun, "Rule: " + title, "", hint, Group.RULES, 1));
        this.badge = badge;
    }

    public static RuleTool<Rule.Reach> toReach() {
        return new RuleTool<>(
                RuleMarkup.REACH,
                "Must reach",
                "Must Reach",
                "R",
                "Drag from a start to a place that must be reached from it. Then give the seconds.");
    }

    public static RuleTool<Rule.KeepFrom> toKeepFrom() {
        return new RuleTool<>(
                RuleMarkup.KEEP_FROM,
                "Must not reach",
                "Must Not Reach",
                "×",
                "Drag from a start to a place that must not be reached from it.");
    }

    public static RuleTool<Rule.KeepOut> toKeepOut() {
        return new RuleTool<>(
                RuleMarkup.KEEP_OUT,
                "Must not enter",
                "Must Not Enter",
                "×",
                "Drag out an area that is out of bounds. Then move the ring to where the player starts.");
    }

    public static RuleTool<Rule.Return> toReturn() {
        return new RuleTool<>(
                RuleMarkup.RETURN,
                "Must return",
                "Must Return",
                "B",
                "Click a start that agents must be able to get back to from anywhere.");
    }

    @Override
    String noteOn(T item) {
        return Text.printable(item.heading().name());
    }

    @Override
    void draw(Sketch sketch, T item, int index, Project project) {
        List<Vec3> points = kind().points().apply(item);
        Vec3 subject = points.get(points.size() - 1);
        if (item instanceof Rule.KeepOut keep) {
            subject = Bounds.around(keep.volume().outline()).centre();
            drawPrism(sketch, keep.volume(), badge, Sketch.Tint.MINT);
        }
        if (points.size() > 1) {
            sketch.dashed(List.of(item.from(), subject), Sketch.Tint.MINT);
            sketch.end(item.from(), Sketch.Tint.MINT, true);
        }
        sketch.badge(subject, badge, Sketch.Tint.MINT);
    }
}
