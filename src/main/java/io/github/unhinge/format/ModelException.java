package io.github.unhinge.format;

import io.github.unhinge.text.Quote;
import java.nio.file.Path;
import java.util.List;

/** A file that cannot be opened. The message is one line for the user: the file, the place and the cause. */
public final class ModelException extends Exception {
    private final transient List<Path> choices;

    public ModelException(String file, String placeAndCause) {
        this(file, placeAndCause, List.of());
    }

    ModelException(String file, String placeAndCause, List<Path> choices) {
        super(Quote.printable(file + ": " + placeAndCause));
        this.choices = choices;
    }

    /** If the file is an archive of several models, a path for opening each. */
    public List<Path> choices() {
        return choices;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
