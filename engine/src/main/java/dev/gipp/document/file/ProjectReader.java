package dev.gipp.document.file;

import dev.gipp.core.Bounds;
import dev.gipp.core.InputFiles;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.Obstacle;
import dev.gipp.document.AgentProfile;
import dev.gipp.document.Backend;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.ExportTarget;
import dev.gipp.document.Meshing;
import dev.gipp.document.ObjectOverride;
import dev.gipp.document.Profiles;
import dev.gipp.document.Project;
import dev.gipp.document.Scenario;
import dev.gipp.document.Solver;
import dev.gipp.document.Solving;
import dev.gipp.document.Stranded;
import dev.gipp.field.Targets;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.classify.Rules;
import dev.gipp.gint.classify.Volume;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.level.ImportOptions;
import dev.gipp.mesh.NavMesh;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Thresholds;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Slice;
import dev.gipp.route.HnaOptions;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** Turns the JSON of a .gipp file into a project. A field that is left out has its default. */
final class ProjectReader {
    private final Path folder;

    /** Paths in the file are relative to this folder. */
    ProjectReader(Path folder) {
        this.folder = folder;
    }

    Project read(JsonField root) {
        requireKnownVersion(root);
        root.only(
                "format",
                "version",
                "level",
                "import",
                "grid",
                "thresholds",
                "profiles",
                "activeProfile",
                "ignore",
                "include",
                "costs",
                "objects",
                "volumes",
                "links",
                "keepReachable",
                "stranded",
                "goals",
                "exits",
                "boosts",
                "avoid",
                "flee",
                "agents",
                "obstacles",
                "solver",
                "exports");
        Path level = root.get("level").as(this::path);
        ImportOptions options = root.get("import").as(ProjectReader::importOptions);
        BakeSettings usual = InputFiles.extension(level).equals("map")
                ? root.get("import").as(unused -> BakeSettings.forGridMap(options.scale()))
                : BakeSettings.DEFAULT;
        AgentProfile usualProfile = AgentProfile.DEFAULT.withAgent(usual.rules().agent());
        Profiles listed = root.get("profiles")
                .or(
                        new Profiles(List.of(usualProfile), 0),
                        field -> new Profiles(field.list(entry -> profile(entry, usualProfile)), 0));
        Profiles profiles = root.get("activeProfile").or(listed, field -> listed.choosing(field.text()));
        return new Project(
                level,
                options,
                settings(root, usual.resolution()),
                profiles,
                scenario(root),
                root.get("solver").as(ProjectReader::solving),
                root.get("exports").list(field -> export(field, profiles)));
    }

    private static void requireKnownVersion(JsonField root) {
        if (!root.get("format").or(ProjectFile.FORMAT, JsonField::text).equals(ProjectFile.FORMAT)) {
            throw root.get("format").fault("This is no GIPP Studio project.");
        }
        int version = root.get("version").wholeNumber();
        if (version > ProjectFile.VERSION) {
            throw root.get("version")
                    .fault("The project has version " + version + ", and this program reads up to version "
                            + ProjectFile.VERSION + ". Open it with a newer GIPP Studio.");
        }
        if (version < 1) {
            throw root.get("version").fault("Versions start at 1.");
        }
    }

    private Path path(JsonField field) {
        try {
            if (field.text().isBlank()) {
                throw field.fault("This must name a file.");
            }
            if (!Text.printable(field.text()).equals(field.text())) {
                throw field.fault(
                        "JSON reads a backslash and a letter as a control character. In a path, write / instead.");
            }
            return folder.resolve(field.text().replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            throw field.fault(Text.quoted(field.text()) + " is no file name on this system.");
        }
    }

    private static ImportOptions importOptions(JsonField field) {
        field.only("scale", "up", "flip");
        return new ImportOptions(
                field.get("scale").number(1),
                field.get("up").choice(ImportOptions.UpAxis.Y),
                field.get("flip").flag(false));
    }

    private static AgentProfile profile(JsonField field, AgentProfile usual) {
        field.only("name", "radius", "height", "step", "speed");

        return new AgentProfile(
                field.get("name").text(),
                new Agent(
                        field.get("radius").number(usual.agent().radius()),
                        field.get("height").number(usual.agent().height()),
                        field.get("step").number(usual.agent().step())),
                field.get("speed").number(usual.speed()));
    }

    private static BakeSettings settings(JsonField root, Resolution usual) {
        JsonField grid = root.get("grid").only("cell", "resolution", "bounds", "floors");
        Rules rules = new Rules(
                Agent.DEFAULT,
                root.get("thresholds").as(ProjectReader::thresholds),
                grid.get("floors").choice(Rules.FloorMode.ALL),
                root.get("costs")
                        .list(field -> new CostRule(
                                new Glob(
                                        field.only("names", "cost").get("names").text()),
                                field.get("cost").number())),
                root.get("volumes").list(ProjectReader::volume));
        BakeSettings whole = new BakeSettings(
                resolution(grid, usual),
                null,
                root.get("ignore").list(field -> new Glob(field.text())),
                rules,
                root.get("links")
                        .list(field -> new OffMeshLink(
                                field.only("from", "to", "oneWay").get("from").point(),
                                field.get("to").point(),
                                field.get("oneWay").flag(false))),
                root.get("keepReachable").list(JsonField::point),
                root.get("objects").list(ProjectReader::override),
                root.get("include").list(field -> new Glob(field.text())),
                root.get("stranded")
                        .as(field -> new Stranded(
                                field.only("drop", "minIsland").get("drop").flag(false),
                                field.get("minIsland").number(0))));
        return grid.get("bounds")
                .or(
                        whole,
                        field -> whole.withBounds(Bounds.between(
                                field.only("min", "max").get("min").point(),
                                field.get("max").point())));
    }

    private static Resolution resolution(JsonField grid, Resolution usual) {
        requireAtMostOne(grid, "cell", "resolution");
        Resolution tiles = grid.get("resolution").or(usual, field -> new Resolution.Tiles(field.wholeNumber()));
        return grid.get("cell").or(tiles, field -> new Resolution.Cell(field.number()));
    }

    private static Thresholds thresholds(JsonField field) {
        requireAtMostOne(field.only("slope", "minNormal", "minHeight", "maxHeight"), "slope", "minNormal");
        Thresholds usual = Thresholds.DEFAULT;
        return new Thresholds(
                field.get("minHeight").number(usual.minHeight()),
                field.get("maxHeight").number(usual.maxHeight()),
                field.get("slope")
                        .or(
                                field.get("minNormal").number(usual.minNormal()),
                                slope -> Thresholds.normalOfSlope(slope.number())));
    }

    private static void requireAtMostOne(JsonField owner, String one, String other) {
        if (owner.get(one).isGiven() && owner.get(other).isGiven()) {
            throw owner.get(other).fault("This sets the same thing as " + one + ". Give only one of them.");
        }
    }

    private static Volume volume(JsonField field) {
        field.only("name", "cost", "rise", "outline");
        return new Volume(
                field.get("name").or("Volume", JsonField::text),
                field.get("outline").list(JsonField::point),
                field.get("rise").number(Volume.POLYGON_RISE),
                field.get("cost").number());
    }

    private static ObjectOverride override(JsonField field) {
        field.only("name", "copy", "role", "cost", "move");
        // A cost alone plainly means that the object is walked on at that cost.
        ObjectOverride.Role implied =
                field.get("cost").isGiven() ? ObjectOverride.Role.WALKABLE : ObjectOverride.Role.DEFAULT;
        return new ObjectOverride(
                field.get("name").text(),
                field.get("copy").or(ObjectOverride.EVERY_COPY, JsonField::wholeNumber),
                field.get("role").choice(implied),
                field.get("cost").number(1),
                field.get("move").or(Vec3.ZERO, JsonField::point));
    }

    private static Scenario scenario(JsonField root) {
        Function<JsonField, Targets.Hazard> hazard = field -> new Targets.Hazard(
                field.only("at", "radius").get("at").point(),
                field.get("radius").number());
        Targets targets = root.get("flee")
                .as(fled -> new Targets(
                        root.get("goals").list(JsonField::point),
                        root.get("exits")
                                .list(field -> new Targets.Segment(
                                        field.only("from", "to").get("from").point(),
                                        field.get("to").point())),
                        root.get("boosts")
                                .list(field -> new Targets.Boost(
                                        field.only("at", "factor").get("at").point(),
                                        field.get("factor").number())),
                        root.get("avoid").list(hazard),
                        fled.list(hazard)));
        return new Scenario(
                targets,
                root.get("agents").list(JsonField::point),
                root.get("obstacles")
                        .list(field -> new Obstacle(
                                field.only("radius", "speed", "path")
                                        .get("path")
                                        .list(JsonField::point),
                                field.get("radius").number(Obstacle.USUAL_RADIUS),
                                field.get("speed").number(Obstacle.USUAL_SPEED))));
    }

    private static Solving solving(JsonField field) {
        field.only("name", "backend", "maxVertices", "hnaLevels", "hnaMerge", "hnaSearch");
        HnaOptions usual = HnaOptions.DEFAULT;
        HnaOptions hierarchy = new HnaOptions(
                field.get("hnaLevels").or(usual.levels(), JsonField::wholeNumber),
                field.get("hnaMerge").or(usual.mergeFactor(), JsonField::wholeNumber),
                !field.get("hnaSearch").flag(false));
        int corners = field.get("maxVertices").or(Meshing.DEFAULT.maxCorners(), JsonField::wholeNumber);
        return new Solving(
                field.get("name").choice(Solver.HALOS),
                new Meshing(corners == 0 ? NavMesh.ANY_CORNERS : corners, hierarchy),
                field.get("backend").choice(Backend.AUTO));
    }

    private ExportTarget export(JsonField field, Profiles profiles) {
        field.only("file", "profile", "view", "floor", "legend", "godot");
        ExportTarget target = new ExportTarget(
                path(field.get("file")),
                null,
                new ExportTarget.Picture(
                        field.get("view").choice(MapView.WALKABLE),
                        field.get("floor").or(Slice.ALL_FLOORS, JsonField::wholeNumber),
                        field.get("legend").flag(true)),
                field.get("godot").or(ExportTarget.NEWEST_GODOT, JsonField::wholeNumber));
        return field.get("profile")
                .or(
                        target,
                        name -> target.withProfile(
                                profiles.choosing(name.text()).active().name()));
    }
}
