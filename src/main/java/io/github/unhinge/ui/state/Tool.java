package io.github.unhinge.ui.state;

import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.view.Pane;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.stream.Stream;

/** What a drag or a click does. The user chooses the tool of the left button; other buttons and modifiers choose their own. */
public enum Tool {
    TUMBLE("tumble"),
    LOOK("look around"),
    WALK("walk"),
    PAN("pan"),
    ZOOM("zoom"),
    ROLL("roll"),
    AXIS("turn about the axis"),
    SECTION("slide the section"),
    DISTANCE("measure"),
    ANGLE("measure"),
    CIRCLE("measure");

    private final String verb;

    Tool(String verb) {
        this.verb = verb;
    }

    public String verb() {
        return verb;
    }

    /** What this tool's clicks measure, if they do. */
    public Optional<Measurement.Kind> measures() {
        return Stream.of(Measurement.Kind.values())
                .filter(kind -> kind.name().equals(name()))
                .findFirst();
    }

    /** Whether a click with this tool picks a point. */
    public boolean picks() {
        return this == AXIS || measures().isPresent();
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
            tool = alt || measures().isPresent() ? TUMBLE : this;
        }
        return pane.isFlat() && tool != ZOOM && tool != AXIS && tool != SECTION ? PAN : tool;
    }
}
