package io.github.unhinge.cli;

/** Whether a command prints its result as JSON, and not as rows. */
final class JsonOption {
    private final Argument<Boolean> chosen;

    JsonOption(Usage usage) {
        chosen = usage.flag("--json", "Prints JSON.");
    }

    boolean isChosen() {
        return chosen.or(false);
    }
}
