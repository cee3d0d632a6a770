package io.github.unhinge.cli;

import picocli.CommandLine.Option;

/** Whether a command prints its result as JSON, and not as rows. */
final class JsonOption {
    @Option(names = "--json", description = "Prints JSON.")
    private boolean chosen;

    boolean isChosen() {
        return chosen;
    }
}
