package io.github.unhinge.cli;

import io.github.unhinge.export.Animation;
import io.github.unhinge.export.Export;
import io.github.unhinge.export.ExportException;
import io.github.unhinge.export.FileType;
import io.github.unhinge.export.Paper;
import io.github.unhinge.export.Scale;
import io.github.unhinge.export.Sheet;
import io.github.unhinge.render.Scene;
import io.github.unhinge.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of {@code render} that belong to one kind of output. */
final class ExportOptions {
    private static final List<String> FOR_DRAWINGS = List.of("--paper", "--portrait", "--scale");
    private static final List<String> FOR_ANIMATIONS = List.of("--animate", "--seconds", "--fps");
    private static final List<String> FOR_PIXELS =
            List.of("--magnify", "--theme", "--defects", "--compare", "--wipe", "--handles", "--stage");
    private static final int MOST_MAGNIFIED = 16;

    @Option(
            names = "--magnify",
            paramLabel = "FACTOR",
            description = "PNG, GIF: enlarges lines and text, from 1 to 16 times.")
    private Double magnify = 1.0;

    @Option(names = "--paper", paramLabel = "a4|a3|letter", description = "SVG, PDF: the paper. By default, a4.")
    private Paper paper = Paper.A4;

    @Option(names = "--portrait", description = "SVG, PDF: stands the paper upright.")
    private boolean portrait;

    @Option(
            names = "--scale",
            paramLabel = "A:B",
            description = "SVG, PDF: such as 1:1. By default, the largest standard scale that fits.")
    private @Nullable Scale scale;

    @Option(names = "--animate", paramLabel = "KIND", description = "GIF: turntable (the default), views or unhinge.")
    private Animation.Kind kind = Animation.Kind.TURNTABLE;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "GIF: how long it lasts. By default, 6, or 2 for each named view.")
    private @Nullable Double seconds;

    @Option(names = "--fps", paramLabel = "N", description = "GIF: frames a second, from 1 to 50. By default, 20.")
    private int rate = Animation.USUAL_RATE;

    /** Refuses a number that is out of range as a wrong call, and names the options that the output has no use for. */
    void check(CommandSpec spec, FileType type, Terminal terminal) {
        if (magnify < 1 || magnify > MOST_MAGNIFIED) {
            throw new ParameterException(spec.commandLine(), "--magnify must be from 1 to " + MOST_MAGNIFIED);
        }
        try {
            animation();
        } catch (IllegalArgumentException wrong) {
            throw new ParameterException(spec.commandLine(), wrong.getMessage());
        }
        Stream.of(
                        type.isDrawing() ? FOR_PIXELS : FOR_DRAWINGS,
                        type == FileType.GIF ? List.<String>of() : FOR_ANIMATIONS)
                .flatMap(List::stream)
                .filter(spec.commandLine().getParseResult()::hasMatchedOption)
                .forEach(option -> terminal.say("warning: " + option + " has no effect on " + type));
    }

    /** Device pixels to a logical one; never so many that the picture is less than one logical pixel. */
    double magnification(PictureSize size) {
        return Math.min(magnify, Math.min(size.width(), size.height()));
    }

    void write(Scene scene, Workspace workspace, Path output, FileType type) throws CommandException {
        Export export = new Export(output, share -> {});
        try {
            switch (type) {
                case PNG -> export.picture(scene);
                case SVG, PDF -> export.drawing(scene, new Sheet(paper, portrait, scale));
                case GIF ->
                    export.animation(scene, animation(), workspace.namedViews().all());
            }
        } catch (ExportException refusal) {
            throw new CommandException(String.valueOf(refusal.getMessage()));
        }
    }

    private Animation animation() {
        return new Animation(kind, seconds, rate);
    }
}
