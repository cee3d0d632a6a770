package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Model;
import io.github.unhinge.history.History;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.Syntax;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.workspace.Workspace;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.List;

/** Works a navigator as a user would, on a clock that only moves when told. Places are pixels within a pane. */
final class Hand {
    static final PaneLayout LAYOUT = PaneLayout.even(new Viewport(1600, 1200), null);
    static final Pixel MIDDLE = new Pixel(400, 300);

    final Workbench workbench;
    final Navigator navigator;
    private long now;

    Hand(Model model) {
        workbench = new Workbench(new Workspace(model, UpAxis.Y, LAYOUT.framingSize()), () -> now);
        navigator = new Navigator(workbench, LAYOUT);
    }

    void run(String moves) {
        Syntax.parse(moves, LAYOUT.framingSize()).forEach(move -> workbench.perform((Move) move));
        pause(1000);
    }

    /** Time passes, with the ticks that the window would give. */
    void pause(long millis) {
        for (long left = millis; left > 0; left -= 10) {
            now += Math.min(10, left);
            if (navigator.needsTicks()) {
                navigator.tick();
            }
        }
    }

    void press(Pane pane, Pixel at, int button, int modifiers) {
        navigator.press(place(pane, at), button, modifiers);
    }

    void dragTo(Pane pane, Pixel at) {
        navigator.drag(place(pane, at));
    }

    void drag(Pane pane, Pixel from, double dx, double dy, int button, int modifiers) {
        press(pane, from, button, modifiers);
        dragTo(pane, new Pixel(from.x() + dx, from.y() + dy));
        navigator.release(button);
    }

    void drag(Pane pane, Pixel from, double dx, double dy) {
        drag(pane, from, dx, dy, MouseEvent.BUTTON1, 0);
    }

    void scroll(Pane pane, Pixel at, double rotation) {
        navigator.wheel(place(pane, at), rotation, 0);
    }

    void doubleClick(Pane pane, Pixel at) {
        drag(pane, at, 0, 0);
        drag(pane, at, 0, 0);
        navigator.pivotAtPointer();
    }

    void tap(int key, boolean shift) {
        navigator.keyPressed(key, shift);
        navigator.keyReleased(key);
    }

    Camera camera() {
        return workbench.state().camera();
    }

    Pixel pixelOf(Pane pane, Vec3 point) {
        return navigator.view(pane).camtrans().toPixel(point);
    }

    History history() {
        return workbench.workspace().history();
    }

    List<String> moves() {
        return history().entries().stream()
                .skip(1)
                .map(entry -> entry.move().name())
                .toList();
    }

    /** One gesture of any kind, in any pane. */
    void fidget(Randoms random) {
        Pane pane = random.oneOf(Pane.values());
        Pixel at = random.pixel(LAYOUT.size(pane));
        navigator.toolbox().setTool(random.oneOf(Tool.values()));
        switch (random.below(8)) {
            case 0, 1 -> scroll(pane, at, random.between(-9, 9));
            case 2 -> doubleClick(pane, at);
            case 3 -> navigator.frame(random.coin());
            case 4 -> tap("WASDQEIJKLUO%&'(=-".charAt(random.below(18)), random.coin());
            default ->
                drag(
                        pane,
                        at,
                        random.between(-300, 300),
                        random.between(-300, 300),
                        1 + random.below(3),
                        random.oneOf(new Integer[] {
                            0, InputEvent.SHIFT_DOWN_MASK, InputEvent.CTRL_DOWN_MASK, InputEvent.ALT_DOWN_MASK
                        }));
        }
    }

    private static Pixel place(Pane pane, Pixel within) {
        return new Pixel(
                LAYOUT.origin(pane).x() + within.x(), LAYOUT.origin(pane).y() + within.y());
    }
}
