package io.github.unhinge.format;

import java.io.IOException;

/** A reader's reason for giving up. {@link ModelFile} puts the file's name before it. */
final class Refusal extends IOException {
    /** For a cause that concerns the whole file. */
    Refusal(String cause) {
        super(cause);
    }

    /** For a cause with a place, such as "line 12" or "byte 84". */
    Refusal(String place, String cause) {
        super(place + ": " + cause);
    }
}
