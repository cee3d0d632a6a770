package io.github.unhinge.samples;

import static io.github.unhinge.samples.Shape.arc;
import static io.github.unhinge.samples.Shape.chain;
import static io.github.unhinge.samples.Shape.lathe;
import static io.github.unhinge.samples.Shape.points;
import static io.github.unhinge.samples.Shape.polar;

import io.github.unhinge.camera.Vec3;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The samples' geometry, as named parts. A face with a hole is two polygons that meet across it. */
final class Designs {
    private static final double GEAR_MODULE = 3;

    private Designs() {}

    /** A bent bearing bracket with a bush, in millimetres. */
    static Map<String, Shape> bracket() {
        // Half of the flat blank: the foot has y below 0, the bend runs from 0 to 8, and the upright is above.
        List<List<Vec3>> half = new ArrayList<>();
        half.add(chain(points(0, -52), arc(28, -40, 12, -90, 0, 8), arc(26, -40, 4.5, 0, -180, 12), points(0, -40)));
        half.add(chain(
                points(0, -40), arc(26, -40, 4.5, 180, 0, 12), points(40, -40, 40, -18), arc(0, -18, 10, 0, -90, 8)));
        half.add(chain(arc(0, -18, 10, 90, 0, 8), points(40, -18, 40, 0, 0, 0)));
        for (int y = 0; y < 8; y++) {
            half.add(points(0, y, 40, y, 40, y + 1, 0, y + 1));
        }
        half.add(chain(points(0, 8, 40, 8, 40, 14), arc(0, 42, 24, 30, 90, 8), arc(0, 42, 14, 90, -90, 18)));
        Shape plate = new Shape(half).mirrored().thickened(0, 7).map(Designs::bent);
        Shape bush = lathe(
                        points(
                                10.5, -4, 13, -4, 13.9, -3, 13.9, 7, 18, 7, 18, 10, 17, 11, 11.5, 11, 10.5, 10, 10.5,
                                -4),
                        360,
                        36)
                .shifted(0, 48, -14);
        return parts(Map.entry("Bracket", plate), Map.entry("Bush", bush));
    }

    /** Bends the blank through a right angle; z is the depth into the sheet from its outer face. */
    private static Vec3 bent(Vec3 p) {
        double outer = 14;
        Vec3 round = polar(outer - p.z(), 90 * Math.max(0, Math.min(8, p.y())) / 8);
        return new Vec3(p.x(), outer - round.x() + Math.max(0, p.y() - 8), -round.y() - Math.min(0, p.y()));
    }

    /** Two involute spur gears in mesh, in millimetres. */
    static Map<String, Shape> gears() {
        Shape wheel = gear(30, 6, 0, 9, 8).plus(collar(8, 13));
        Shape pinion = gear(16, 2, 180.0 / 16, 0, 5).plus(collar(5, 9)).shifted(GEAR_MODULE * (30 + 16) / 2, 0, 0);
        return parts(Map.entry("Wheel", wheel), Map.entry("Pinion", pinion));
    }

    private static Shape collar(double bore, double radius) {
        return lathe(points(bore, 12.5, radius, 12.5, radius, 18, radius - 1, 19, bore, 19, bore, 12.5), 360, 24);
    }

    /** Each sector is two polygons, which share a lightening hole unless its radius is 0. */
    private static Shape gear(int teeth, int sectors, double phase, double hole, double bore) {
        List<Vec3> rim = new ArrayList<>();
        for (int tooth = 0; tooth <= teeth; tooth++) {
            rim.addAll(tooth(teeth, phase + 360.0 * tooth / teeth));
        }
        int perSector = rim.size() / (teeth + 1) * teeth / sectors;
        List<List<Vec3>> faces = new ArrayList<>();
        for (int sector = 0; sector < sectors; sector++) {
            double from = phase + 360.0 * sector / sectors - 180.0 / teeth;
            double to = from + 360.0 / sectors;
            List<Vec3> outer = rim.subList(sector * perSector, (sector + 1) * perSector + 1);
            faces.add(chain(
                    holeSide(hole, from, -1), outer, holeSide(hole, to, 1), arc(0, 0, bore, to, from, 24 / sectors)));
        }
        return new Shape(faces).thickened(0, 12);
    }

    /** Half of a hole that lies on the line between two sectors: outward for −1, and inward for 1. */
    private static List<Vec3> holeSide(double radius, double angle, int way) {
        Vec3 centre = polar(26, angle);
        double start = angle + (way < 0 ? 180 : 0);
        return radius == 0 ? List.of() : arc(centre.x(), centre.y(), radius, start, start - 180, 12);
    }

    /** From the middle of the gap before a tooth to the start of the gap after it; the pressure angle is 20°. */
    private static List<Vec3> tooth(int teeth, double angle) {
        double pitch = GEAR_MODULE * teeth / 2;
        double base = pitch * StrictMath.cos(StrictMath.toRadians(20));
        double root = pitch - 1.25 * GEAR_MODULE;
        List<Vec3> rising = new ArrayList<>();
        List<Vec3> falling = new ArrayList<>();
        for (int step = 0; step <= 3; step++) {
            double radius = root + 2.25 * GEAR_MODULE * step / 3;
            double half = 88.0 / teeth + involute(base / pitch) - involute(Math.min(1, base / radius));
            rising.add(polar(radius, angle - half));
            falling.add(0, polar(radius, angle + half));
        }
        return chain(List.of(polar(root, angle - 180.0 / teeth)), rising, falling);
    }

    private static double involute(double cosine) {
        double angle = StrictMath.acos(cosine);
        return StrictMath.toDegrees(StrictMath.tan(angle) - angle);
    }

    /** A tube round a (2, 3) torus knot. */
    static Map<String, Shape> knot() {
        int along = 168;
        int around = 12;
        Shape tube = Shape.surface(around, along, (j, i) -> {
            double t = 360.0 * (i % along) / along;
            Vec3 tangent = knotAt(t + 0.01).minus(knotAt(t - 0.01)).normalized();
            Vec3 side = tangent.cross(Vec3.Z).normalized();
            Vec3 ring = polar(6.5, 360.0 * (j % around) / around);
            return knotAt(t).plus(ring.x(), side).plus(ring.y(), tangent.cross(side));
        });
        return parts(Map.entry("Knot", tube));
    }

    private static Vec3 knotAt(double degrees) {
        Vec3 wave = polar(12, 3 * degrees);
        return polar(28 + wave.x(), 2 * degrees + 90).plus(wave.y(), Vec3.Z);
    }

    /** A nave of five bays with two arcades, a barrel vault and an apse, in metres. The door end is at z = 15. */
    static Map<String, Shape> chapel() {
        Shape column =
                lathe(points(0, 0, 0.42, 0, 0.42, 0.25, 0.27, 0.4, 0.23, 3.1, 0.42, 3.4, 0.42, 3.5, 0, 3.5), 360, 10);
        Shape arch = new Shape(
                        List.of(chain(points(0, 5.5, 0, 3.5), arc(1.5, 3.5, 1.2, 180, 0, 10), points(3, 3.5, 3, 5.5))))
                .thickened(-0.3, 0.3);
        Shape columns = new Shape(List.of());
        List<List<Vec3>> arches = new ArrayList<>();
        for (int bay = 0; bay <= 5; bay++) {
            columns = columns.plus(column.stoodUp().shifted(3.3, 0, 3 * bay));
        }
        for (int bay = 0; bay < 5; bay++) {
            double start = 3 * bay;
            arches.addAll(
                    arch.map(p -> new Vec3(3.3 - p.z(), p.y(), start + p.x())).faces());
        }
        Shape vault = Shape.surface(12, 10, (i, j) -> polar(3, 15 * i).plus(new Vec3(0, 5.5, 1.5 * j)));
        Shape apse = lathe(chain(points(3, 0, 3, 1.2, 3, 3.5), arc(0, 5.5, 3, 0, 90, 6)), 180, 10);
        Shape floor = Shape.surface(13, 6, (i, j) -> new Vec3(1.5 * j - 4.5, 0, 1.5 * i - 3));
        Shape altar = new Shape(List.of(points(-0.9, 0.4, 0.9, 0.4, 0.9, 1.3, -0.9, 1.3))).thickened(0, 1);
        return parts(
                Map.entry("Floor", floor),
                Map.entry("Columns", columns.mirrored()),
                Map.entry("Arcades", new Shape(arches).mirrored()),
                Map.entry("Vault", vault),
                Map.entry("Apse", apse.stoodUp()),
                Map.entry("Altar", altar.stoodUp()));
    }

    /** A V-belt pulley in millimetres with z up, in triangles, with two holes, three flipped faces, a fin and a double. */
    static Shape damagedPulley() {
        List<Vec3> profile = points(
                6, 0, 13, 0, 13, 6, 29, 6, 29, 0, 40, 0, 40, 2, 33, 6, 33, 10, 40, 14, 40, 16, 29, 16, 29, 10, 13, 10,
                13, 26, 6, 26, 6, 0);
        List<List<Vec3>> triangles = new ArrayList<>();
        for (List<Vec3> quad : lathe(profile, 360, 32).faces()) {
            triangles.add(List.of(quad.get(0), quad.get(1), quad.get(2)));
            triangles.add(List.of(quad.get(0), quad.get(2), quad.get(3)));
        }
        for (int flipped : new int[] {216, 217, 440}) {
            triangles.set(flipped, Shape.reversed(triangles.get(flipped)));
        }
        List<Vec3> root = triangles.get(596);
        triangles.add(List.of(root.get(0), root.get(1), root.get(0).plus(9, Vec3.Z)));
        triangles.add(triangles.get(58));
        triangles.subList(920, 922).clear();
        triangles.remove(794);
        return new Shape(triangles);
    }

    @SafeVarargs
    private static Map<String, Shape> parts(Map.Entry<String, Shape>... entries) {
        Map<String, Shape> parts = new LinkedHashMap<>();
        for (Map.Entry<String, Shape> entry : entries) {
            parts.put(entry.getKey(), entry.getValue());
        }
        return parts;
    }
}
