package io.github.unhinge.format.reader;

import java.io.IOException;

/** Reads one file format. An implementation keeps no state, since one instance serves every load. */
public interface ModelReader {

    /** Whether the file's content looks like this format. The file's name must play no part. */
    boolean recognises(ModelInput source);

    /** Whether the content proves this format, even if it begins with the signature of another. */
    default boolean isCertain(ModelInput source) {
        return false;
    }

    /**
     * Adds the file's geometry, unit and faults to the result. A file that was not recognised but has one of this
     * format's extensions comes here too, so that the reader can say what is wrong with it.
     *
     * @throws BadFileException if reading cannot continue
     */
    void read(ModelInput source, ImportResult result) throws IOException;
}
