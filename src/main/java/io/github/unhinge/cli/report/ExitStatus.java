package io.github.unhinge.cli.report;

/** The exit codes beside picocli's 0 for success and 2 for a wrong call. */
public final class ExitStatus {
    /** A file or a move was refused. */
    public static final int REFUSED = 1;

    /** A check found a defect, or a comparison found a change. */
    public static final int FOUND = 3;

    private ExitStatus() {}
}
