package io.github.unhinge.cli;

class Release1CallsTest extends ReleasedCalls {
    /** Release 1 refused a second file, and a view from the back. */
    Release1CallsTest() {
        super(1, "unhinge info a.obj b.obj", "unhinge render a.obj -o a.png --view back");
    }
}
