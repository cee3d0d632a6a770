package io.github.unhinge.io;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The folders in which the platform keeps a program's files. {@code UNHINGE_HOME} names one folder in place of both.
 * Neither need exist yet.
 *
 * @param settings for preferences, which may roam with the user
 * @param state for histories and logs, which stay on this machine
 */
public record AppFolders(Path settings, Path state) {
    /** The folders of this user on this system. This does not touch the disk. */
    public static AppFolders usual() {
        return of(System.getProperty("os.name"), Path.of(System.getProperty("user.home")), System.getenv());
    }

    static AppFolders of(String osName, Path home, Map<String, String> environment) {
        String chosen = environment.getOrDefault("UNHINGE_HOME", "");
        if (!chosen.isEmpty()) {
            return new AppFolders(Path.of(chosen), Path.of(chosen));
        }
        if (osName.startsWith("Windows")) {
            return new AppFolders(
                    absoluteOr(environment.get("APPDATA"), home).resolve("Unhinge"),
                    absoluteOr(environment.get("LOCALAPPDATA"), home).resolve("Unhinge"));
        }
        if (osName.startsWith("Mac")) {
            Path support = home.resolve("Library/Application Support/Unhinge");
            return new AppFolders(support, support);
        }
        return new AppFolders(
                absoluteOr(environment.get("XDG_CONFIG_HOME"), home.resolve(".config"))
                        .resolve("unhinge"),
                absoluteOr(environment.get("XDG_STATE_HOME"), home.resolve(".local/state"))
                        .resolve("unhinge"));
    }

    /** The XDG Base Directory Specification says to ignore a variable that is empty or relative. */
    private static Path absoluteOr(@Nullable String variable, Path fallback) {
        return variable != null && Path.of(variable).isAbsolute() ? Path.of(variable) : fallback;
    }
}
