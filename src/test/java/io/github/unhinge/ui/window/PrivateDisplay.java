package io.github.unhinge.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * Runs a class's tests in a {@link WindowTestJvm}, on an Xvfb that it starts and stops. A JVM cannot change its display
 * once it runs, and the tests' own is headless, so the user's screen is never touched.
 */
final class PrivateDisplay implements ExecutionCondition, BeforeAllCallback, AfterAllCallback, InvocationInterceptor {
    private Process server;
    private String display;
    private WindowTestJvm shared;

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
        closeShared();
        server.destroy();
        server.waitFor();
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws IOException {
        invocation.skip();
        Method test = call.getExecutable();
        if (test.isAnnotationPresent(OwnJvm.class)) {
            try (WindowTestJvm own = new WindowTestJvm(call.getTargetClass(), display)) {
                own.run(test.getName());
            }
            return;
        }
        if (shared == null) {
            shared = new WindowTestJvm(call.getTargetClass(), display);
        }
        try {
            shared.run(test.getName());
        } catch (AssertionError | IOException failure) {
            closeShared();
            throw failure;
        }
    }

    private void closeShared() {
        if (shared != null) {
            shared.close();
            shared = null;
        }
    }
}
