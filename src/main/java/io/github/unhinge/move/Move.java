package io.github.unhinge.move;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.text.Sentence;
import io.github.unhinge.view.ViewState;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The only way to change a view state. */
public interface Move extends Command {
    /** The text that {@link Syntax} reads back as an equal move. */
    String text();

    /**
     * The state after this move.
     *
     * @throws RefusedException with the cause, if the move is impossible
     */
    ViewState apply(ViewState state, Assembly assembly);

    /** The kind of move, as in "Undo Tumble". By default it is the first word of the text, as a title. */
    default String name() {
        String command = text().split(" ", 2)[0];
        return Stream.of(command.split("-")).map(Sentence::capitalised).collect(Collectors.joining(" "));
    }

    /** A line for the history, such as "Tumble 40°, 25°", given the state that the move was made in. */
    default String label(Units units, ViewState before) {
        return name();
    }
}
