package io.github.unhinge.cli.option;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.text.Quote;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;

/** Recovers, where Linux keeps them, the arguments and the working folder that Java's locale has garbled. */
public final class RawArguments {
    private RawArguments() {}

    public static String[] recover(String[] args) {
        if (String.join("", args).indexOf(FileNames.GARBLED) < 0) {
            return args;
        }
        try {
            String call = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), StandardCharsets.UTF_8);
            String[] words = call.split("\0", -1);
            String[] last = Arrays.copyOfRange(words, Math.max(0, words.length - 1 - args.length), words.length - 1);
            // The words differ if Java took its arguments from an @file.
            return asciiOf(last).equals(asciiOf(args)) ? last : args;
        } catch (IOException notLinux) {
            return args;
        }
    }

    /** The file that an argument names. A text that can name none is refused. */
    static Path path(String argument) {
        Path path;
        try {
            path = FileNames.path(argument);
        } catch (InvalidPathException invalid) {
            throw new RefusedException(Quote.of(argument) + " is not a file name");
        }
        if (argument.equals("-") || System.getProperty("user.dir").indexOf(FileNames.GARBLED) < 0) {
            return path;
        }
        try {
            return Path.of("/proc/self/cwd").toRealPath().resolve(path);
        } catch (IOException notLinux) {
            return path;
        }
    }

    private static String asciiOf(String[] words) {
        return String.join("\0", words).replaceAll("\\P{ASCII}", "");
    }
}
