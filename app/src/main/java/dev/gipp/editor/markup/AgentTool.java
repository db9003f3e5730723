package dev.gipp.editor.markup;

import dev.gipp.core.Vec3;
import dev.gipp.document.Markup;
import dev.gipp.document.Project;

/** Where an agent starts. */
public final class AgentTool extends MarkupTool<Vec3> {
    public AgentTool() {
        super(
                Markup.AGENTS,
                new Listing("Agent", "Agent", "A", "Click the ground to place an agent.", Group.AGENTS, 8));
    }

    @Override
    void draw(Sketch sketch, Vec3 item, int index, Project project) {
        sketch.agent(index, item);
    }
}
