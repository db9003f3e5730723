package dev.gipp.editor.model;

import static java.util.Objects.requireNonNull;

import dev.gipp.document.MarkupKind;
import dev.gipp.document.Project;
import dev.gipp.editor.markup.AgentTool;
import dev.gipp.editor.markup.BoostTool;
import dev.gipp.editor.markup.ExitTool;
import dev.gipp.editor.markup.GoalTool;
import dev.gipp.editor.markup.HazardTool;
import dev.gipp.editor.markup.LinkOffTool;
import dev.gipp.editor.markup.LinkTool;
import dev.gipp.editor.markup.MarkupTool;
import dev.gipp.editor.markup.NoMovesTool;
import dev.gipp.editor.markup.ObstacleTool;
import dev.gipp.editor.markup.RuleTool;
import dev.gipp.editor.markup.SeedTool;
import dev.gipp.editor.markup.VolumeTool;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What can be selected, in the order of the Tools menu. All but a level's own objects are placed by the designer. */
public enum Kind {
    GOAL(new GoalTool()),
    EXIT(new ExitTool()),
    BOOST(new BoostTool()),
    AGENT(new AgentTool()),
    OBSTACLE(new ObstacleTool()),
    VOLUME(new VolumeTool()),
    LINK(new LinkTool()),
    AVOID(HazardTool.toAvoid()),
    FLEE(HazardTool.toFlee()),
    SEED(new SeedTool()),
    NO_MOVES(new NoMovesTool()),
    LINK_OFF(new LinkOffTool()),
    MUST_REACH(RuleTool.toReach()),
    MUST_NOT_REACH(RuleTool.toKeepFrom()),
    MUST_NOT_ENTER(RuleTool.toKeepOut()),
    MUST_RETURN(RuleTool.toReturn()),
    OBJECT(null);

    @SuppressWarnings("ImmutableEnumChecker") // A tool has no state.
    private final @Nullable MarkupTool<?> tool;

    Kind(@Nullable MarkupTool<?> tool) {
        this.tool = tool;
    }

    /** In the order in which they are drawn. */
    public static List<Kind> placed() {
        return Stream.of(values())
                .filter(kind -> kind != OBJECT)
                .sorted(Comparator.comparingInt(kind -> kind.tool().listing().layer()))
                .toList();
    }

    public String title() {
        return tool == null ? "Object" : tool.listing().noun();
    }

    public int countIn(Project project) {
        return markup().count(project);
    }

    /** The items of a kind that is placed. */
    public List<Item> itemsIn(Project project) {
        return IntStream.range(0, countIn(project))
                .mapToObj(index -> new Item(this, index))
                .toList();
    }

    public MarkupTool<?> tool() {
        return requireNonNull(tool, "Objects belong to the level");
    }

    MarkupKind<?> markup() {
        return tool().kind();
    }
}
