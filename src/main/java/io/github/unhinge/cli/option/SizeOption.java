package io.github.unhinge.cli.option;

import io.github.unhinge.camera.Viewport;
import picocli.CommandLine.Option;

/** The size of the picture that a command draws, or assumes for its pixel coordinates. */
public final class SizeOption {
    public static final Viewport DEFAULT = new Viewport(960, 540);

    @Option(names = "--size", paramLabel = "WxH", description = "The whole picture's size. By default, 960x540.")
    private Viewport size = DEFAULT;

    public Viewport viewport() {
        return size;
    }
}
