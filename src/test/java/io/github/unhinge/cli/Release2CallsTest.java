package io.github.unhinge.cli;

class Release2CallsTest extends ReleasedCalls {
    Release2CallsTest() {
        super(2);
    }
}
