package io.github.unhinge.move;

/** An undo or a redo. It walks the history and is never recorded there. */
public record HistoryStep(boolean back, int count) implements Command {
    public static HistoryStep parse(Arguments arguments) {
        ArgumentValues count = arguments.plain();
        return new HistoryStep(arguments.word().equals("undo"), count.isEmpty() ? 1 : count.count());
    }
}
