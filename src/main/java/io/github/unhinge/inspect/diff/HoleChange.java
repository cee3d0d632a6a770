package io.github.unhinge.inspect.diff;

import io.github.unhinge.camera.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A hole whose diameter or place has changed. One that is new has no old diameter, and one that has gone no new one.
 *
 * @param moved how far its axis has gone, or 0
 */
public record HoleChange(
        Vec3 centre, @Nullable Double oldDiameter, @Nullable Double newDiameter, double moved) {}
