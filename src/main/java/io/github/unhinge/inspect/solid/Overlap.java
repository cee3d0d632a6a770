package io.github.unhinge.inspect.solid;

import io.github.unhinge.geometry.Box;

/**
 * Two closed solids that share volume.
 *
 * @param depth the greatest sum of one point's depths in the two. Neither can come clear of the other by a shorter move
 * @param box holds what they share
 */
public record Overlap(Solid first, Solid second, double depth, Box box) {}
