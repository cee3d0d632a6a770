package io.github.unhinge.cli;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.export.Export;
import io.github.unhinge.export.ExportException;
import io.github.unhinge.export.FileType;
import io.github.unhinge.export.animation.Animation;
import io.github.unhinge.export.drawing.DrawingScale;
import io.github.unhinge.export.drawing.Paper;
import io.github.unhinge.export.drawing.Sheet;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;

/** The options of {@code render} that belong to one kind of output. */
final class ExportOptions {
    private static final List<String> FOR_DRAWINGS = List.of("--paper", "--portrait", "--scale");
    private static final List<String> FOR_ANIMATIONS = List.of("--animate", "--seconds", "--fps");
    private static final List<String> FOR_PIXELS =
            List.of("--magnify", "--theme", "--defects", "--compare", "--wipe", "--handles", "--stage");
    private static final int MOST_MAGNIFIED = 16;

    private final Argument<Double> magnify;
    private final Argument<Paper> paper;
    private final Argument<Boolean> portrait;
    private final Argument<DrawingScale> scale;
    private final Argument<Animation.Kind> kind;
    private final Argument<Double> seconds;
    private final Argument<Integer> rate;
    private final Usage usage;

    ExportOptions(Usage usage) {
        this.usage = usage;
        magnify = usage.option(
                "--magnify", "FACTOR", Double.class, "PNG, GIF: enlarges lines and text, from 1 to 16 times.");
        paper = usage.option("--paper", "a4|a3|letter", Paper.class, "SVG, PDF: the paper. By default, a4.");
        portrait = usage.flag("--portrait", "SVG, PDF: stands the paper upright.");
        scale = usage.option(
                "--scale",
                "A:B",
                DrawingScale.class,
                "SVG, PDF: such as 1:1. By default, the largest standard scale that fits.");
        kind = usage.option(
                "--animate", "KIND", Animation.Kind.class, "GIF: turntable (the default), views or unhinge.");
        seconds = usage.option(
                "--seconds", "S", Double.class, "GIF: how long it lasts. By default, 6, or 2 for each named view.");
        rate = usage.option("--fps", "N", Integer.class, "GIF: frames a second, from 1 to 50. By default, 20.");
    }

    /** Refuses a number that is out of range as a wrong call, and names the options that the output has no use for. */
    void check(FileType type, Terminal terminal) {
        if (magnify.or(1.0) < 1 || magnify.or(1.0) > MOST_MAGNIFIED) {
            throw new WrongCall("--magnify must be from 1 to " + MOST_MAGNIFIED);
        }
        try {
            animation();
        } catch (RefusedException wrong) {
            throw new WrongCall(wrong.getMessage());
        }
        usage.warnOfUnused(type.isDrawing() ? FOR_PIXELS : FOR_DRAWINGS, type.toString(), terminal);
        if (type != FileType.GIF) {
            usage.warnOfUnused(FOR_ANIMATIONS, type.toString(), terminal);
        }
    }

    /** Device pixels to a logical one; never so many that the picture is less than one logical pixel. */
    double magnification(PictureSize size) {
        return Math.min(magnify.or(1.0), Math.min(size.width(), size.height()));
    }

    void write(Scene scene, Workspace workspace, Path output, FileType type) throws CommandException {
        Export export = new Export(output, share -> {});
        try {
            switch (type) {
                case PNG -> export.picture(scene);
                case SVG, PDF ->
                    export.drawing(scene, new Sheet(paper.or(Paper.A4), portrait.or(false), scale.orNull()));
                case GIF ->
                    export.animation(scene, animation(), workspace.namedViews().all());
            }
        } catch (ExportException refusal) {
            throw new CommandException(String.valueOf(refusal.getMessage()));
        }
    }

    private Animation animation() {
        return new Animation(kind.or(Animation.Kind.TURNTABLE), seconds.orNull(), rate.or(Animation.USUAL_RATE));
    }
}
