package io.github.unhinge.ui.action;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.KeyEventDispatcher;
import java.awt.event.KeyEvent;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes shortcuts work on every keyboard layout, as in other programs: the top row gives digits, and a key with no
 * Latin letter acts as the same key of a US keyboard. Windows and macOS do this themselves; under X11, Java reports
 * only the layout's own symbol. This corrects the event's key code, so text fields and menus benefit too. Typed text is
 * not changed.
 */
public final class KeyboardLayouts implements KeyEventDispatcher {
    /** The symbols of a US keyboard, indexed by X11's number for the physical key. */
    private static final String US_KEYS = "          1234567890-=  QWERTYUIOP[]  ASDFGHJKL     ZXCVBNM";

    /** Java gives the physical key's number only in an event's description. */
    private static final Pattern PHYSICAL_KEY = Pattern.compile(",rawCode=(\\d{1,9})");

    private static final Set<Integer> SHORTCUT_SYMBOLS = Set.of(
            KeyEvent.VK_PLUS,
            KeyEvent.VK_MINUS,
            KeyEvent.VK_EQUALS,
            KeyEvent.VK_OPEN_BRACKET,
            KeyEvent.VK_CLOSE_BRACKET);

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        Matcher physical = PHYSICAL_KEY.matcher(event.paramString());
        if (SystemInfo.isLinux && event.getID() != KeyEvent.KEY_TYPED && physical.find()) {
            event.setKeyCode(shortcutCode(Integer.parseInt(physical.group(1)), event.getKeyCode()));
        }
        return false;
    }

    /** The key code to use for shortcuts, given a physical key and its code in the current layout. */
    static int shortcutCode(int physicalKey, int layoutCode) {
        // For these symbols, AWT's key code is the character itself.
        char us = physicalKey < US_KEYS.length() ? US_KEYS.charAt(physicalKey) : ' ';
        boolean alphanumeric = (layoutCode >= 'A' && layoutCode <= 'Z') || (layoutCode >= '0' && layoutCode <= '9');
        if (us == ' ' || alphanumeric) {
            return layoutCode;
        }
        if (Character.isLetter(us)) {
            // A layout that has punctuation here, as Dvorak and French do, has the letter elsewhere.
            return layoutCode == KeyEvent.VK_UNDEFINED ? us : layoutCode;
        }
        return Character.isDigit(us) || !SHORTCUT_SYMBOLS.contains(layoutCode) ? us : layoutCode;
    }
}
