package io.github.unhinge.camera;

/** The near and far planes, as depths in front of the eye. Only a parallel camera can use a near of 0 or less. */
public record DepthRange(double near, double far) {
    public DepthRange {
        if (!(near < far && Double.isFinite(far - near))) {
            throw new RefusedException("near must be less than far");
        }
    }
}
