package io.github.unhinge.render;

/** Takes the lines that come out of the {@link Pipeline}. */
interface LineSink {
    /**
     * Takes a line in logical pixels, wholly inside the pane.
     *
     * @param index which of the pipeline's input lines this is left of
     * @param depth how far the line's middle is in front of the eye
     */
    void line(int index, double x0, double y0, double x1, double y1, double depth);
}
