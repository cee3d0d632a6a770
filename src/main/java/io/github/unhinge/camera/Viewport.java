package io.github.unhinge.camera;

/** The size of a pane in pixels. */
public record Viewport(double width, double height) {
    private static final double MAX_SIDE = 1e9;

    public Viewport {
        if (!(width >= 1 && width <= MAX_SIDE && height >= 1 && height <= MAX_SIDE)) {
            throw new RefusedException("a pane's width and height must be from 1 to 1e9 pixels");
        }
    }

    /** Width over height. */
    public double aspect() {
        return width / height;
    }

    public Pixel centre() {
        return new Pixel(width / 2, height / 2);
    }

    /** The pixel of a point of the canonical box. */
    public Pixel pixel(Vec3 divided) {
        return new Pixel(pixelX(divided.x()), pixelY(divided.y()));
    }

    /** Maps the canonical box's x, −1 to 1, across the pane. */
    public double pixelX(double x) {
        return (x + 1) / 2 * width;
    }

    /** Maps the canonical box's y, 1 to −1, down the pane. */
    public double pixelY(double y) {
        return (1 - y) / 2 * height;
    }

    /** The position of a pixel on a film of the given height that is centred on the pane, with y up. */
    Vec3 onFilm(Pixel pixel, double filmHeight, double z) {
        return new Vec3((pixel.x() / width - 0.5) * filmHeight * aspect(), (0.5 - pixel.y() / height) * filmHeight, z);
    }
}
