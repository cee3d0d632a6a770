package io.github.unhinge.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * Runs each test method in a JVM of its own, on an Xvfb that it starts and stops, with a settings folder of its own.
 * A JVM cannot change its display once it runs, and the tests' own is headless, so the user's screen is never touched.
 */
final class PrivateDisplay implements ExecutionCondition, BeforeAllCallback, AfterAllCallback, InvocationInterceptor {
    private static final int TIMEOUT_SECONDS = 120;

    private Process server;
    private String display;

    /** The child JVM: runs one method of one class. */
    public static void main(String[] args) throws ReflectiveOperationException {
        Constructor<?> constructor = Class.forName(args[0]).getDeclaredConstructor();
        try {
            constructor.getDeclaringClass().getDeclaredMethod(args[1]).invoke(constructor.newInstance());
        } catch (InvocationTargetException failure) {
            failure.getCause().printStackTrace(System.out);
            System.exit(1);
        }
        System.exit(0);
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        // Elsewhere Java draws on the real screen, whatever DISPLAY says.
        boolean found = System.getProperty("os.name").equals("Linux")
                && Arrays.stream(System.getenv().getOrDefault("PATH", "").split(":"))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "Xvfb")));
        if (found) {
            return ConditionEvaluationResult.enabled("Xvfb is installed");
        }
        String reason = "The window tests are skipped: they need Linux with Xvfb (Debian: xvfb).";
        System.err.println(reason);
        return ConditionEvaluationResult.disabled(reason);
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        // With -displayfd, the server takes a free display and prints its number once it is ready.
        server = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-screen", "0", "2560x1440x24", "-nolisten", "tcp", "-noreset")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String number = server.inputReader(StandardCharsets.UTF_8).readLine();
        assertThat(number).as("the display that Xvfb took").matches("\\d+");
        display = ":" + number;
    }

    @Override
    public void afterAll(ExtensionContext context) throws InterruptedException {
        server.destroy();
        server.waitFor();
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws IOException, InterruptedException {
        invocation.skip();
        String name = call.getExecutable().getName();
        Path home = Files.createTempDirectory(Files.createDirectories(Path.of("target", "window-tests")), name)
                .toAbsolutePath();
        Path log = home.resolve("log.txt");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.home=" + home,
                        "-cp",
                        System.getProperty("java.class.path"),
                        PrivateDisplay.class.getName(),
                        call.getTargetClass().getName(),
                        name)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().retainAll(List.of("PATH", "LANG", "LD_LIBRARY_PATH"));
        builder.environment()
                .putAll(Map.of("DISPLAY", display, "HOME", home.toString(), "UNHINGE_HOME", home.toString()));
        // On some kernels AWT sleeps through the event that Robot.waitForIdle waits for, until this timeout ends.
        // At the default 500 ms a caret blinks again meanwhile, so the window never counts as idle.
        builder.environment().put("_AWT_MAX_POLL_TIMEOUT", "5");
        Process child = builder.start();
        boolean ended = child.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS);
        child.destroyForcibly();
        assertThat(ended && child.exitValue() == 0)
                .withFailMessage("%s%s", ended ? "" : "timed out\n", Files.readString(log))
                .isTrue();
    }
}
