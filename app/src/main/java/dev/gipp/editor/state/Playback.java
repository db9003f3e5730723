package dev.gipp.editor.state;

import dev.gipp.crowd.AgentState;
import dev.gipp.document.Scenario;
import dev.gipp.paint.MapView;
import dev.gipp.pipeline.Crowds;
import java.util.Optional;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Plays, pauses, steps and resets the crowd. A slow machine plays it slower, and never falls behind. */
public final class Playback {
    private static final double LONGEST_TICK = 0.1;
    private static final double STEP_SECONDS = 0.1;
    private static final long TRAFFIC_NANOS = 500_000_000;

    private final Worker worker = Worker.single("crowd");
    private final Frames frames;
    private final Viewing viewing;
    private final EditorModel model;
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final ObjectProperty<Double> speed = new SimpleObjectProperty<>(1.0);
    private final ObjectProperty<Simulation.@Nullable Moment> moment = new SimpleObjectProperty<>();
    private @Nullable Simulation simulation;
    private long tickedAt;
    private long trafficAt;

    private record Tick(Simulation simulation, Simulation.Moment moment) {}

    private final AnimationTimer clock = new AnimationTimer() {
        @Override
        public void handle(long pulse) {
            double seconds = (System.nanoTime() - tickedAt) / 1e9;
            if (!worker.isBusy() && seconds >= Crowds.TIME_STEP) {
                tickedAt = System.nanoTime();
                advance(Math.min(seconds, LONGEST_TICK) * speed.get());
            }
        }
    };

    Playback(EditorModel model, Viewing viewing, Frames frames) {
        this.model = model;
        this.viewing = viewing;
        this.frames = frames;
        model.opened().addListener((unused, before, after) -> reset());
        playing.addListener((unused, before, on) -> {
            if (on) {
                clock.start();
            } else {
                clock.stop();
                refreshTraffic();
            }
        });
        viewing.view().addListener((unused, before, after) -> refreshTraffic());
        frames.frame().addListener((unused, before, frame) -> {
            if (simulation != null && frame != null && !simulation.hasTheAgentsOf(frame)) {
                rewind();
            }
        });
    }

    public ObservableValue<Boolean> playing() {
        return playing;
    }

    /** The factor on time. */
    public ObjectProperty<Double> speed() {
        return speed;
    }

    /** Null while the agents are at their starts. */
    public ObservableValue<Simulation.@Nullable Moment> moment() {
        return moment;
    }

    public void playOrPause() {
        Simulation.Moment now = moment.get();
        if (!playing.get() && now != null && hasEnded(now)) {
            rewind();
        }
        playing.set(!playing.get() && isReady());
    }

    public void step() {
        playing.set(false);
        if (isReady()) {
            advance(STEP_SECONDS);
        }
    }

    public void reset() {
        rewind();
        playing.set(false);
    }

    private boolean isReady() {
        Scenario scenario = model.project().scenario();
        boolean ready = !scenario.agents().isEmpty() && !scenario.targets().isEmpty();
        model.notice().set(ready ? "" : "There is nothing to play yet. Place a goal and some agents.");
        return ready;
    }

    private void rewind() {
        worker.cancelAll();
        simulation = null;
        moment.set(null);
        frames.traffic().set(null);
    }

    private static boolean hasEnded(Simulation.Moment now) {
        return now.agents().stream()
                .allMatch(agent ->
                        agent.status() == AgentState.Status.ARRIVED || agent.status() == AgentState.Status.OFF_MAP);
    }

    private void refreshTraffic() {
        if (simulation != null && viewing.view().get() == MapView.TRAFFIC) {
            trafficAt = System.nanoTime() - TRAFFIC_NANOS;
            advance(0);
        }
    }

    private void advance(double seconds) {
        Frame frame = frames.frame().getValue();
        if (frame == null) {
            return;
        }
        boolean withTraffic = viewing.view().get() == MapView.TRAFFIC
                && (!playing.get() || System.nanoTime() - trafficAt >= TRAFFIC_NANOS);
        trafficAt = withTraffic ? System.nanoTime() : trafficAt;
        Simulation known = simulation;
        worker.run(
                () -> {
                    Simulation running = known != null && (seconds == 0 || known.isFor(frame))
                            ? known
                            : new Simulation(frame, known == null ? null : known.moment(false));
                    running.advance(seconds);
                    return new Tick(running, running.moment(withTraffic));
                },
                this::show,
                message -> {
                    reset();
                    model.notice().set(message);
                });
    }

    private void show(Tick tick) {
        simulation = tick.simulation;
        moment.set(tick.moment);
        Optional.ofNullable(tick.moment.traffic()).ifPresent(frames.traffic()::set);
        if (hasEnded(tick.moment)) {
            playing.set(false);
        }
    }

    void close() {
        reset();
        worker.close(() -> {});
    }
}
