package io.github.unhinge.move;

/** What a line of a script can say: a move, a step through the history or its views, or something about a named view. */
public interface Command {
    /** The text that {@link Syntax} reads back as an equal command. */
    String text();
}
