package io.github.unhinge.ui.tool;

import io.github.unhinge.view.Pane;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.function.Function;

/** What a drag does. The user chooses the tool of a plain drag; other buttons and modifiers choose their own. */
public enum Tool {
    TUMBLE("tumble", TumbleDrag::new),
    LOOK("look around", LookDrag::new),
    WALK("walk", WalkDrag::new),
    PAN("pan", PanDrag::new),
    ZOOM("zoom", ZoomDrag::new),
    ROLL("roll", RollDrag::new);

    private final String verb;

    @SuppressWarnings("ImmutableEnumChecker") // Constructor references have no state.
    private final Function<Aim, Drag> starter;

    Tool(String verb, Function<Aim, Drag> starter) {
        this.verb = verb;
        this.starter = starter;
    }

    public String verb() {
        return verb;
    }

    /** What a drag does in a pane while this tool is chosen; button and modifiers are {@link MouseEvent}'s. */
    public Tool forDrag(Pane pane, int button, int modifiers) {
        boolean alt = (modifiers & InputEvent.ALT_DOWN_MASK) != 0;
        Tool tool;
        if (button == MouseEvent.BUTTON2 || (modifiers & InputEvent.SHIFT_DOWN_MASK) != 0) {
            tool = PAN;
        } else if (button == MouseEvent.BUTTON3) {
            tool = alt ? ZOOM : LOOK;
        } else if ((modifiers & InputEvent.CTRL_DOWN_MASK) != 0) {
            tool = ROLL;
        } else {
            tool = alt ? TUMBLE : this;
        }
        return pane.isFlat() && tool != ZOOM ? PAN : tool;
    }

    Drag start(Aim press) {
        return starter.apply(press);
    }
}
