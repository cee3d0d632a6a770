package io.github.unhinge.packaging;

import com.formdev.flatlaf.extras.FlatSVGUtils;
import com.formdev.flatlaf.util.SystemInfo;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.net.URI;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/**
 * Turns the jar into an application with its own runtime and icon, for the system that this runs on. {@code mvn -Papp}
 * runs this source file from the project's folder, on the newest JDK that it finds, with the product's libraries on the
 * class path.
 *
 * <p>The application starts quickly because it has a cache of its classes: an AOT cache from Java 25 on, and else a
 * class-data archive. Java ignores either once a jar that it was made from has another path or modification time, which
 * copying the application would cause. So the jar is linked into the runtime as a module, and the cache depends on no
 * file outside the runtime's own image.
 */
public final class ApplicationBuilder {
    private static final String MODULE = "unhinge";
    private static final String MAIN = MODULE + "/io.github.unhinge.cli.Unhinge";

    private static final String TRAINING = MODULE + "/io.github.unhinge.cli.CacheTraining";

    private static final boolean HAS_AOT_CACHE = Runtime.version().feature() >= 25;
    private static final String FULL_CACHE = "full";

    /** Java loads every class of an AOT cache as it starts, so the script's short calls get one without the window's. */
    private static final String SHORT_CACHE = "short";

    /** Most STEP files have splines or are assemblies, unlike the sample, so the training reads two of these too. */
    private static final String FIXTURES = "src/test/resources/io/github/unhinge/";

    /** Modules that the JDK loads as services, so that no class names them: old encodings, and screen readers. */
    private static final List<String> SERVICE_MODULES = List.of("jdk.charsets", "jdk.accessibility");

    /** The packages that the window uses. They are cached whole, since no window can be opened during a build. */
    private static final List<String> WINDOW_PACKAGES = List.of(
            "io/github/unhinge/",
            "com/formdev/",
            "com/github/weisj/",
            "net/miginfocom/",
            "org/joml/",
            "picocli/",
            "java/awt/",
            "java/beans/",
            "java/util/",
            "javax/accessibility/",
            "javax/swing/",
            "com/sun/beans/",
            "sun/awt/",
            "sun/font/",
            "sun/java2d/",
            "sun/lwawt/",
            "sun/swing/");

    private static final int ICON_SIZE = 256;
    private static final Path LINUX = Path.of("src/packaging/linux");
    private static final Set<PosixFilePermission> EXECUTABLE = PosixFilePermissions.fromString("rwxr-xr-x");
    private static final Path JDK = Path.of(System.getProperty("java.home"));

    private final Path work;
    private final Path runtime;

    private ApplicationBuilder(Path work) {
        this.work = work;
        this.runtime = work.resolve("runtime");
    }

    /** The arguments are the jar, the folder to make the application in, and its version. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path destination = Path.of(args[1]);
        Path work = destination.resolveSibling("app-work");
        delete(destination);
        delete(work);

        ApplicationBuilder builder = new ApplicationBuilder(Files.createDirectories(work));
        builder.linkRuntime(builder.asModule(Path.of(args[0])));
        if (HAS_AOT_CACHE) {
            builder.makeAotCache(FULL_CACHE, builder.windowClasses());
            if (SystemInfo.isLinux) {
                builder.makeAotCache(SHORT_CACHE, List.of());
            }
        }
        builder.archiveClasses();
        if (SystemInfo.isLinux) {
            builder.packageWithScript(destination.resolve("unhinge"));
            builder.packageForDebian(destination.resolve("unhinge"), args[2]);
        } else {
            builder.packageWithJpackage(destination, args[2]);
        }

        delete(work);
        System.out.println("The application is in " + destination);
    }

    /** Returns a copy of the jar that is one open module, so that its classes and resources still see each other. */
    private Path asModule(Path jar) throws IOException, InterruptedException {
        String needed = run(JDK, "jdeps", "--print-module-deps", "--ignore-missing-deps", "--multi-release", 17, jar);
        List<String> lines = new ArrayList<>(List.of("open module " + MODULE + " {"));
        Stream.concat(Stream.of(needed.strip().split(",", -1)), SERVICE_MODULES.stream())
                .forEach(module -> lines.add("requires " + module + ";"));
        lines.addAll(serviceDirectives());
        lines.add("}");

        Path source = Files.write(work.resolve("module-info.java"), lines);
        run(JDK, "javac", "--patch-module", MODULE + "=" + jar, "-d", work, source);
        Path module = Files.copy(jar, work.resolve("module.jar"));
        dropClassesForLaterJavas(module);
        run(JDK, "jar", "--update", "--file", module, "-C", work, "module-info.class");
        return module;
    }

    /** LWJGL has packages for Java 25 alone. An earlier jar tool would declare them, and jlink would then miss them. */
    private static void dropClassesForLaterJavas(Path jar) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar);
                Stream<Path> files = Files.walk(zip.getPath("META-INF/versions"))) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                if (file.getNameCount() > 2
                        && Integer.parseInt(file.getName(2).toString())
                                > Runtime.version().feature()) {
                    Files.delete(file);
                }
            }
        }
    }

    /** A module must declare the services that it loads and offers. Each library declares its own. */
    private static Set<String> serviceDirectives() {
        Path[] libraries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.endsWith(".jar"))
                .map(Path::of)
                .toArray(Path[]::new);
        Set<String> directives = new TreeSet<>();
        Map<String, Set<String>> providers = new TreeMap<>();
        for (var library : ModuleFinder.of(libraries).findAll()) {
            library.descriptor().uses().forEach(service -> directives.add("uses " + service + ";"));
            for (var offer : library.descriptor().provides()) {
                // A module cannot offer TwelveMonkeys' one nested provider, which serves only Javas before 17.
                offer.providers().stream()
                        .filter(provider -> !provider.contains("$"))
                        .forEach(provider -> providers
                                .computeIfAbsent(offer.service(), first -> new TreeSet<>())
                                .add(provider));
            }
        }
        providers.forEach(
                (service, all) -> directives.add("provides " + service + " with " + String.join(", ", all) + ";"));
        return directives;
    }

    private void linkRuntime(Path module) throws IOException, InterruptedException {
        // FlatLaf and LWJGL have native libraries, and from Java 22 on a module needs permission to load one.
        List<String> nativeAccess = Runtime.version().feature() < 22
                ? List.of()
                : List.of("--add-options=--enable-native-access=" + MODULE);
        run(
                JDK,
                "jlink",
                List.of("--module-path", module, "--add-modules", MODULE, "--output", runtime),
                List.of("--no-header-files", "--no-man-pages", "--strip-debug"),
                nativeAccess);
    }

    /** The cache holds classes that are already linked, and the profiles of the methods that the training ran. */
    private void makeAotCache(String name, List<String> classes) throws IOException, InterruptedException {
        run(runtime, "java", "-XX:AOTCacheOutput=" + cacheFile(runtime.toString(), name), training(classes));
        // With this mode, a cache that cannot be used is an error.
        run(runtime, "java", "-XX:AOTMode=on", javaOptions(runtime.toString(), name), "--module", MAIN, "--version");
    }

    private static String cacheFile(String runtime, String name) {
        return runtime + "/lib/" + name + ".aot";
    }

    /**
     * Writes the runtime's default archive, which Java uses with no option, and silently ignores if it cannot. Beside
     * an AOT cache it serves only Assimp's process, and has only the JDK's usual classes.
     */
    private void archiveClasses() throws IOException, InterruptedException {
        Path list = runtime.resolve("lib/classlist");
        if (!HAS_AOT_CACHE) {
            list = work.resolve("loaded.txt");
            run(runtime, "java", "-XX:DumpLoadedClassList=" + list, training(windowClasses()));
            // A line with @ has the classes that it names linked. These two libraries are compiled for Java 5 or
            // older, and Java leaves such a class out of the archive once it is linked.
            List<String> classes = new ArrayList<>(Files.readAllLines(list));
            classes.removeIf(line -> line.matches("@.*(picocli|org/joml)/.*"));
            Files.write(list, classes);
        }
        run(runtime, "java", "-Xshare:dump", "-XX:SharedClassListFile=" + list, "--module", MAIN);
        // With this option, an archive that cannot be used is an error.
        run(runtime, "java", "-Xshare:on", "--module", MAIN, "--version");
    }

    /** Java's arguments for one run that uses the common commands, and loads some more classes. */
    private List<Object> training(List<String> classes) throws IOException {
        String picture = work.resolve("picture.png").toString();
        String sheet = work.resolve("sheet.pdf").toString();
        String workspace = work.resolve("saved.unhinge").toString();
        List<String> commands = Stream.of(
                        List.of("render", "samples/damaged-pulley.stl", "-o", picture, "--renderer", "raster"),
                        List.of("render", "samples/knot.obj", "-o", picture, "--save", workspace),
                        List.of("render", workspace, "-o", picture, "--style", "shaded", "--renderer", "raster"),
                        List.of("render", "samples/bearing-flange.step", "-o", picture, "--view", "perspective"),
                        List.of("render", "samples/bearing-flange.step", "-o", sheet, "--auto-dimension"),
                        List.of("render", FIXTURES + "inspect/feature/splines.step", "-o", picture),
                        List.of("render", FIXTURES + "release2/placed/stand.step", "-o", picture),
                        List.of("render", "samples/pipe-joint.3mf", "-o", picture),
                        List.of("thumbnail", "samples/toadstool.obj", "-o", picture),
                        List.of("info", "samples/gears.obj", "--json"),
                        List.of("check", "samples/bracket.obj"),
                        List.of("features", "samples/bracket.obj"))
                .map(words -> String.join("\t", words))
                .toList();
        return List.of(
                "--module",
                TRAINING,
                Files.write(work.resolve("commands.txt"), commands),
                Files.write(work.resolve("classes.txt"), classes));
    }

    /**
     * A launcher's options, given how it names the runtime's folder and the cache. Java would report on standard output that it cannot
     * use the cache, as with a heap of over 32 GB, and so spoil a command's result.
     */
    private static List<String> javaOptions(String runtime, String cache) {
        return HAS_AOT_CACHE ? List.of("-XX:AOTCache=" + cacheFile(runtime, cache), "-Xlog:aot*=off") : List.of();
    }

    private List<String> windowClasses() throws IOException {
        try (FileSystem image =
                        FileSystems.newFileSystem(URI.create("jrt:/"), Map.of("java.home", runtime.toString()));
                Stream<Path> files = Files.walk(image.getPath("/modules"))) {
            return files.map(file -> file.toString().replaceFirst("/modules/[^/]+/", ""))
                    .filter(name ->
                            name.endsWith(".class") && WINDOW_PACKAGES.stream().anyMatch(name::startsWith))
                    .map(name -> name.replaceFirst("\\.class$", "").replace('/', '.'))
                    .sorted()
                    .toList();
        }
    }

    /**
     * Makes the folder that jpackage would, but with a script as the program. The launcher of jpackage asks dpkg or rpm
     * who owns it at every start, which takes most of the time that the cache saves.
     */
    private void packageWithScript(Path folder) throws IOException {
        Path lib = Files.createDirectories(folder.resolve("lib"));
        Files.move(runtime, lib.resolve("runtime"));
        Files.write(lib.resolve("unhinge.png"), iconAsPng());
        for (String entry : List.of("unhinge.desktop", "unhinge.xml", "unhinge.thumbnailer")) {
            Files.copy(LINUX.resolve(entry), lib.resolve(entry));
        }
        Path script = Files.createDirectory(folder.resolve("bin")).resolve("unhinge");
        String options = javaOptions("$runtime", "$cache").stream()
                .map(option -> '"' + option + '"')
                .collect(Collectors.joining(" "));
        Files.writeString(script, Files.readString(LINUX.resolve("unhinge")).replace("{options}", options));
        Files.setPosixFilePermissions(script, EXECUTABLE);
        for (String name : List.of("register", "unhinge-thumbnailer")) {
            Files.setPosixFilePermissions(Files.copy(LINUX.resolve(name), script.resolveSibling(name)), EXECUTABLE);
        }
    }

    private void packageForDebian(Path folder, String version) throws IOException, InterruptedException {
        run(Path.of("/"), "sh", LINUX.resolve("make-deb"), folder, version, work.resolve("deb"));
    }

    private void packageWithJpackage(Path destination, String version) throws IOException, InterruptedException {
        // The launcher replaces $APPDIR with a folder that lies beside the runtime.
        List<String> options =
                javaOptions("$APPDIR/../runtime" + (SystemInfo.isMacOS ? "/Contents/Home" : ""), FULL_CACHE);
        run(
                JDK,
                "jpackage",
                options.stream()
                        .flatMap(option -> Stream.of("--java-options", option))
                        .toList(),
                List.of("--type", "app-image"),
                List.of("--name", "Unhinge"),
                List.of("--runtime-image", runtime),
                List.of("--module", MAIN),
                List.of("--dest", destination),
                SystemInfo.isMacOS ? macOptions(work, version) : windowsOptions(work, version));
    }

    /** The main launcher has no console, so commands need a second one. Windows' file names ignore case. */
    static List<Object> windowsOptions(Path work, String version) throws IOException {
        Path icon = Files.write(work.resolve("unhinge.ico"), ico(iconAsPng()));
        Path launcher = Files.write(work.resolve("console.properties"), List.of("win-console=true"));
        return List.of("--icon", icon, "--app-version", version, "--add-launcher", "unhinge-cli=" + launcher);
    }

    /** The bundle declares the same file types as the Linux package, and owns only Unhinge's own. */
    static List<Object> macOptions(Path work, String version) throws IOException {
        Path icon = Files.write(work.resolve("unhinge.icns"), icns(iconAsPng()));
        List<Object> options = new ArrayList<>(List.of("--icon", icon, "--app-version", version));
        for (String type :
                matches("(?s)(<mime-type .*?</mime-type>)", Files.readString(LINUX.resolve("unhinge.xml")))) {
            String name = matches("<mime-type type=\"(.*?)\"", type).get(0);
            List<String> extensions = matches("pattern=\"\\*\\.(\\w+)\"", type);
            boolean own = name.contains("unhinge");
            List<String> association = List.of(
                    "mime-type=" + name,
                    "extension=" + String.join(",", extensions),
                    "description=" + matches("<comment>(.*?)</comment>", type).get(0),
                    "mac.CFBundleTypeRole=" + (own ? "Editor" : "Viewer"),
                    "mac.LSHandlerRank=" + (own ? "Owner" : "Alternate"));
            options.add("--file-associations");
            options.add(Files.write(work.resolve(extensions.get(0) + ".properties"), association));
        }
        return options;
    }

    /** The first group of each match. */
    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static byte[] iconAsPng() throws IOException {
        URL svg = Path.of("icons/unhinge.svg").toUri().toURL();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(FlatSVGUtils.svg2image(svg, ICON_SIZE, ICON_SIZE), "png", png);
        return png.toByteArray();
    }

    /** A directory with one entry of 32 bits a pixel, whose width and height of 0 mean 256. */
    private static byte[] ico(byte[] png) {
        return ByteBuffer.allocate(22 + png.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort(2, (short) 1)
                .putShort(4, (short) 1)
                .putShort(10, (short) 1)
                .putShort(12, (short) 32)
                .putInt(14, png.length)
                .putInt(18, 22)
                .put(22, png)
                .array();
    }

    /** One element of type ic08, which is a PNG of 256 pixels. Each length includes its own header. */
    private static byte[] icns(byte[] png) {
        return ByteBuffer.allocate(16 + png.length)
                .put("icns".getBytes(StandardCharsets.US_ASCII))
                .putInt(16 + png.length)
                .put("ic08".getBytes(StandardCharsets.US_ASCII))
                .putInt(8 + png.length)
                .put(png)
                .array();
    }

    /** Runs a program of a folder's {@code bin}, and returns its output. A collection stands for its elements. */
    private String run(Path home, String program, Object... arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(home.resolve("bin").resolve(program).toString()));
        Stream.of(arguments)
                .flatMap(argument -> argument instanceof Collection<?> several ? several.stream() : Stream.of(argument))
                .forEach(argument -> command.add(argument.toString()));
        Path errors = work.resolve("errors.txt");
        Process process =
                new ProcessBuilder(command).redirectError(errors.toFile()).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed:\n" + output + Files.readString(errors));
        }
        return output;
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    // Java writes its archive read-only, and Windows deletes no such file.
                    file.toFile().setWritable(true);
                    Files.delete(file);
                }
            }
        }
    }
}
