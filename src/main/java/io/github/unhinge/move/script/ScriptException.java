package io.github.unhinge.move.script;

import io.github.unhinge.text.Quote;

/** A script or a move that was refused. The message is one line for the user: the location and the cause. */
public final class ScriptException extends Exception {
    ScriptException(String place, String cause) {
        super(Quote.printable(place + ": " + cause));
    }
}
