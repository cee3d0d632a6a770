package io.github.unhinge.ui.action;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;

class AltMenuGuardTest {
    private final JPanel source = new JPanel();
    private final AltMenuGuard guard = new AltMenuGuard();

    private boolean releaseOfAltIsConsumed() {
        KeyEvent release = new KeyEvent(source, KeyEvent.KEY_RELEASED, 0, 0, KeyEvent.VK_ALT, KeyEvent.CHAR_UNDEFINED);
        guard.see(release);
        return release.isConsumed();
    }

    @Test
    void theReleaseAfterAnAltDragIsConsumedAndALoneTapIsNot() {
        guard.see(
                new MouseEvent(source, MouseEvent.MOUSE_DRAGGED, 0, InputEvent.ALT_DOWN_MASK, 0, 0, 0, 0, 1, false, 0));
        assertThat(releaseOfAltIsConsumed()).isTrue();
        guard.see(new MouseEvent(source, MouseEvent.MOUSE_DRAGGED, 0, 0, 0, 0, 0, 0, 1, false, 0));
        assertThat(releaseOfAltIsConsumed()).isFalse();
    }
}
