package io.github.unhinge.ui;

import io.github.unhinge.workspace.Settings;
import io.github.unhinge.workspace.Workspace;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Opens the window. */
public final class Launcher {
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

    /** Shows a workspace, and returns when the window has been closed. The file is null for a sample. */
    public static void run(Workspace workspace, @Nullable Path file, Settings settings, String version)
            throws InterruptedException {
        CountDownLatch closed = new CountDownLatch(1);
        try {
            SwingUtilities.invokeAndWait(() -> {
                Appearance.install(settings.theme(), settings.scale());
                MainWindow window = new MainWindow(workspace, settings, version);
                Thread.setDefaultUncaughtExceptionHandler(
                        (thread, fault) -> SwingUtilities.invokeLater(() -> window.report(fault)));
                window.show(file, closed::countDown);
            });
        } catch (InvocationTargetException failure) {
            throw new IllegalStateException("the window could not be opened: " + failure.getCause(), failure);
        }
        closed.await();
    }
}
