package io.github.unhinge.move;

/** A statement of a script: a move, a step through the history or its views, or an operation on a named view. */
public interface Command {}
