package io.github.unhinge.cli;

import org.jspecify.annotations.Nullable;

/** A call that does not fit its command's usage. */
final class WrongCall extends RuntimeException {
    WrongCall(@Nullable String cause) {
        super(cause);
    }
}
