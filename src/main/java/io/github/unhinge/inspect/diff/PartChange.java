package io.github.unhinge.inspect.diff;

import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.analysis.Finding;
import org.jspecify.annotations.Nullable;

/**
 * What became of a part, or of one of its solids.
 *
 * @param part in the new revision, unless it was removed
 * @param isWhole whether it is all of the part
 * @param distance how far a moved part's centre has gone
 */
public record PartChange(
        Finding.Kind kind,
        Instance part,
        boolean isWhole,
        Box box,
        @Nullable Double distance) {}
