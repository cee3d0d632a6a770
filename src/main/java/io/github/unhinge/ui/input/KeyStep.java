package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.move.Look;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveEye;
import io.github.unhinge.move.Turn;
import io.github.unhinge.ui.input.gesture.GestureStart;
import java.awt.event.KeyEvent;
import java.util.Optional;

/**
 * What a key that can be held does in one step. Keys of one kind that are held together add up to one move.
 *
 * @param direction right, up and forward
 */
record KeyStep(Kind kind, Vec3 direction) {
    private static final double DEGREES = 5;
    private static final double PIXELS = 25;

    enum Kind {
        TUMBLE,
        PAN,
        ZOOM,
        LOOK,
        WALK,
        ROLL;

        /** The move for a number of steps right, up and forward. Arrows act as a drag in their direction would. */
        Move move(GestureStart start, Vec3 steps) {
            return switch (this) {
                case TUMBLE -> start.tumble(DEGREES * steps.x(), -DEGREES * steps.y());
                case PAN ->
                    start.pan(start.view()
                            .camera()
                            .frame()
                            .toWorld(steps.times(-PIXELS * start.view().pixelLength())));
                case ZOOM -> start.zoom(Math.pow(GestureStart.NOTCH, steps.z()), null);
                case LOOK -> {
                    boolean upsideDown = start.state()
                            .camera()
                            .frame()
                            .isUpsideDown(start.state().up());
                    yield new Look(DEGREES * (upsideDown ? -steps.x() : steps.x()) + 0.0, DEGREES * steps.y());
                }
                case WALK -> {
                    Vec3 way = steps.times(start.stride());
                    yield new MoveEye(way.x(), way.y(), way.z());
                }
                case ROLL -> new Turn(Turn.Kind.ROLL, DEGREES * steps.negated().x());
            };
        }
    }

    static Optional<KeyStep> of(int keyCode, boolean shift) {
        Kind arrows = shift ? Kind.PAN : Kind.TUMBLE;
        return switch (keyCode) {
            case KeyEvent.VK_LEFT, KeyEvent.VK_KP_LEFT -> of(arrows, -1, 0, 0);
            case KeyEvent.VK_RIGHT, KeyEvent.VK_KP_RIGHT -> of(arrows, 1, 0, 0);
            case KeyEvent.VK_UP, KeyEvent.VK_KP_UP -> of(arrows, 0, 1, 0);
            case KeyEvent.VK_DOWN, KeyEvent.VK_KP_DOWN -> of(arrows, 0, -1, 0);
            case KeyEvent.VK_PLUS, KeyEvent.VK_EQUALS, KeyEvent.VK_ADD -> of(Kind.ZOOM, 0, 0, 1);
            case KeyEvent.VK_MINUS, KeyEvent.VK_SUBTRACT -> of(Kind.ZOOM, 0, 0, -1);
            case KeyEvent.VK_I -> of(Kind.LOOK, 0, 1, 0);
            case KeyEvent.VK_K -> of(Kind.LOOK, 0, -1, 0);
            case KeyEvent.VK_J -> of(Kind.LOOK, -1, 0, 0);
            case KeyEvent.VK_L -> of(Kind.LOOK, 1, 0, 0);
            case KeyEvent.VK_W -> of(Kind.WALK, 0, 0, 1);
            case KeyEvent.VK_S -> of(Kind.WALK, 0, 0, -1);
            case KeyEvent.VK_A -> of(Kind.WALK, -1, 0, 0);
            case KeyEvent.VK_D -> of(Kind.WALK, 1, 0, 0);
            case KeyEvent.VK_Q -> of(Kind.WALK, 0, -1, 0);
            case KeyEvent.VK_E -> of(Kind.WALK, 0, 1, 0);
            case KeyEvent.VK_U -> of(Kind.ROLL, -1, 0, 0);
            case KeyEvent.VK_O -> of(Kind.ROLL, 1, 0, 0);
            default -> Optional.empty();
        };
    }

    private static Optional<KeyStep> of(Kind kind, double right, double up, double forward) {
        return Optional.of(new KeyStep(kind, new Vec3(right, up, forward)));
    }
}
