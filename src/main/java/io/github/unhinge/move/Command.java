package io.github.unhinge.move;

/** What a line of a script can say: a move, or a step through the history. */
public sealed interface Command permits Move, HistoryStep {
    /** The text that {@link Syntax} reads back as an equal command. */
    String text();
}
