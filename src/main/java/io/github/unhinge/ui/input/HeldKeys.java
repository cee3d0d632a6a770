package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.ui.input.Workbench.Draft;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A tap of a key is one step. A key that is held runs on by the clock, not by the keyboard's jerky repeat, and is one
 * entry in the history.
 */
final class HeldKeys {
    private static final long TAP_MILLIS = 200;
    private static final double STEPS_PER_MILLI = 0.014;
    /** Steps are rounded to sixteenths, which keeps the text of a move short. */
    private static final double FINEST = 16;

    /** The keys of one kind that overlap in time. */
    private static final class Hold {
        final Nudge.Kind kind;
        final GestureStart aim;
        final Draft draft;
        /** The steps of the keys that have been let go. */
        Vec3 finished = Vec3.ZERO;

        Hold(Nudge.Kind kind, GestureStart aim, Draft draft) {
            this.kind = kind;
            this.aim = aim;
            this.draft = draft;
        }
    }

    private record Key(Hold hold, Vec3 direction, long pressed) {
        Vec3 stepsAt(long now) {
            double held = Math.max(0, now - pressed - TAP_MILLIS) * STEPS_PER_MILLI;
            return direction.times(1 + Math.rint(held * FINEST) / FINEST);
        }
    }

    private final Workbench workbench;
    private final Map<Integer, Key> down = new HashMap<>();
    private @Nullable Hold hold;

    HeldKeys(Workbench workbench) {
        this.workbench = workbench;
    }

    void press(int keyCode, Nudge nudge, GestureStart aim) {
        if (down.containsKey(keyCode)) {
            return;
        }
        if (hold == null || !hold.draft.isOpen() || hold.kind != nudge.kind()) {
            hold = new Hold(nudge.kind(), aim, workbench.begin());
        }
        down.put(keyCode, new Key(hold, nudge.direction(), workbench.now()));
        tick();
    }

    void release(int keyCode) {
        tick();
        Key key = down.remove(keyCode);
        if (key == null) {
            return;
        }
        Hold its = key.hold();
        its.finished = its.finished.plus(key.stepsAt(workbench.now()));
        if (down.values().stream().noneMatch(other -> other.hold().equals(its))) {
            its.draft.commit();
        }
    }

    /** For when the window loses the keyboard, and so will not hear of the releases. */
    void releaseAll() {
        down.keySet().stream().toList().forEach(this::release);
    }

    void tick() {
        Hold current = hold;
        if (current == null || !current.draft.isOpen()) {
            return;
        }
        Vec3 steps = down.values().stream()
                .filter(key -> key.hold().equals(current))
                .map(key -> key.stepsAt(workbench.now()))
                .reduce(current.finished, Vec3::plus);
        current.draft.preview(current.kind.move(current.aim, steps));
    }
}
