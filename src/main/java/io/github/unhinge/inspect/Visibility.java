package io.github.unhinge.inspect;

import io.github.unhinge.document.PartFilter;
import io.github.unhinge.geometry.Plane;
import org.jspecify.annotations.Nullable;

/**
 * All that decides what can be seen of an assembly.
 *
 * @param explode 0 when assembled; at 1 the parts stand clear of each other
 */
public record Visibility(
        PartFilter shown,
        PartFilter seeThrough,
        double explode,
        @Nullable Plane section) {}
