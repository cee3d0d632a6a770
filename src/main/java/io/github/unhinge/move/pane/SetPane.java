package io.github.unhinge.move.pane;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.ArgumentValues;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.CameraText;
import io.github.unhinge.move.Command;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.move.ShowNamedView;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneSubject;
import io.github.unhinge.view.ViewState;
import java.util.List;

/** Changes what a pane shows. */
public record SetPane(Pane pane, PaneSubject subject) implements Move {
    /** A named view that comes without its camera is a {@link ShowNamedView}, for the history to look up. */
    public static Command parse(Arguments arguments) {
        Pane pane = arguments.plain().first().keyword(Pane.class);
        ArgumentValues shows = arguments.plain().rest();
        if (!shows.first().text().equalsIgnoreCase("view")) {
            return new SetPane(pane, PaneSubject.parse(shows.text()));
        }
        String name = shows.rest().text();
        return arguments.optional("eye").isEmpty()
                ? new ShowNamedView(pane, name)
                : new SetPane(pane, new PaneSubject.SavedCamera(name, CameraText.parse(arguments)));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        return state.withPanes(state.panes().with(pane, subject));
    }

    @Override
    public String name() {
        return "Change Pane";
    }

    @Override
    public String label(Units units, ViewState before) {
        return "Show " + describe(subject) + " in place of "
                + describe(before.panes().of(pane));
    }

    @Override
    public String text() {
        String saved = subject instanceof PaneSubject.SavedCamera view
                ? MoveText.quoted(List.of(view.name())) + CameraText.of(view.camera())
                : "";
        return "pane " + Keywords.of(pane) + " " + subject.keyword() + saved;
    }

    private static String describe(PaneSubject shown) {
        return shown instanceof PaneSubject.SavedCamera view ? view.name() : shown.keyword();
    }
}
