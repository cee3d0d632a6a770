package io.github.unhinge.cli;

import io.github.unhinge.camera.Viewport;

/** The size of the picture that a command draws, or reckons with. */
final class SizeOption {
    private final Argument<PictureSize> size;

    SizeOption(Usage usage) {
        size = usage.option("--size", "WxH", PictureSize.class, "The whole picture's size. By default, 960x540.");
    }

    PictureSize get() {
        return size.or(PictureSize.DEFAULT);
    }

    Viewport viewport() {
        return get().viewport();
    }
}
