package io.github.unhinge.ui.action;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyboardLayoutsTest {
    /** The layouts' own codes are those that Java reports under X11. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "French & on 1, 10, AMPERSAND, 1",
        "French - on 6, 15, MINUS, 6",
        "French Z where W would be, 25, Z, Z",
        "French comma where M would be, 58, COMMA, COMMA",
        "French ) right of 0, 20, RIGHT_PARENTHESIS, MINUS",
        "Czech + on 1, 10, PLUS, 1",
        "Czech š on 3, 12, UNDEFINED, 3",
        "Czech = right of 0, 20, EQUALS, EQUALS",
        "German ü right of P, 34, UNDEFINED, OPEN_BRACKET",
        "German + beside it, 35, PLUS, PLUS",
        "Russian ц, 25, UNDEFINED, W",
        "Russian я, 52, UNDEFINED, Z",
        "Russian д, 46, UNDEFINED, L",
        "Russian ь, 58, UNDEFINED, M",
        "Dvorak quote where Q would be, 24, QUOTE, QUOTE",
        "an arrow, 113, LEFT, LEFT"
    })
    void aKeyHasTheShortcutThatOtherProgramsGiveIt(String key, int physical, String layout, String shortcut)
            throws ReflectiveOperationException {
        assertThat(KeyboardLayouts.shortcutCode(physical, code(layout))).as(key).isEqualTo(code(shortcut));
    }

    private static int code(String name) throws ReflectiveOperationException {
        return KeyEvent.class.getField("VK_" + name).getInt(null);
    }
}
