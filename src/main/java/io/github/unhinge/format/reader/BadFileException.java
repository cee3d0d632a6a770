package io.github.unhinge.format.reader;

import io.github.unhinge.io.IoErrorText;
import java.io.IOException;

/** A reader's reason for giving up on a file, in words for the user. The file's name is put before it later. */
public final class BadFileException extends IOException {
    /** Creates one whose cause concerns the whole file. */
    public BadFileException(String cause) {
        super(cause);
    }

    /** Creates one whose cause has a place, such as "line 12" or "byte 84". */
    public BadFileException(String place, String cause) {
        super(place + ": " + cause);
    }

    /** Why a file could not be read, in words for the user, whether a reader or the file system refused it. */
    public static String causeOf(IOException failure) {
        return failure instanceof BadFileException ? String.valueOf(failure.getMessage()) : IoErrorText.of(failure);
    }
}
