package io.github.unhinge.cli;

/** One thing that the program can be called to do. A command declares its arguments as it is made. */
abstract class Command {
    static final int OK = 0;

    final Terminal terminal;
    final Usage usage;

    Command(Terminal terminal, String name, String description) {
        this.terminal = terminal;
        this.usage = new Usage(name, description);
    }

    /** Returns the exit code. */
    abstract int run() throws Exception;
}
