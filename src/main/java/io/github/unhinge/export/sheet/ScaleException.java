package io.github.unhinge.export.sheet;

/** Says why a drawing cannot have the scale that the user stated. Its message is for the user. */
public final class ScaleException extends Exception {
    ScaleException(String message) {
        super(message);
    }

    static ScaleException noRoom(DrawingSpace space) {
        return new ScaleException(
                "the annotations leave the views no room on " + space.size().title() + "; choose larger paper");
    }
}
