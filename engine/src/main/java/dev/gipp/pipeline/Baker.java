package dev.gipp.pipeline;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Bounds;
import dev.gipp.core.Lists;
import dev.gipp.core.Message;
import dev.gipp.core.Progress;
import dev.gipp.core.Vec3;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.Document;
import dev.gipp.document.ObjectOverride;
import dev.gipp.document.Places;
import dev.gipp.document.Source;
import dev.gipp.document.Stranded;
import dev.gipp.gint.classify.Classifier;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.classify.Rules;
import dev.gipp.gint.classify.Waters;
import dev.gipp.gint.raster.Columns;
import dev.gipp.gint.raster.Part;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.text.GridMapReader;
import dev.gipp.links.Ledges;
import dev.gipp.links.LinkFinder;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Playable;
import dev.gipp.navmap.Reachability;
import dev.gipp.navmap.travel.AreaCost;
import dev.gipp.navmap.travel.LinkKind;
import dev.gipp.navmap.travel.Tariff;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stages from a document to its map. Each remembers its last result, and reruns only if its own input has changed. */
final class Baker {
    private final Device device;
    private final Classifier classifier = new Classifier();
    private final LinkFinder linkFinder = new LinkFinder();
    private final Memo<Source, Selector> selector = new Memo<>();
    private final Memo<Choice, Selection> selection = new Memo<>();
    private final Memo<DoubtInput, ImportDoubts> doubts = new Memo<>();
    private final Memo<WaterInput, Set<Part>> waters = new Memo<>();
    private final Memo<MapInput, Baked> baked = new Memo<>();
    private final Memo<DropInput, NavMap> dropped = new Memo<>();
    private final Memo<Input, Bake> bake = new Memo<>();
    private @Nullable Columns columns;

    private record Input(
            Source source,
            BakeSettings settings,
            Places places,
            @Nullable Grid grid) {}

    /** All that decides which objects are baked, and where. */
    private record Choice(Source source, List<Glob> ignored, List<Glob> included, List<ObjectOverride> overrides) {}

    private record DoubtInput(Choice unmoved, @Nullable Bounds bounds) {}

    private record WaterInput(List<LevelObject> objects, List<CostRule> costs) {}

    private record MapInput(Source source, BakeSettings settings, Grid grid) {}

    private record Baked(NavMap map, @Nullable Ledges ledges, List<Message> warnings) {}

    private record DropInput(NavMap map, BitSet kept) {}

    Baker(Device device) {
        this.device = device;
    }

    /** On this grid, or else on the one that suits the level. */
    Bake bake(Document document, @Nullable Grid fixed) {
        Places places = document.allPlaces();
        return bake.get(
                new Input(document.source(), document.settings(), places, fixed), () -> bake(document, places, fixed));
    }

    Optional<Columns> columns() {
        return Optional.ofNullable(columns);
    }

    LevelSurvey survey(Document document, Source.Geometry source) {
        BakeSettings settings = document.settings();
        Selection chosen = selection.get(
                new Choice(source, settings.ignored(), settings.included(), settings.overrides()),
                () -> selectorOf(source).select(settings));
        // Dragging an object changes neither the level's units nor its facing.
        Choice unmoved = new Choice(
                source,
                settings.ignored(),
                settings.included(),
                settings.overrides().stream()
                        .map(override -> override.withMove(Vec3.ZERO))
                        .filter(override -> !override.changesNothing())
                        .toList());
        return new LevelSurvey(
                document,
                chosen,
                doubts.get(
                        new DoubtInput(unmoved, settings.bounds()),
                        () -> new ImportDoubts(
                                chosen.level(),
                                Objects.requireNonNullElse(
                                        settings.bounds(), chosen.extent().content()))));
    }

    private Selector selectorOf(Source.Geometry source) {
        return selector.get(source, () -> new Selector(source.level()));
    }

    private Bake bake(Document document, Places places, @Nullable Grid fixed) {
        BakeSettings settings = document.settings();
        LevelSurvey survey = document.source() instanceof Source.Geometry geometry ? survey(document, geometry) : null;
        Grid grid = survey == null
                ? ((Source.Baked) document.source()).map().grid()
                : Objects.requireNonNullElseGet(fixed, survey::grid);
        Baked whole = baked.get(
                new MapInput(document.source(), settings.withStranded(Stranded.KEPT), grid),
                () -> withLinks(document, survey, grid));
        Progress.begin("Finding the playable ground");
        Playable playable = Playable.of(
                whole.map,
                places.starts(),
                places.goals(),
                survey == null ? List.of() : survey.level().notes().starts(),
                survey == null ? grid.all() : survey.columnsWithoutBackdrop(grid));
        BitSet kept = playable.withStrandedFrom(settings.stranded().leastAreaKept());
        NavMap rest = dropped.get(new DropInput(whole.map, kept), () -> Reachability.keepOnly(whole.map, kept));
        return new Bake(document, playable.in(rest), survey, whole.ledges, whole.warnings);
    }

    private Baked withLinks(Document document, @Nullable LevelSurvey survey, Grid grid) {
        BakeSettings settings = document.settings();
        List<Message> warnings = new ArrayList<>();
        NavMap whole = document.source() instanceof Source.Geometry geometry
                ? classify(geometry, requireNonNull(survey).level(), settings, grid, warnings)
                : ((Source.Baked) document.source()).map();
        BakeWarnings.aboutEmptiness(whole).ifPresent(warnings::add);
        Agent agent = settings.rules().agent();
        List<OffMeshLink> links = new ArrayList<>(whole.offMeshLinks());
        settings.links()
                .forEach(link -> link.under(agent.tariff())
                        .flatMap(usable -> usable.snappedTo(whole, warnings::add))
                        .ifPresent(links::add));
        Ledges ledges = null;
        if (survey != null && agent.moves().makesLinks()) {
            Progress.begin("Finding jumps and drops");
            ledges = linkFinder.find(whole, requireNonNull(columns), settings.rules(), settings.forbidden());
            links.addAll(ledges.links());
        }
        NavMap linked = whole.withLinks(links).withAreas(areasOf(whole, settings.rules(), links));
        return new Baked(Reachability.keep(linked, settings.keepReachable()), ledges, List.copyOf(warnings));
    }

    /** By their numbers. A map that was read from a file brings its own. */
    private static List<AreaCost> areasOf(NavMap map, Rules rules, List<OffMeshLink> links) {
        Tariff tariff = rules.agent().tariff();
        Map<Integer, AreaCost> areas = new TreeMap<>();
        Stream.of(
                        map.areas().stream(),
                        rules.areas().stream()
                                .map(area -> new AreaCost(area.number(), area.name(), tariff.of(area.name()))),
                        Stream.of(new AreaCost(AreaCost.CROUCH, Tariff.CROUCH, tariff.ofCrouching()))
                                .filter(unused -> rules.agent().crouches()),
                        links.stream()
                                .map(OffMeshLink::kind)
                                .distinct()
                                .filter(kind -> kind != LinkKind.LINK)
                                .map(kind -> new AreaCost(kind.area(), kind.key(), tariff.of(kind))))
                .flatMap(some -> some)
                .forEach(area -> areas.putIfAbsent(area.number(), area));
        return List.copyOf(areas.values());
    }

    private NavMap classify(
            Source.Geometry source, Level level, BakeSettings settings, Grid grid, List<Message> warnings) {
        Rules rules =
                withImpliedCosts(level, settings.withAgent(Agent::withoutLinks).rules());
        Classifier.requireFit(grid, rules.agent());
        level.notes().warnings().forEach(warning -> warnings.add(Message.of(warning)));
        warnings.addAll(BakeWarnings.aboutPatterns(source.level(), settings));
        settings.overrides().stream()
                .filter(override ->
                        selectorOf(source).index().placesOf(override).isEmpty())
                .map(override -> Message.of(BakeWarnings.aboutStale(override)))
                .forEach(warnings::add);
        columns = device.rasterise(level.objects(), grid);
        return classifier.classify(
                columns,
                rules,
                waters.get(
                        new WaterInput(level.objects(), rules.allCosts()),
                        () -> Waters.among(level.objects(), rules.allCosts())));
    }

    /** A grid map's blocked cells are an obstacle, whatever patterns such as {@code *} say. */
    private static Rules withImpliedCosts(Level level, Rules rules) {
        return level.kind() == Level.Kind.MODEL
                ? rules
                : rules.withCosts(Lists.plus(rules.costs(), new CostRule(new Glob(GridMapReader.BLOCKED), 0)));
    }
}
