package io.github.unhinge.format;

/** Says why a number is one that {@link MeshBuilder#accepts} does not. */
final class BadNumber {
    private BadNumber() {}

    /** {@code shown} is the number as the file writes it. */
    static String cause(String shown, double value) {
        return shown + (Double.isFinite(value) ? " is beyond the limit of ±1e100" : " is not a finite number");
    }

    static String coordinate(String shown, double value) {
        return "the coordinate " + cause(shown, value);
    }
}
