package io.github.unhinge.move;

import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.Pane;
import java.util.List;

/** Shows a named view in a pane. The history records it as a {@link SetPane} with that view's camera. */
public record ShowNamedView(Pane pane, String name) implements Command {
    @Override
    public String text() {
        return "pane " + Keywords.of(pane) + " view" + MoveText.quoted(List.of(name));
    }
}
