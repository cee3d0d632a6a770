package io.github.unhinge.ui.window;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.Properties;

/** The program of a {@link WindowTestJvm}. Runs the methods of one class that its input names, until one fails. */
final class WindowTestRunner {
    /** The line that follows a test which has passed, once its windows are closed. */
    static final String PASSED = "The window test has passed.";

    private WindowTestRunner() {}

    public static void main(String[] args) throws ReflectiveOperationException, IOException {
        Constructor<?> constructor = Class.forName(args[0]).getDeclaredConstructor();
        BufferedReader methods = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        try {
            for (String method = methods.readLine(); method != null; method = methods.readLine()) {
                Properties before = (Properties) System.getProperties().clone();
                constructor.getDeclaringClass().getDeclaredMethod(method).invoke(constructor.newInstance());
                Driver.closeAll();
                System.setProperties(before);
                System.out.println();
                System.out.println(PASSED);
            }
        } catch (InvocationTargetException failure) {
            failure.getCause().printStackTrace(System.out);
        } catch (AssertionError failure) {
            failure.printStackTrace(System.out);
        }
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        System.exit(0);
    }
}
