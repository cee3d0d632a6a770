package io.github.unhinge.camera;

/**
 * Refuses a value or a move that is impossible. The message gives the cause in words for the user. Any other
 * {@link IllegalArgumentException} is a programming error.
 */
public final class RefusedException extends IllegalArgumentException {
    public RefusedException(String cause) {
        super(cause);
    }
}
