package io.github.unhinge.ui.widget;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Objects;
import javax.swing.KeyStroke;

/** Keystrokes from text and to text. */
public final class KeyStrokes {
    private KeyStrokes() {}

    /** Reads {@link KeyStroke}'s own form, in which {@code menu} may stand for Cmd on a Mac and Ctrl elsewhere. */
    public static KeyStroke parse(String text) {
        String platform = text.replace("menu", SystemInfo.isMacOS ? "meta" : "ctrl");
        return Objects.requireNonNull(KeyStroke.getKeyStroke(platform), text);
    }

    /** A key's name in a tooltip or the help, such as "Ctrl+Shift+Z". */
    public static String label(KeyStroke key) {
        String name = switch (key.getKeyCode()) {
            case KeyEvent.VK_OPEN_BRACKET -> "[";
            case KeyEvent.VK_CLOSE_BRACKET -> "]";
            case KeyEvent.VK_SLASH -> "/";
            default -> KeyEvent.getKeyText(key.getKeyCode());
        };
        return key.getModifiers() == 0 ? name : InputEvent.getModifiersExText(key.getModifiers()) + "+" + name;
    }
}
