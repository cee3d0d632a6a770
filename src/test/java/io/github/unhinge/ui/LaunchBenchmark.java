package io.github.unhinge.ui;

import io.github.unhinge.cli.Main;
import io.github.unhinge.ui.pane.Panes;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.Window;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** Starts the program as a user does, and prints how long after a given clock time the first sample was on the screen. */
public final class LaunchBenchmark {
    private LaunchBenchmark() {}

    public static void main(String[] args) {
        Thread watcher = new Thread(() -> {
            // Left alone at first, so as not to set AWT up for the program.
            LockSupport.parkNanos(600_000_000);
            while (Arrays.stream(Window.getWindows()).noneMatch(LaunchBenchmark::showsModel)) {
                LockSupport.parkNanos(10_000_000);
            }
            awaitPaint();
            System.out.println("first picture after " + (System.currentTimeMillis() - Long.parseLong(args[0])) + " ms");
            Runtime.getRuntime().halt(0);
        });
        watcher.start();
        Main.main(new String[0]);
    }

    /** The event that took the picture may still be running, and asks for the painting last. */
    private static void awaitPaint() {
        CompletableFuture<Void> painted = new CompletableFuture<>();
        EventQueue.invokeLater(() -> EventQueue.invokeLater(() -> painted.complete(null)));
        painted.join();
        Toolkit.getDefaultToolkit().sync();
    }

    private static boolean showsModel(Component component) {
        if (component instanceof Panes panes) {
            return panes.isShowing()
                    && panes.picture() != null
                    && panes.picture().scene().model().mesh().edgeCount() > 0;
        }
        return component.isShowing()
                && component instanceof Container parent
                && Arrays.stream(parent.getComponents()).anyMatch(LaunchBenchmark::showsModel);
    }
}
