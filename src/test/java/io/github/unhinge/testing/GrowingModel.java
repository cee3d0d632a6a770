package io.github.unhinge.testing;

import io.github.unhinge.document.Model;
import io.github.unhinge.mesh.build.MeshBuilder;
import java.util.Random;
import java.util.stream.IntStream;

/** Models of any size in which everything overlaps, so that plain algorithms take quadratic time. */
public enum GrowingModel {
    /** Boxes one behind another, with gaps between. */
    PLATES,
    /** Squares that overlap in one plane. */
    SQUARES,
    /** A cylinder whose lids are fans. */
    FANS,
    /** Points that fill a cube. */
    POINTS,
    /** A prism on a C, whose outline is {@link #C_PERIMETER} long and encloses {@link #C_AREA}. */
    C_PRISM;

    /** The C is three quarters of a ring between the radii 3 and 4. */
    public static final double C_PERIMETER = 1.5 * Math.PI * (3 + 4) + 2;

    public static final double C_AREA = 0.75 * Math.PI * (4 * 4 - 3 * 3);

    public Model of(int size) {
        return switch (this) {
            case PLATES -> plates(size);
            case SQUARES -> squares(size);
            case FANS -> Models.cylinder(size);
            case POINTS -> points(size);
            case C_PRISM -> cPrism(size);
        };
    }

    /** The x and y of each corner of the C in turn, anticlockwise. */
    public static double[] cOutline(int corners) {
        double[] outline = new double[2 * corners];
        int half = corners / 2;
        for (int i = 0; i < corners; i++) {
            double angle = 1.5 * Math.PI * (i < half ? i : corners - 1 - i) / (half - 1);
            outline[2 * i] = (i < half ? 4 : 3) * Math.cos(angle);
            outline[2 * i + 1] = (i < half ? 4 : 3) * Math.sin(angle);
        }
        return outline;
    }

    private static Model plates(int count) {
        MeshBuilder mesh = new MeshBuilder();
        for (int i = 0; i < count; i++) {
            prism(mesh, new double[] {-1, -1, 1, -1, 1, 1, -1, 1}, 2.0 * i / count - 1, (2.0 * i + 1) / count - 1);
        }
        return Models.of(mesh.build());
    }

    private static Model squares(int count) {
        Random random = new Random(1);
        MeshBuilder mesh = new MeshBuilder();
        for (int i = 0; i < count; i++) {
            double x = -random.nextDouble();
            double y = -random.nextDouble();
            Models.face(mesh, ring(mesh, new double[] {x, y, x + 1, y, x + 1, y + 1, x, y + 1}, 0));
        }
        return Models.of(mesh.build());
    }

    private static Model points(int count) {
        Random random = new Random(1);
        MeshBuilder mesh = new MeshBuilder();
        for (int i = 0; i < count; i++) {
            mesh.point(mesh.vertex(random.nextDouble(), random.nextDouble(), random.nextDouble()));
        }
        return Models.of(mesh.build());
    }

    private static Model cPrism(int corners) {
        MeshBuilder mesh = new MeshBuilder();
        prism(mesh, cOutline(corners), 0, 1);
        return Models.of(mesh.build());
    }

    private static void prism(MeshBuilder mesh, double[] outline, double back, double front) {
        int[] behind = ring(mesh, outline, back);
        int[] before = ring(mesh, outline, front);
        int n = behind.length;
        Models.face(mesh, before);
        Models.face(mesh, IntStream.range(0, n).map(i -> behind[n - 1 - i]).toArray());
        for (int i = 0; i < n; i++) {
            Models.face(mesh, behind[i], behind[(i + 1) % n], before[(i + 1) % n], before[i]);
        }
    }

    private static int[] ring(MeshBuilder mesh, double[] outline, double z) {
        return IntStream.range(0, outline.length / 2)
                .map(i -> mesh.vertex(outline[2 * i], outline[2 * i + 1], z))
                .toArray();
    }
}
