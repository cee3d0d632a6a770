package io.github.unhinge.document;

import org.jspecify.annotations.Nullable;

/**
 * What the user has said of a file's unit.
 *
 * @param assumed the unit of a file that states none
 * @param forced the unit whatever the file states
 */
public record UnitChoice(@Nullable Unit assumed, @Nullable Unit forced) {
    public static final UnitChoice NONE = new UnitChoice(null, null);

    /** This choice, with its unset fields taken from an earlier one. */
    public UnitChoice over(UnitChoice earlier) {
        return new UnitChoice(assumed == null ? earlier.assumed : assumed, forced == null ? earlier.forced : forced);
    }
}
