package io.github.unhinge.ui.window;

import io.github.unhinge.ui.file.Job;
import io.github.unhinge.workspace.MovedModelException;
import io.github.unhinge.workspace.Settings;
import io.github.unhinge.workspace.Workspace;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.swing.SwingUtilities;
import net.miginfocom.layout.PlatformDefaults;

/** Opens the window. */
public final class Launcher {
    private static final long PATIENCE_MILLIS = 300;

    private Launcher() {}

    /** False also for a display that is named but cannot be reached, and for a Java with no window libraries. */
    public static boolean hasDisplay() {
        try {
            return !GraphicsEnvironment.isHeadless()
                    && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
        } catch (AWTError | LinkageError unreachable) {
            return false;
        }
    }

    /**
     * Builds the window while the first workspace opens, shows it, and returns when it has been closed. If the opening
     * fails at once, no window is shown; if it takes a while, the window shows its progress.
     *
     * @throws ExecutionException with the failure of the opening as its cause
     */
    public static void run(Job<Workspace> first, Settings settings, String version)
            throws InterruptedException, ExecutionException {
        FutureTask<?> installing = new FutureTask<>(() -> Appearance.install(settings.theme(), settings.scale()), true);
        SwingUtilities.invokeLater(installing);
        loadLayout();
        installing.get();
        FutureTask<MainWindow> building = new FutureTask<>(() -> new MainWindow(settings, version));
        SwingUtilities.invokeLater(building);
        MainWindow window = building.get();
        try {
            first.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException slow) {
            // The window takes over.
        } catch (ExecutionException failure) {
            // For a model that has moved, the window asks.
            if (!(failure.getCause() instanceof MovedModelException)) {
                throw failure;
            }
        }
        reportFaultsTo(window);
        CountDownLatch closed = new CountDownLatch(1);
        SwingUtilities.invokeLater(() -> {
            window.open(first);
            window.show(closed::countDown);
        });
        closed.await();
    }

    /** Beside the look and feel, but not beside the window: two threads that initialise the same classes can deadlock. */
    private static void loadLayout() {
        PlatformDefaults.getPlatform();
    }

    /** Whatever no thread handles is shown in the window, which stays usable. */
    static void reportFaultsTo(MainWindow window) {
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, fault) -> SwingUtilities.invokeLater(() -> window.report(fault)));
    }
}
