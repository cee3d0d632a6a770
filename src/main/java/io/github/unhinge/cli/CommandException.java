package io.github.unhinge.cli;

/** A command that was called rightly and could not be carried out. The message is one line for the user. */
final class CommandException extends Exception {
    CommandException(String message) {
        super(message);
    }
}
