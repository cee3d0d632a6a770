package io.github.unhinge.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.testing.Models;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.ProjectionComparison;
import java.awt.event.KeyEvent;
import java.io.IOException;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * The robot presses the key that has a symbol on any level of any loaded layout, with no modifier. So under "fr" its 1 is
 * the top row's "&", and under "ru,us" its W is "ц".
 */
@ExtendWith(PrivateDisplay.class)
class KeyboardLayoutWindowTest {
    private static Driver openWith(String layout) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("setxkbmap", "-layout", layout)
                        .inheritIO()
                        .start()
                        .waitFor())
                .isZero();
        return new Driver(Models.cube());
    }

    private static void pressTopRow(String layout) throws IOException, InterruptedException {
        Driver driver = openWith(layout);

        "1375".chars().forEach(driver::keys);
        driver.keys(KeyEvent.VK_SHIFT, KeyEvent.VK_1);
        driver.keys(KeyEvent.VK_6);

        assertThat(driver.awaitMove("Back view").scene().display().get(DisplaySettings.COMPARISON))
                .isEqualTo(ProjectionComparison.OVERLAY);
        assertThat(driver.labels())
                .containsExactly("Front view", "Right view", "Top view", "Parallel projection", "Back view");
    }

    @Test
    @OwnJvm
    void theTopRowOfAFrenchKeyboardChoosesViews() throws Exception {
        pressTopRow("fr");
    }

    @Test
    @OwnJvm
    void theTopRowOfACzechKeyboardChoosesViews() throws Exception {
        pressTopRow("cz");
    }

    @Test
    @OwnJvm
    void theLettersOfARussianKeyboardMoveUndoAndStillType() throws Exception {
        Driver driver = openWith("ru,us");

        driver.keys(KeyEvent.VK_W);
        driver.keys(KeyEvent.VK_U);
        driver.awaitMove("Roll");
        driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        driver.awaitMove("Walk forward");

        JTextField console = driver.named(JTextField.class, "Console");
        driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_K);
        driver.await("the focus", console::isFocusOwner);
        driver.keys(KeyEvent.VK_W);
        driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
        driver.await("the selected letter", () -> "ц".equals(console.getSelectedText()));
        assertThat(driver.labels()).hasSize(2);
    }
}
