package io.github.unhinge.move;

/** Steps through earlier views, and leaves what is measured, cut or hidden. The history records it as a {@link Restore}. */
public record ViewStep(boolean back, int count) implements Command {
    public static ViewStep parse(Arguments arguments) {
        ArgumentValues count = arguments.plain();
        return new ViewStep(arguments.word().equals("previous-view"), count.isEmpty() ? 1 : count.count());
    }
}
