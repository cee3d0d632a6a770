package io.github.unhinge.export;

/** An export that was refused or failed. Its message is for the user. */
public final class ExportException extends Exception {
    public ExportException(String message) {
        super(message);
    }
}
