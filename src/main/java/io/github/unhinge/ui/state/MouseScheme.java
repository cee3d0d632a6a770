package io.github.unhinge.ui.state;

import static java.awt.event.InputEvent.ALT_DOWN_MASK;
import static java.awt.event.InputEvent.CTRL_DOWN_MASK;
import static java.awt.event.InputEvent.SHIFT_DOWN_MASK;
import static java.awt.event.MouseEvent.BUTTON1;
import static java.awt.event.MouseEvent.BUTTON2;
import static java.awt.event.MouseEvent.BUTTON3;

import io.github.unhinge.text.Sentence;
import io.github.unhinge.view.setting.Setting;
import io.github.unhinge.view.setting.SettingType;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.List;

/**
 * The mouse bindings of a program that Unhinge can imitate. Anything that a scheme leaves unbound acts as in Unhinge's
 * own.
 */
public enum MouseScheme {
    UNHINGE(new Binding(BUTTON1, SHIFT_DOWN_MASK, Tool.PAN), new Binding(BUTTON3, 0, Tool.LOOK)),
    MAYA(
            new Binding(BUTTON1, ALT_DOWN_MASK, Tool.TUMBLE),
            new Binding(BUTTON2, ALT_DOWN_MASK, Tool.PAN),
            new Binding(BUTTON3, ALT_DOWN_MASK, Tool.ZOOM)),
    BLENDER(
            new Binding(BUTTON2, 0, Tool.TUMBLE),
            new Binding(BUTTON2, SHIFT_DOWN_MASK, Tool.PAN),
            new Binding(BUTTON2, CTRL_DOWN_MASK, Tool.ZOOM)),
    RHINO(
            new Binding(BUTTON3, 0, Tool.TUMBLE),
            new Binding(BUTTON3, SHIFT_DOWN_MASK, Tool.PAN),
            new Binding(BUTTON3, CTRL_DOWN_MASK, Tool.ZOOM),
            new Binding(BUTTON3, CTRL_DOWN_MASK | ALT_DOWN_MASK, Tool.LOOK)),
    SOLIDWORKS(
            new Binding(BUTTON2, 0, Tool.TUMBLE),
            new Binding(BUTTON2, CTRL_DOWN_MASK, Tool.PAN),
            new Binding(BUTTON2, SHIFT_DOWN_MASK, Tool.ZOOM),
            new Binding(BUTTON2, ALT_DOWN_MASK, Tool.ROLL));

    public static final Setting<MouseScheme> SETTING =
            new Setting<>("mouse", SettingType.keyword(MouseScheme.class), UNHINGE);

    private static final int KEYS = SHIFT_DOWN_MASK | CTRL_DOWN_MASK | ALT_DOWN_MASK;

    /** What a drag does with a button and some keys, which are {@link MouseEvent}'s. */
    public record Binding(int button, int keys, Tool tool) {
        /** Such as "Shift+middle drag". */
        public String gesture() {
            String drag = List.of("drag", "middle drag", "right drag").get(button - BUTTON1);
            return keys == 0 ? Sentence.capitalised(drag) : InputEvent.getModifiersExText(keys) + "+" + drag;
        }
    }

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Binding> bindings;

    MouseScheme(Binding... bindings) {
        this.bindings = List.of(bindings);
    }

    /** The bindings that set this scheme apart, the most used first. */
    public List<Binding> bindings() {
        return bindings;
    }

    /** What a drag does while a tool is chosen; button and modifiers are {@link MouseEvent}'s. */
    public Tool toolFor(Tool chosen, int button, int modifiers) {
        int keys = modifiers & KEYS;
        return bindings.stream()
                .filter(each -> each.button() == button && each.keys() == keys)
                .map(Binding::tool)
                .findFirst()
                .orElseGet(() -> usualTool(chosen, button, keys));
    }

    /** How many notches a turn of the wheel zooms in by. AWT's rotation is negative away from the user. */
    public double notchesIn(double rotation) {
        return this == SOLIDWORKS ? rotation : -rotation;
    }

    private static Tool usualTool(Tool chosen, int button, int keys) {
        boolean alt = (keys & ALT_DOWN_MASK) != 0;
        if (button == BUTTON2 || (keys & SHIFT_DOWN_MASK) != 0) {
            return Tool.PAN;
        }
        if (button == BUTTON3) {
            return alt ? Tool.ZOOM : Tool.LOOK;
        }
        if ((keys & CTRL_DOWN_MASK) != 0) {
            return alt ? Tool.RECTANGLE : Tool.ROLL;
        }
        return alt || chosen.measures().isPresent() || chosen.isForPictures() ? Tool.TUMBLE : chosen;
    }
}
