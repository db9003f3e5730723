package dev.gipp.editor.view;

import dev.gipp.core.Vec3;
import dev.gipp.crowd.AgentState;
import dev.gipp.document.ObjectIndex;
import dev.gipp.editor.state.Depiction;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.Imported;
import dev.gipp.editor.state.Simulation;
import dev.gipp.editor.state.Worker;
import dev.gipp.graph.PathResult;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.Agent;
import dev.gipp.render.Body;
import dev.gipp.render.Lens;
import dev.gipp.render.Shot;
import dev.gipp.render.Textures;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** What the 3D view draws besides the map: the objects that are not hidden, their textures, and the agents. */
final class Scenery {
    private final Editor editor;
    private final Worker loader = Worker.single("textures");
    private final ObjectProperty<Textures> textures = new SimpleObjectProperty<>(Textures.NONE);
    private @Nullable Imported loadedFor;

    Scenery(Editor editor) {
        this.editor = editor;
    }

    void onChange(Runnable action) {
        Editor.on(
                action,
                textures,
                editor.viewing().ownColours(),
                editor.viewing().hidden(),
                editor.playback().moment(),
                editor.model().board());
    }

    boolean isLoading() {
        return loader.isBusy();
    }

    Shot shot(Depiction depiction, Lens lens, double section) {
        Set<String> hidden = editor.viewing().hidden().get();
        return new Shot(
                asPlayersSeeThem(depiction.objects())
                        .filter(object -> !hidden.contains(object.name()))
                        .toList(),
                depiction.picture(),
                lens,
                section,
                editor.viewing().ownColours().get() ? loadedTextures() : null,
                // A walker may stand inside an agent.
                bodies(depiction).stream()
                        .filter(body -> body.feet().planDistance(lens.eye()) > 2 * body.radius()
                                || Math.abs(lens.eye().y() - body.feet().y()) > 2 * body.height())
                        .toList());
    }

    /** With textures, a mesh is drawn in place of the colliders that are baked for it, unless they were edited. */
    private Stream<LevelObject> asPlayersSeeThem(List<LevelObject> baked) {
        ObjectIndex index = editor.board().objects();
        if (index == null || !editor.viewing().ownColours().get()) {
            return baked.stream();
        }
        Level level = index.level();
        Map<LevelObject, LevelObject> meshes = new HashMap<>();
        level.all()
                .forEach(mesh -> level.omissionOf(mesh)
                        .ifPresent(omission -> omission.standIns().forEach(collider -> meshes.put(collider, mesh))));
        return baked.stream().map(object -> meshes.getOrDefault(object, object)).distinct();
    }

    /** None until they have been read, which starts when the view first needs them. */
    private Textures loadedTextures() {
        Imported level = editor.model().imported().getValue();
        if (level != null && !level.equals(loadedFor)) {
            loadedFor = level;
            List<LevelObject> objects = editor.board().levelObjects();
            loader.cancelAll();
            loader.run(() -> Textures.of(level.file(), objects), textures::set, unused -> {});
            textures.set(Textures.NONE);
        }
        return textures.get();
    }

    private List<Body> bodies(Depiction depiction) {
        Agent agent = editor.model().project().profiles().active().agent();
        Simulation.Moment moment = editor.playback().moment().getValue();
        if (moment != null) {
            return moment.agents().stream()
                    .filter(now -> now.status() != AgentState.Status.ARRIVED)
                    .map(now -> new Body(
                            now.position(), agent.radius(), agent.height(), now.status() != AgentState.Status.WALKING))
                    .toList();
        }
        List<Vec3> starts = editor.model().project().scenario().agents();
        List<PathResult> paths = depiction.paths();
        return IntStream.range(0, starts.size())
                .mapToObj(i -> new Body(
                        starts.get(i),
                        agent.radius(),
                        agent.height(),
                        i < paths.size() && paths.get(i) instanceof PathResult.Missing))
                .toList();
    }

    void close() {
        loader.cancelAll();
        loader.close(() -> {});
    }
}
