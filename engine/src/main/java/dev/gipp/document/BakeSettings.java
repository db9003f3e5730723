package dev.gipp.document;

import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Setting;
import dev.gipp.core.Vec3;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.classify.Rules;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.level.Level;
import dev.gipp.links.Forbidden;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a level becomes a map.
 *
 * @param bounds the region to bake, or null for the level's own
 * @param ignored the objects, groups and materials to leave out
 * @param links jumps, ladders and drops; their ends snap to the map
 * @param keepReachable if there are any, only ground that can be reached from one of these points stays walkable
 * @param overrides the roles and moves of single objects
 * @param included the objects to bake although they would be left out, such as a sky
 * @param forbidden where no links are generated
 */
public record BakeSettings(
        Resolution resolution,
        @Nullable Bounds bounds,
        List<Glob> ignored,
        Rules rules,
        List<OffMeshLink> links,
        List<Vec3> keepReachable,
        List<ObjectOverride> overrides,
        List<Glob> included,
        Stranded stranded,
        Forbidden forbidden) {
    public static final BakeSettings DEFAULT =
            new BakeSettings(new Resolution.Automatic(), null, List.of(), Rules.DEFAULT, List.of(), List.of());

    public BakeSettings(
            Resolution resolution,
            @Nullable Bounds bounds,
            List<Glob> ignored,
            Rules rules,
            List<OffMeshLink> links,
            List<Vec3> keepReachable) {
        this(
                resolution,
                bounds,
                ignored,
                rules,
                links,
                keepReachable,
                List.of(),
                List.of(),
                Stranded.KEPT,
                Forbidden.NOTHING);
    }

    public BakeSettings {
        overrides = List.copyOf(overrides);
        ignored = List.copyOf(ignored);
        included = List.copyOf(included);
        links = List.copyOf(links);
        keepReachable = List.copyOf(keepReachable);
        if (bounds != null && !(bounds.size().x() > 0 && bounds.size().z() > 0)) {
            throw new InputException(Message.of(
                    "The bounds",
                    Message.aside(Setting.BOUNDS, bounds.toString()),
                    " cover no ground. Give two corners that differ in X and in Z."));
        }
    }

    /** The settings to start from: on a grid map, one tile for each cell and an agent with no radius. */
    public static BakeSettings defaultsFor(Source source) {
        if (source instanceof Source.Baked baked) {
            NavMap map = baked.map();
            return DEFAULT.withResolution(new Resolution.Cell(map.grid().cell()))
                    .withRules(Rules.DEFAULT.withAgent(map.agent()).withThresholds(map.thresholds()));
        }
        Level level = ((Source.Geometry) source).level();
        if (level.kind() == Level.Kind.MODEL) {
            return DEFAULT;
        }
        // The transform holds nothing but the import's scale.
        return forGridMap(level.objects().get(0).transform().get(0, 0));
    }

    public static BakeSettings forGridMap(double cell) {
        return DEFAULT.withResolution(new Resolution.Cell(cell))
                .withRules(Rules.DEFAULT.withAgent(new Agent(0, Agent.DEFAULT.height(), Agent.DEFAULT.step())));
    }

    public BakeSettings withResolution(Resolution other) {
        return new BakeSettings(
                other, bounds, ignored, rules, links, keepReachable, overrides, included, stranded, forbidden);
    }

    public BakeSettings withBounds(@Nullable Bounds other) {
        return new BakeSettings(
                resolution, other, ignored, rules, links, keepReachable, overrides, included, stranded, forbidden);
    }

    public BakeSettings withIgnored(List<Glob> others) {
        return new BakeSettings(
                resolution, bounds, others, rules, links, keepReachable, overrides, included, stranded, forbidden);
    }

    public BakeSettings withRules(Rules other) {
        return new BakeSettings(
                resolution, bounds, ignored, other, links, keepReachable, overrides, included, stranded, forbidden);
    }

    public BakeSettings withLinks(List<OffMeshLink> others) {
        return new BakeSettings(
                resolution, bounds, ignored, rules, others, keepReachable, overrides, included, stranded, forbidden);
    }

    public BakeSettings withKeepReachable(List<Vec3> others) {
        return new BakeSettings(
                resolution, bounds, ignored, rules, links, others, overrides, included, stranded, forbidden);
    }

    public BakeSettings withOverrides(List<ObjectOverride> others) {
        return new BakeSettings(
                resolution, bounds, ignored, rules, links, keepReachable, others, included, stranded, forbidden);
    }

    public BakeSettings withIncluded(List<Glob> others) {
        return new BakeSettings(
                resolution, bounds, ignored, rules, links, keepReachable, overrides, others, stranded, forbidden);
    }

    public BakeSettings withStranded(Stranded other) {
        return new BakeSettings(
                resolution, bounds, ignored, rules, links, keepReachable, overrides, included, other, forbidden);
    }

    public BakeSettings withForbidden(Forbidden other) {
        return new BakeSettings(
                resolution, bounds, ignored, rules, links, keepReachable, overrides, included, stranded, other);
    }

    public BakeSettings withAgent(UnaryOperator<Agent> change) {
        return withRules(rules.withAgent(change.apply(rules.agent())));
    }
}
