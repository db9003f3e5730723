package dev.gipp.editor.markup;

import dev.gipp.core.Text;
import dev.gipp.document.Markup;
import dev.gipp.document.Project;
import dev.gipp.field.Start;

/** Where an agent starts. */
public final class AgentTool extends MarkupTool<Start> {
    public AgentTool() {
        super(
                Markup.AGENTS,
                new Listing("Agent", "Agent", "A", "Click the ground to place an agent.", Group.AGENTS, 8));
    }

    @Override
    void draw(Sketch sketch, Start item, int index, Project project) {
        sketch.agent(index, item.point());
    }

    @Override
    String noteOn(Start item) {
        return Text.printable(item.group());
    }
}
