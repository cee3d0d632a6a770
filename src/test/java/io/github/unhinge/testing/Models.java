package io.github.unhinge.testing;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.build.MeshBuilder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** Small models whose every number is known. */
public final class Models {
    private Models() {}

    public static Model read(String name, String text) {
        try {
            return ModelFile.read(name, text.getBytes(StandardCharsets.UTF_8));
        } catch (ModelException refused) {
            throw new AssertionError(refused);
        }
    }

    public static Model obj(String text) {
        return read("test.obj", text);
    }

    /** The cube from −1 to 1. */
    public static Model cube() {
        return box(new Vec3(-1, -1, -1), new Vec3(1, 1, 1));
    }

    public static Model box(Vec3 min, Vec3 max) {
        return obj(boxText(min, max));
    }

    /** Six quads in OBJ, with relative indices so that texts can be joined. */
    public static String boxText(Vec3 min, Vec3 max) {
        StringBuilder text = new StringBuilder();
        for (int corner = 0; corner < 8; corner++) {
            text.append('v');
            for (int axis = 0; axis < 3; axis++) {
                text.append(' ').append((((corner >> axis) & 1) == 0 ? min : max).get(axis));
            }
            text.append('\n');
        }
        return text + "f -8 -6 -5 -7\nf -4 -3 -1 -2\nf -8 -7 -3 -4\nf -6 -2 -1 -5\nf -8 -4 -2 -6\nf -7 -5 -1 -3\n";
    }

    public static Model of(Mesh mesh) {
        return new Model("test.obj", "obj", mesh, UpAxis.Y, null, false, List.of(), false);
    }

    /** The cube from 0 to 1 in twelve triangles, as an STL has it. */
    public static String triangleCubeText() {
        return boxText(Vec3.ZERO, new Vec3(1, 1, 1))
                .replaceAll("f (\\S+) (\\S+) (\\S+) (\\S+)", "f $1 $2 $3\nf $1 $3 $4");
    }

    /** Triangles round the y axis, of radius 1 and from y = −1 to 1, with fans for lids. */
    public static Model cylinder(int sides) {
        MeshBuilder mesh = new MeshBuilder();
        IntBinaryOperator rim = (i, y) -> mesh.vertex(
                Math.cos(2 * Math.PI * (i % sides) / sides), y, Math.sin(2 * Math.PI * (i % sides) / sides));
        for (int i = 0; i < sides; i++) {
            mesh.triangle(rim.applyAsInt(i, -1), rim.applyAsInt(i, 1), rim.applyAsInt(i + 1, 1));
            mesh.triangle(rim.applyAsInt(i, -1), rim.applyAsInt(i + 1, 1), rim.applyAsInt(i + 1, -1));
            mesh.triangle(mesh.vertex(0, 1, 0), rim.applyAsInt(i + 1, 1), rim.applyAsInt(i, 1));
            mesh.triangle(mesh.vertex(0, -1, 0), rim.applyAsInt(i, -1), rim.applyAsInt(i + 1, -1));
        }
        return of(mesh.build());
    }
}
