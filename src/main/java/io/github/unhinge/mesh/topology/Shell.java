package io.github.unhinge.mesh.topology;

import io.github.unhinge.geometry.Box;

/**
 * Triangles of a mesh that are joined by edges, in the mesh's coordinates.
 *
 * @param number its index among the mesh's shells
 * @param volume signed; it means nothing unless the shell {@link #encloses} space
 */
public record Shell(int number, Closure closure, double volume, Box box) {
    /** How a shell's faces meet, from the best to the worst. */
    public enum Closure {
        /** Each edge has two faces, which run along it in opposite directions. */
        MANIFOLD,
        /** Some edges have more faces, but as many in each direction, so there is still an inside. */
        BALANCED,
        /** Each edge has two faces, but some run along it in the same direction. */
        FLIPPED,
        OPEN
    }

    /** Whether it has an inside and a volume. */
    public boolean encloses() {
        return closure == Closure.MANIFOLD || closure == Closure.BALANCED;
    }

    /** Whether each edge has just two faces. */
    public boolean isWatertight() {
        return closure == Closure.MANIFOLD || closure == Closure.FLIPPED;
    }
}
