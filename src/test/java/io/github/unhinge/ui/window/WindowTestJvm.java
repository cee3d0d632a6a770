package io.github.unhinge.ui.window;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * A JVM on a given display that runs the tests of one class in turn, since loading Swing takes longer than most of
 * them do. Each test finds an empty settings folder. A test that fails ends the JVM.
 */
final class WindowTestJvm implements AutoCloseable {
    private static final int TIMEOUT_SECONDS = 120;

    private final Path folder;
    private final Path home;
    private final Process process;

    WindowTestJvm(Class<?> tests, String display) throws IOException {
        folder = Files.createTempDirectory(
                        Files.createDirectories(Path.of("target", "window-tests")), tests.getSimpleName())
                .toAbsolutePath();
        home = Files.createDirectory(folder.resolve("home"));
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Duser.home=" + home,
                        "-cp",
                        System.getProperty("java.class.path"),
                        WindowTestRunner.class.getName(),
                        tests.getName())
                .redirectErrorStream(true);
        builder.environment().keySet().retainAll(List.of("PATH", "LANG", "LD_LIBRARY_PATH"));
        builder.environment()
                .putAll(Map.of("DISPLAY", display, "HOME", home.toString(), "UNHINGE_HOME", home.toString()));
        // On some kernels AWT sleeps through the event that Robot.waitForIdle waits for, until this timeout ends.
        // At the default 500 ms a caret blinks again meanwhile, so the window never counts as idle.
        builder.environment().put("_AWT_MAX_POLL_TIMEOUT", "5");
        process = builder.start();
    }

    /** Runs a test, and keeps its settings folder under its name. If it fails, the error holds all that it printed. */
    void run(String method) throws IOException {
        BufferedWriter input = process.outputWriter(StandardCharsets.UTF_8);
        input.write(method + "\n");
        input.flush();
        CompletableFuture<Void> timeout = CompletableFuture.runAsync(
                this::close, CompletableFuture.delayedExecutor(TIMEOUT_SECONDS, TimeUnit.SECONDS));
        StringBuilder printed = new StringBuilder();
        BufferedReader output = process.inputReader(StandardCharsets.UTF_8);
        String line = output.readLine();
        while (line != null && !line.equals(WindowTestRunner.PASSED)) {
            printed.append(line).append('\n');
            line = output.readLine();
        }
        boolean inTime = timeout.cancel(false);
        Files.move(home, folder.resolve(method));
        Files.createDirectory(home);
        if (line == null) {
            throw new AssertionError((inTime ? "" : "timed out\n") + printed);
        }
    }

    /** Also ends what the tests have started, which would else keep the JVM's output open. */
    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }
}
