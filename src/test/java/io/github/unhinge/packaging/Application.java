package io.github.unhinge.packaging;

import com.formdev.flatlaf.util.SystemInfo;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Makes an application with its own runtime and icon from the jar, for the system that it runs on. */
public final class Application {
    private Application() {}

    /** Takes the jar, the folder to make the application in, and the version. */
    public static void main(String[] args) throws IOException, InterruptedException {
        System.setProperty("java.awt.headless", "true");
        Path jar = Path.of(args[0]);
        Path destination = Path.of(args[1]);
        Path work = Files.createTempDirectory(jar.getParent(), "app");
        delete(destination);
        Path input = Files.createDirectory(work.resolve("input"));
        Files.copy(jar, input.resolve(jar.getFileName()));

        List<String> options = new ArrayList<>(List.of(
                "--type",
                "app-image",
                "--name",
                SystemInfo.isLinux ? "unhinge" : "Unhinge",
                "--main-jar",
                jar.getFileName().toString()));
        options.addAll(List.of(
                "--input",
                input.toString(),
                "--dest",
                destination.toString(),
                "--icon",
                AppIcon.write(work).toString(),
                "--runtime-image",
                runtime(jar, work).toString()));
        // macOS refuses a version that starts with 0.
        if (!SystemInfo.isMacOS || !args[2].startsWith("0")) {
            options.addAll(List.of("--app-version", args[2]));
        }
        tool("jpackage", options.toArray(String[]::new));
        delete(work);
        System.out.println("The application is in " + destination);
    }

    /** The runtime keeps an archive of the JDK's classes that a picture needs, which it then need not load one by one. */
    private static Path runtime(Path jar, Path work) throws IOException, InterruptedException {
        Path runtime = work.resolve("runtime");
        String modules = tool(
                        "jdeps",
                        "--print-module-deps",
                        "--ignore-missing-deps",
                        "--multi-release",
                        "17",
                        jar.toString())
                .strip();
        tool(
                "jlink",
                "--add-modules",
                modules + ",jdk.charsets,jdk.accessibility",
                "--no-header-files",
                "--no-man-pages",
                "--strip-debug",
                "--output",
                runtime.toString());
        String java = runtime.resolve("bin/java").toString();
        Path classes = work.resolve("classes.txt");
        Path sample = jar.resolveSibling("../samples/bracket.obj");
        run(
                java,
                "-Xshare:off",
                "-XX:DumpLoadedClassList=" + classes,
                "-jar",
                jar.toString(),
                "render",
                sample.toString(),
                "-o",
                work.resolve("sample.png").toString());
        run(
                java,
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + classes,
                "-XX:ExtraSharedClassListFile=" + runtime.resolve("lib/classlist"));
        return runtime;
    }

    private static String tool(String name, String... args) throws IOException {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output, true);
        if (ToolProvider.findFirst(name)
                        .orElseThrow(() -> new IOException("this JDK has no " + name))
                        .run(writer, writer, args)
                != 0) {
            throw new IOException(name + " failed: " + output);
        }
        return output.toString();
    }

    private static void run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed: " + output);
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
