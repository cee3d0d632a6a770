package io.github.unhinge.format.gltf;

import io.github.unhinge.format.instancing.TreeSize;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The ways in which glTF states a transform. Matrices are stored by column, and quaternions as x, y, z, w. */
final class GltfTransforms {
    /** The approximate memory for one transform and the instance that holds it. */
    static final int BYTES = 200;

    private GltfTransforms() {}

    static Matrix4dc parentFromNode(GltfJson node) throws BadFileException {
        Matrix4d matrix =
                new Matrix4d().set(node.get("matrix").numbers(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1));
        // Some writers give an identity matrix as well as translation, rotation and scale, which then apply.
        if (!matrix.equals(new Matrix4d(), 0)) {
            return matrix;
        }
        return compose(
                node.get("translation").numbers(0, 0, 0),
                node.get("rotation").numbers(0, 0, 0, 1),
                node.get("scale").numbers(1, 1, 1));
    }

    static Matrix4dc matrix(GltfAccessor matrices, int element) {
        return new Matrix4d().set(numbers(matrices, element, new double[16]));
    }

    /** Returns the transform of each instance that EXT_mesh_gpu_instancing lists. */
    static List<Matrix4dc> nodeFromInstances(GltfJson attributes, GltfAccessors accessors, GltfBuffers buffers)
            throws IOException {
        GltfAccessor translations = optional(attributes.get("TRANSLATION"), GltfAccessor.Shape.VEC3, accessors);
        GltfAccessor rotations = optional(attributes.get("ROTATION"), GltfAccessor.Shape.VEC4, accessors);
        GltfAccessor scales = optional(attributes.get("SCALE"), GltfAccessor.Shape.VEC3, accessors);
        int count = -1;
        for (GltfAccessor given : Arrays.asList(translations, rotations, scales)) {
            if (given != null) {
                if (count >= 0 && count != given.count()) {
                    throw attributes.error("these differ in their number of instances");
                }
                count = given.count();
            }
        }
        if (count < 0) {
            return List.of(new Matrix4d());
        }
        if (count > TreeSize.MAX_INSTANCES) {
            throw attributes.error(
                    "there are more than the limit of " + NumberText.count(TreeSize.MAX_INSTANCES, "instance"));
        }
        buffers.charge((long) count * BYTES);
        List<Matrix4dc> instances = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            Progress.stopIfCancelled();
            instances.add(compose(
                    numbers(translations, i, 0, 0, 0), numbers(rotations, i, 0, 0, 0, 1), numbers(scales, i, 1, 1, 1)));
        }
        return instances;
    }

    private static @Nullable GltfAccessor optional(GltfJson index, GltfAccessor.Shape shape, GltfAccessors accessors)
            throws IOException {
        return index.exists() ? accessors.get(index, shape) : null;
    }

    /** Overwrites the defaults, if there is an accessor. */
    private static double[] numbers(@Nullable GltfAccessor accessor, int element, double... defaults) {
        for (int i = 0; accessor != null && i < defaults.length; i++) {
            defaults[i] = accessor.get(element, i);
        }
        return defaults;
    }

    private static Matrix4dc compose(double[] translation, double[] rotation, double[] scale) {
        Quaterniond quaternion = new Quaterniond(rotation[0], rotation[1], rotation[2], rotation[3]);
        // A quaternion written with few digits is not of unit length, and would also scale.
        quaternion = quaternion.lengthSquared() == 0 ? quaternion.identity() : quaternion.normalize();
        return new Matrix4d().translationRotateScale(new Vector3d(translation), quaternion, new Vector3d(scale));
    }
}
