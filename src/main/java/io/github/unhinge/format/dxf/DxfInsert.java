package io.github.unhinge.format.dxf;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.instancing.Prototype;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/**
 * An INSERT: a block, placed once or in rows and columns.
 *
 * @param part its layer, or null for layer 0, which takes the layer of whatever inserts the block that this is in
 * @param axes those of the entity, turned by its rotation
 */
record DxfInsert(
        String block,
        @Nullable String part,
        String place,
        Vec3 origin,
        DxfAxes axes,
        Vec3 scale,
        Repeat columns,
        Repeat rows) {
    private static final int X_SCALE = 41;
    private static final int COLUMN_SPACING = 44;
    private static final int ROW_SPACING = 45;
    private static final int ROTATION = 50;
    private static final int COLUMNS = 70;
    private static final int ROWS = 71;

    /** Copies at equal steps, which turn with the block but are not scaled with it. */
    record Repeat(int count, Vec3 step) {
        static Repeat of(int count, double spacing, Vec3 direction) {
            return new Repeat(spacing == 0 ? 1 : Math.max(1, count), direction.times(spacing));
        }
    }

    static DxfInsert of(DxfRecord entity, String block, @Nullable String part) {
        DxfAxes own = DxfAxes.of(entity);
        DxfAxes axes = own.rotated(entity.number(ROTATION, 0));
        return new DxfInsert(
                block,
                part,
                entity.place(),
                own.toWorld(entity.pointOrOrigin(DxfRecord.X)),
                axes,
                new Vec3(scale(entity, 0), scale(entity, 1), scale(entity, 2)),
                Repeat.of(entity.whole(COLUMNS), entity.number(COLUMN_SPACING, 0), axes.toWorld(Vec3.X)),
                Repeat.of(entity.whole(ROWS), entity.number(ROW_SPACING, 0), axes.toWorld(Vec3.Y)));
    }

    /** A scale of 0 is not allowed, but some writers use it to mean 1. */
    private static double scale(DxfRecord entity, int axis) {
        double scale = entity.number(X_SCALE + axis, 1);
        return scale == 0 ? 1 : scale;
    }

    long copies() {
        return (long) columns.count() * rows.count();
    }

    /** Instances the block so that its base point lands on this INSERT's origin. */
    void placeIn(Prototype parent, Prototype content, Vec3 base) {
        Matrix4d parentFromBlock =
                axes.placed(origin, scale).translate(base.negated().toJoml());
        if (copies() == 1) {
            parent.addInstance(content, parentFromBlock, part, place);
            return;
        }
        Prototype cell = new Prototype();
        cell.addInstance(content, parentFromBlock, null, place);
        parent.addInstance(repeated(repeated(cell, columns), rows), part, place);
    }

    /** Builds the array by repeated doubling, so that it takes almost no memory before its size has been checked. */
    private Prototype repeated(Prototype one, Repeat repeat) {
        int count = repeat.count();
        if (count == 1) {
            return one;
        }
        int half = count / 2;
        Prototype halfOfThem = repeated(one, new Repeat(half, repeat.step()));
        Prototype all = new Prototype();
        all.addInstance(halfOfThem, null, place);
        all.addInstance(halfOfThem, shift(repeat.step().times(half)), null, place);
        if (count % 2 == 1) {
            all.addInstance(one, shift(repeat.step().times(count - 1)), null, place);
        }
        return all;
    }

    private static Matrix4d shift(Vec3 by) {
        return new Matrix4d().translation(by.toJoml());
    }
}
