package dev.gipp.document.file;

import dev.gipp.core.Bounds;
import dev.gipp.core.InputFiles;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.document.AgentProfile;
import dev.gipp.document.Backend;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.ExportTarget;
import dev.gipp.document.Markup;
import dev.gipp.document.MarkupKind;
import dev.gipp.document.Meshing;
import dev.gipp.document.NumberSetting;
import dev.gipp.document.ObjectOverride;
import dev.gipp.document.Profiles;
import dev.gipp.document.Project;
import dev.gipp.document.Scenario;
import dev.gipp.document.Solver;
import dev.gipp.document.Solving;
import dev.gipp.document.Stranded;
import dev.gipp.gint.classify.Area;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.classify.Rules;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.level.ImportOptions;
import dev.gipp.mesh.NavMesh;
import dev.gipp.navmap.travel.Tariff;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Slice;
import dev.gipp.route.HnaOptions;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Turns the JSON of a .gipp file into a project. A field that is left out has its default. */
final class ProjectReader {
    private final Path folder;

    /** Paths in the file are relative to this folder. */
    ProjectReader(Path folder) {
        this.folder = folder;
    }

    Project read(JsonField root) {
        requireKnownVersion(root);
        root.only(Stream.of(
                        Stream.of(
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
                                "areas",
                                "objects",
                                "stranded"),
                        Markup.ALL.stream().map(MarkupKind::key),
                        Stream.of("solver", "exports"))
                .flatMap(keys -> keys)
                .toArray(String[]::new));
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
        Project project = new Project(
                level,
                options,
                settings(root, usual.resolution()),
                profiles,
                Scenario.EMPTY,
                root.get("solver").as(ProjectReader::solving),
                root.get("exports").list(field -> export(field, profiles)));
        for (MarkupKind<?> kind : Markup.ALL) {
            project = MarkupJson.read(root, kind, project);
        }
        // A volume may be all that declares an area, so the names that profiles pay for are checked last.
        Rules rules = project.settings().rules();
        root.get("profiles")
                .list(entry -> entry.get("costs"))
                .forEach(costs -> costs.keys()
                        .forEach(name -> costs.get(name).as(cost -> {
                            rules.requireAreaOrMove(name);
                            return name;
                        })));
        return project;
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
        BakeSettings own = withNumbers(
                BakeSettings.DEFAULT.withRules(Rules.DEFAULT.withAgent(usual.agent())),
                field,
                List.of(NumberSetting.Section.AGENT, NumberSetting.Section.MOVES),
                "name",
                "speed",
                "costs");
        Tariff tariff = Tariff.USUAL;
        for (String name : field.get("costs").keys()) {
            Tariff before = tariff;
            tariff = field.get("costs").get(name).as(cost -> before.with(name, cost.number()));
        }
        return new AgentProfile(
                field.get("name").text(),
                own.rules().agent().withTariff(tariff),
                field.get("speed").number(usual.speed()));
    }

    private static BakeSettings settings(JsonField root, Resolution usual) {
        JsonField grid = root.get("grid").only("cell", "resolution", "bounds", "floors");
        Rules rules = Rules.DEFAULT
                .withFloors(grid.get("floors").choice(Rules.FloorMode.ALL))
                .withCosts(root.get("costs")
                        .list(field -> new CostRule(
                                new Glob(
                                        field.only("names", "cost").get("names").text()),
                                field.get("cost").number())));
        BakeSettings named = BakeSettings.DEFAULT
                .withResolution(resolution(grid, usual))
                .withRules(root.get("areas").as(field -> rules.withAreas(areas(field))))
                .withIgnored(root.get("ignore").list(field -> new Glob(field.text())))
                .withIncluded(root.get("include").list(field -> new Glob(field.text())))
                .withOverrides(root.get("objects").list(ProjectReader::override))
                .withStranded(Stranded.KEPT.droppingAll(
                        root.get("stranded").get("drop").flag(false)));
        requireAtMostOne(root.get("thresholds"), NumberSetting.SLOPE.key(), NumberSetting.MIN_NORMAL.key());
        BakeSettings limited = root.get("thresholds")
                .as(field -> withNumbers(named, field, List.of(NumberSetting.Section.THRESHOLDS)));
        BakeSettings whole = root.get("stranded")
                .as(field -> withNumbers(limited, field, List.of(NumberSetting.Section.STRANDED), "drop"));
        return grid.get("bounds")
                .or(
                        whole,
                        field -> whole.withBounds(Bounds.between(
                                field.only("min", "max").get("min").point(),
                                field.get("max").point())));
    }

    /** One that has no number gets the least that is free. */
    private static List<Area> areas(JsonField list) {
        Function<JsonField, Optional<Area>> asNumbered = entry -> entry.only("name", "number", "members")
                .get("number")
                .or(
                        Optional.empty(),
                        number -> Optional.of(new Area(entry.get("name").text(), number.wholeNumber(), List.of())));
        List<Area> taken = new ArrayList<>(
                list.list(asNumbered).stream().flatMap(Optional::stream).toList());
        return list.list(entry -> {
            Area area = asNumbered
                    .apply(entry)
                    .orElseGet(() -> Area.besides(taken, entry.get("name").text()));
            taken.add(area);
            return area.withMembers(entry.get("members").list(member -> new Glob(member.text())));
        });
    }

    private static Resolution resolution(JsonField grid, Resolution usual) {
        requireAtMostOne(grid, "cell", "resolution");
        Resolution tiles = grid.get("resolution").or(usual, field -> new Resolution.Tiles(field.wholeNumber()));
        return grid.get("cell").or(tiles, field -> new Resolution.Cell(field.number()));
    }

    /** Reads the settings of some sections from an object, which may hold the other keys too. */
    private static BakeSettings withNumbers(
            BakeSettings usual, JsonField owner, List<NumberSetting.Section> sections, String... otherKeys) {
        List<NumberSetting> numbers = sections.stream()
                .flatMap(section -> NumberSetting.in(section).stream())
                .toList();
        owner.only(Stream.concat(Stream.of(otherKeys), numbers.stream().map(NumberSetting::key))
                .toArray(String[]::new));
        BakeSettings settings = usual;
        for (NumberSetting number : numbers) {
            BakeSettings before = settings;
            settings = owner.get(number.key()).or(before, field -> number.set(before, field.number()));
        }
        return settings;
    }

    private static void requireAtMostOne(JsonField owner, String one, String other) {
        if (owner.get(one).isGiven() && owner.get(other).isGiven()) {
            throw owner.get(other).fault("This sets the same thing as " + one + ". Give only one of them.");
        }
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
