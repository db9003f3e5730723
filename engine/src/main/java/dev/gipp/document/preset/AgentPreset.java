package dev.gipp.document.preset;

import dev.gipp.document.AgentProfile;
import dev.gipp.document.NumberSetting;
import dev.gipp.document.Project;

/** An engine's default character, in metres, degrees and metres a second. */
public enum AgentPreset {
    /** A CharacterBody3D with the default capsule and script. It has no step of its own, so that is NavigationMesh's. */
    GODOT("Godot", 0.5, 2, 0.25, 45, 5),
    /** The Humanoid agent type, and a NavMeshAgent's speed. */
    UNITY("Unity", 0.5, 2, 0.75, 45, 3.5),
    /** The Character class. */
    UNREAL("Unreal", 0.34, 1.76, 0.45, 44.77, 6);

    private final String title;
    private final double radius;
    private final double height;
    private final double step;
    private final double slope;
    private final double speed;

    AgentPreset(String title, double radius, double height, double step, double slope, double speed) {
        this.title = title;
        this.radius = radius;
        this.height = height;
        this.step = step;
        this.slope = slope;
        this.speed = speed;
    }

    public String title() {
        return title;
    }

    /** To the active profile, which keeps its name, moves and costs. The slope limit is that of all profiles. */
    public Project applyTo(Project project) {
        Project sloped = project.withSettings(NumberSetting.SLOPE.set(project.settings(), slope));
        AgentProfile active = sloped.profiles().active();
        return sloped.withProfiles(sloped.profiles()
                .replacing(new AgentProfile(
                        active.name(),
                        active.agent().withRadius(radius).withHeight(height).withStep(step),
                        speed)));
    }
}
