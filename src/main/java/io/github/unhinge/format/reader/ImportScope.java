package io.github.unhinge.format.reader;

/** How much of a file is wanted. */
public enum ImportScope {
    WHOLE,
    /** For a question about the shapes alone. The drawn annotations of a STEP file may be most of it. */
    WITHOUT_PMI
}
