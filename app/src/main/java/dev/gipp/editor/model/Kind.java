package dev.gipp.editor.model;

import dev.gipp.document.Project;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What can be selected. All but a level's own objects are placed by the designer. */
public enum Kind {
    VOLUME("Volume"),
    OBSTACLE("Obstacle"),
    AVOID("Place to avoid"),
    FLEE("Place to flee"),
    EXIT("Exit line"),
    LINK("Link"),
    SEED("Playable ground"),
    BOOST("Boost"),
    AGENT("Agent"),
    GOAL("Goal"),
    OBJECT("Object");

    private final String title;

    Kind(String title) {
        this.title = title;
    }

    /** In the order in which they are drawn. */
    public static List<Kind> placed() {
        return Stream.of(values()).filter(kind -> kind != OBJECT).toList();
    }

    public String title() {
        return title;
    }

    public int countIn(Project project) {
        return shelf().count(project);
    }

    /** The items of a kind that is placed. */
    public List<Item> itemsIn(Project project) {
        return IntStream.range(0, shelf().count(project))
                .mapToObj(index -> new Item(this, index))
                .toList();
    }

    Shelf<?> shelf() {
        return switch (this) {
            case GOAL -> Shelf.GOALS;
            case EXIT -> Shelf.EXITS;
            case BOOST -> Shelf.BOOSTS;
            case AVOID -> Shelf.AVOIDED;
            case FLEE -> Shelf.FLED;
            case AGENT -> Shelf.AGENTS;
            case OBSTACLE -> Shelf.OBSTACLES;
            case VOLUME -> Shelf.VOLUMES;
            case LINK -> Shelf.LINKS;
            case SEED -> Shelf.SEEDS;
            case OBJECT -> throw new IllegalStateException("Objects belong to the level");
        };
    }
}
