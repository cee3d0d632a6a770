package io.github.unhinge.mesh.detail;

import io.github.unhinge.geometry.Vectors;
import io.github.unhinge.mesh.CornerAttributes;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.MeshPrimitives;
import io.github.unhinge.mesh.PackedNormal;
import io.github.unhinge.task.PausablePool;
import java.util.Arrays;

/**
 * Gives the corners of a coarser copy their attributes. All the faces at a merged vertex take those of the fine vertex that is
 * nearest to it, so that the texture and the shading stay continuous. A face beyond a UV seam or a hard edge keeps its own.
 */
final class MergedCorners {
    /** Normals that differ by more than this cosine, of 60°, lie on either side of a hard edge. */
    private static final double SAME_SIDE = 0.5;

    /** Within an island, UVs change at most this many times as fast as they do across one face. */
    private static final double MAX_STRETCH = 2;

    private final Mesh fine;
    private final CornerAttributes attributes;
    private final int[] cellOf;
    /** For each cell, the fine corner that stands for it. */
    private final int[] nearest;

    /** {@code cellOf} gives each fine vertex's merged one, and {@code means} their positions. */
    MergedCorners(Mesh fine, int[] cellOf, double[] means) {
        this.fine = fine;
        this.cellOf = cellOf;
        attributes = fine.attributes();
        nearest = new int[means.length / 3];
        double[] least = new double[nearest.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        int[] corners = fine.corners();
        for (int corner = 0; corner < corners.length; corner++) {
            PausablePool.checkpoint(corner);
            int cell = cellOf[corners[corner]];
            double distance = fine.position(corners[corner]).distanceTo(Vectors.get(means, cell));
            if (distance < least[cell]) {
                least[cell] = distance;
                nearest[cell] = corner;
            }
        }
    }

    /** Sets the attributes of the face that is about to be added, from those corners of a fine face that are left of it. */
    void add(int face, IntList kept, MeshPrimitives.Builder merged) {
        double gradient = 0;
        for (int i = 0; i < kept.size(); i++) {
            int next = kept.get((i + 1) % kept.size());
            gradient = Math.max(gradient, uvDistance(kept.get(i), next) / distance(kept.get(i), next));
        }
        for (int i = 0; i < kept.size(); i++) {
            int own = kept.get(i);
            int shared = nearest[cellOf[fine.corners()[own]]];
            int corner = merged.corners.size() + i;
            merged.attributes.copyCorner(corner, attributes, own);
            if (uvDistance(own, shared) <= MAX_STRETCH * gradient * distance(own, shared)) {
                merged.attributes.setUv(corner, attributes.u(shared), attributes.v(shared));
            }
            if (onSameSide(attributes.normal(own), attributes.normal(shared))) {
                merged.attributes.setNormal(corner, attributes.normal(shared));
            }
        }
        merged.attributes.setTextureMap(merged.faceCount(), attributes.textureMap(face));
    }

    /** NaN if either has no UV. */
    private double uvDistance(int corner, int other) {
        double across = attributes.u(corner) - attributes.u(other);
        double up = attributes.v(corner) - attributes.v(other);
        return Math.sqrt(across * across + up * up);
    }

    private double distance(int corner, int other) {
        return fine.position(fine.corners()[corner]).distanceTo(fine.position(fine.corners()[other]));
    }

    private static boolean onSameSide(int normal, int other) {
        return normal != PackedNormal.NONE
                && other != PackedNormal.NONE
                && PackedNormal.unpack(normal).dot(PackedNormal.unpack(other)) > SAME_SIDE;
    }
}
