package io.github.unhinge.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AppFoldersTest {
    private static final Path HOME = Path.of("home").toAbsolutePath();
    private static final Path ELSEWHERE = Path.of("elsewhere").toAbsolutePath();

    @ParameterizedTest
    @ValueSource(strings = {"", "relative", "./relative", "~/state"})
    void anXdgVariableThatIsEmptyOrRelativeIsIgnored(String value) {
        assertThat(AppFolders.of("Linux", HOME, Map.of("XDG_CONFIG_HOME", value, "XDG_STATE_HOME", value)))
                .isEqualTo(new AppFolders(HOME.resolve(".config/unhinge"), HOME.resolve(".local/state/unhinge")));
    }

    @Test
    void eachSystemHasItsOwnFoldersUnlessOneIsChosen() {
        String other = ELSEWHERE.toString();

        assertThat(AppFolders.of("Linux", HOME, Map.of("XDG_STATE_HOME", other)))
                .isEqualTo(new AppFolders(HOME.resolve(".config/unhinge"), ELSEWHERE.resolve("unhinge")));
        assertThat(AppFolders.of("Windows 11", HOME, Map.of("LOCALAPPDATA", other)))
                .isEqualTo(new AppFolders(HOME.resolve("Unhinge"), ELSEWHERE.resolve("Unhinge")));
        assertThat(AppFolders.of("Mac OS X", HOME, Map.of("XDG_STATE_HOME", other))
                        .state())
                .isEqualTo(HOME.resolve("Library/Application Support/Unhinge"));
        assertThat(AppFolders.of("Linux", HOME, Map.of("UNHINGE_HOME", other)))
                .isEqualTo(new AppFolders(ELSEWHERE, ELSEWHERE));
    }
}
