package io.github.unhinge.ui.state;

import io.github.unhinge.export.animation.Animation;
import io.github.unhinge.render.scene.EyePath;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.view.flight.Flight;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The flight that the panes show in place of the recorded state, if any. It adds nothing to the history. */
public final class FlightPreview {
    private final LongSupplier clock;
    private final ChangeNotifier changes;

    private Animation.Kind kind = Animation.Kind.HISTORY;
    private @Nullable FlightRequest awaited;
    private @Nullable Flight flight;
    private @Nullable EyePath path;
    private double time;
    private boolean playing;
    private long lastTick;

    FlightPreview(LongSupplier clock, ChangeNotifier changes) {
        this.clock = clock;
        this.changes = changes;
    }

    /** The flight that has been asked for, and is still to be built. */
    public @Nullable FlightRequest awaited() {
        return awaited;
    }

    void await(FlightRequest request) {
        awaited = request;
        changes.changed();
    }

    /** Gives up the awaited flight. One that is showing stays. */
    public void stopWaiting() {
        awaited = null;
    }

    /** Plays a flight from its start. */
    public void open(Animation.Kind wanted, Flight built, EyePath trace) {
        flight = built;
        path = trace;
        kind = wanted;
        time = 0;
        setPlaying(true);
    }

    /** Returns to the recorded state, and tells whether a flight was showing or awaited. */
    public boolean close() {
        boolean wasOpen = isOpen() || awaited != null;
        awaited = null;
        if (wasOpen) {
            flight = null;
            path = null;
            setPlaying(false);
        }
        return wasOpen;
    }

    public boolean isOpen() {
        return flight != null;
    }

    /** The kind that is showing, or showed last. */
    public Animation.Kind kind() {
        return kind;
    }

    public Optional<Flight> flight() {
        return Optional.ofNullable(flight);
    }

    public @Nullable EyePath path() {
        return path;
    }

    public double time() {
        return time;
    }

    public boolean isPlaying() {
        return playing;
    }

    /** Playing from the end starts again. */
    public void setPlaying(boolean on) {
        playing = on && flight != null;
        if (on && flight != null && time >= flight.seconds()) {
            time = 0;
        }
        lastTick = clock.getAsLong();
        changes.changed();
    }

    /** Pauses at a time, or at the nearer end. */
    public void seek(double seconds) {
        time = flight == null ? 0 : Math.max(0, Math.min(flight.seconds(), seconds));
        setPlaying(false);
    }

    /** Gives a view another time, as {@link Flight#withTime} does, and pauses there. */
    void setTime(int view, double seconds) {
        if (flight != null) {
            flight = flight.withTime(view, seconds);
            seek(seconds);
        }
    }

    Optional<ViewState> state() {
        return flight().map(shown -> shown.at(time));
    }

    void tick() {
        if (playing && flight != null) {
            long now = clock.getAsLong();
            time = Math.min(flight.seconds(), time + (now - lastTick) / 1000.0);
            lastTick = now;
            playing = time < flight.seconds();
            changes.changed();
        }
    }
}
