package io.github.unhinge.cli;

import java.util.List;

/** The table of commands. */
final class Commands {
    static final List<String> NAMES = List.of("info", "check", "measure", "camera", "render", "bench", "completion");

    private Commands() {}

    /** Any other word is the window's. */
    static Command named(String word, Terminal terminal) {
        return switch (word) {
            case "info" -> new InfoCommand(terminal);
            case "check" -> new CheckCommand(terminal);
            case "measure" -> new MeasureCommand(terminal);
            case "camera" -> new CameraCommand(terminal);
            case "render" -> new RenderCommand(terminal);
            case "bench" -> new BenchCommand(terminal);
            case "completion" -> new CompletionCommand(terminal);
            default -> new WindowCommand(terminal);
        };
    }

    static Help help(Terminal terminal) {
        return new Help(
                new WindowCommand(terminal).usage,
                NAMES.stream().map(name -> named(name, terminal).usage).toList());
    }
}
