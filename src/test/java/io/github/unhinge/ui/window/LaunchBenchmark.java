package io.github.unhinge.ui.window;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.cli.Unhinge;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.ui.pane.PaneCanvas;
import io.github.unhinge.view.Pane;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Window;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * Starts the program as a user does, and prints how long after a given clock time the first sample was on the screen.
 */
public final class LaunchBenchmark {
    private LaunchBenchmark() {}

    public static void main(String[] args) {
        // Else the robot would load GTK to read the screen.
        System.setProperty("awt.robot.gtk", "false");
        Thread watcher = new Thread(() -> {
            try {
                watch(Long.parseLong(args[0]));
                Runtime.getRuntime().halt(0);
            } catch (AWTException | RuntimeException failure) {
                // The window would keep the process alive.
                failure.printStackTrace(System.err);
                Runtime.getRuntime().halt(1);
            }
        });
        watcher.start();
        Unhinge.main(new String[0]);
    }

    private static void watch(long start) throws AWTException {
        // Left alone at first, so as not to set AWT up for the program.
        LockSupport.parkNanos(600_000_000);
        await(() -> showing(PaneCanvas.class, Window.getWindows()) != null);
        PaneCanvas panes = showing(PaneCanvas.class, Window.getWindows());
        Robot robot = new Robot();
        await(() -> showsModel(panes, robot));
        System.out.println("first picture after " + (System.currentTimeMillis() - start) + " ms");
    }

    private static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            LockSupport.parkNanos(10_000_000);
        }
    }

    /** Reads the screen, for the active pane's mark, which is only painted with a picture. */
    private static boolean showsModel(PaneCanvas panes, Robot robot) {
        if (panes.picture() == null || panes.picture().scene().visibleGeometry().primitiveCount() == 0) {
            return false;
        }
        Scene scene = panes.picture().scene();
        Pixel mark = scene.layout().origin(Pane.PERSPECTIVE);
        Point corner = panes.getLocationOnScreen();
        return robot.getPixelColor(corner.x + (int) mark.x() + 10, corner.y + (int) mark.y())
                .equals(scene.palette().accent());
    }

    private static <C> C showing(Class<C> type, Component[] components) {
        for (Component component : components) {
            if (component.isShowing() && component instanceof Container parent) {
                C found = type.isInstance(parent) ? type.cast(parent) : showing(type, parent.getComponents());
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }
}
