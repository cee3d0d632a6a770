package io.github.unhinge.format;

import io.github.unhinge.text.Quote;

/** A file that cannot be opened. The message is one line for the user: the file, the place and the cause. */
public final class ModelException extends Exception {
    public ModelException(String file, String placeAndCause) {
        super(Quote.printable(file + ": " + placeAndCause));
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
