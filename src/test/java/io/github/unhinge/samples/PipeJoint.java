package io.github.unhinge.samples;

import static io.github.unhinge.samples.Shape.arc;
import static io.github.unhinge.samples.Shape.lathe;
import static io.github.unhinge.samples.Shape.points;
import static io.github.unhinge.samples.Shape.polar;
import static io.github.unhinge.testing.ThreeMfText.shift;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.testing.ThreeMfText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Two flanged pipes, a gasket and six bolted fastenings, in millimetres. Five bodies are placed 27 times. */
final class PipeJoint {
    private static final int BOLTS = 6;
    private static final double BOLT_CIRCLE = 38;
    private static final double PIPE_RADIUS = 24;
    private static final double FLANGE_RADIUS = 50;

    /** The steps along each of the four sides of the sector round a bolt hole. */
    private static final int STEPS = 6;

    /** An object of the file. */
    private record Piece(int id, String title) {}

    private static final Piece PIPE = new Piece(1, "Flanged pipe");
    private static final Piece GASKET = new Piece(2, "Gasket");
    private static final Piece BOLT = new Piece(3, "Bolt M8");
    private static final Piece WASHER = new Piece(4, "Washer");
    private static final Piece NUT = new Piece(5, "Nut M8");
    private static final Piece FASTENING = new Piece(6, "Fastening");
    private static final Piece FASTENINGS = new Piece(7, "Fastenings");
    private static final Piece JOINT = new Piece(8, "Pipe joint");

    private PipeJoint() {}

    static byte[] threeMf() {
        Shape bolt = lathe(points(0, -22, 3.3, -22, 4, -21.3, 4, 12.5, 6.5, 12.5, 6.5, 17.8, 0, 17.8), 360, 24);
        String fastenings = IntStream.range(0, BOLTS)
                .mapToObj(i -> Shape.rounded(polar(BOLT_CIRCLE, 360.0 * i / BOLTS)))
                .map(at -> component(FASTENING, shift(at.x(), at.y(), 0)))
                .collect(Collectors.joining());
        String resources = body(PIPE, "Painted steel", "#4F86C6", pipe())
                + body(GASKET, "Fibre", "#D9534F", ring(20, 31, -1, 1, BOLTS * STEPS))
                + body(BOLT, "Steel", "#9AA3AD", hexagonal(bolt))
                + body(WASHER, "Copper", "#C8794A", ring(4.2, 8, 0, 1.5, 24))
                + body(NUT, "Brass", "#D4B04A", hexagonal(ring(4.1, 6.5, 0, 6.5, 24)))
                + group(
                        FASTENING,
                        component(BOLT, ""),
                        component(WASHER, shift(0, 0, 11)),
                        component(WASHER, shift(0, 0, -12.5)),
                        component(NUT, shift(0, 0, -19)))
                + group(FASTENINGS, fastenings)
                + group(
                        JOINT,
                        component(PIPE, shift(0, 0, 1)),
                        component(GASKET, ""),
                        component(PIPE, " transform=\"1 0 0 0 -1 0 0 0 -1 0 0 -1\""),
                        component(FASTENINGS, ""));
        // The joint is made round the z axis, and lies along x with its rim on the floor.
        return ThreeMfText.pack(
                resources, "<item objectid=\"" + JOINT.id() + "\" transform=\"0 1 0 0 0 1 1 0 0 0 0 50\"/>\n");
    }

    /** The flange is a plate whose inner wall is left out, and the pipe closes the gap. */
    private static Shape pipe() {
        List<List<Vec3>> quads = new ArrayList<>();
        for (int bolt = 0; bolt < BOLTS; bolt++) {
            quads.addAll(sector(360.0 * bolt / BOLTS));
        }
        List<List<Vec3>> plate = new Shape(quads)
                .thickened(0, 10).faces().stream()
                        .filter(face -> face.stream().anyMatch(p -> radius(p) > PIPE_RADIUS + 0.01))
                        .toList();
        return new Shape(plate)
                .plus(lathe(
                        points(PIPE_RADIUS, 10, PIPE_RADIUS, 55, 20, 55, 20, 0, PIPE_RADIUS, 0), 360, BOLTS * STEPS));
    }

    /** Quads from a bolt hole out to the border of its sector. */
    private static List<List<Vec3>> sector(double angle) {
        double from = angle - 180.0 / BOLTS;
        double to = angle + 180.0 / BOLTS;
        List<Vec3> border = new ArrayList<>();
        for (int i = 0; i < 4 * STEPS; i++) {
            double share = (double) (i % STEPS) / STEPS;
            double across = share * (FLANGE_RADIUS - PIPE_RADIUS);
            border.add(
                    switch (i / STEPS) {
                        case 0 -> polar(FLANGE_RADIUS, from + share * (to - from));
                        case 1 -> polar(FLANGE_RADIUS - across, to);
                        case 2 -> polar(PIPE_RADIUS, to - share * (to - from));
                        default -> polar(PIPE_RADIUS + across, from);
                    });
        }
        Vec3 centre = polar(BOLT_CIRCLE, angle);
        List<Vec3> hole = arc(centre.x(), centre.y(), 4.5, angle - 45, angle + 315, border.size());
        return IntStream.range(0, border.size())
                .mapToObj(i -> List.of(
                        hole.get(i),
                        border.get(i),
                        border.get((i + 1) % border.size()),
                        hole.get((i + 1) % border.size())))
                .toList();
    }

    private static Shape ring(double bore, double radius, double bottom, double top, int steps) {
        return lathe(points(bore, bottom, radius, bottom, radius, top, bore, top, bore, bottom), 360, steps);
    }

    /** Pushes the circle of a head or a nut out to the hexagon round it. */
    private static Shape hexagonal(Shape turned) {
        return turned.map(p -> {
            double offFlat = StrictMath.IEEEremainder(StrictMath.atan2(p.y(), p.x()), Math.PI / 3);
            double scale = radius(p) > 6 ? 1 / StrictMath.cos(offFlat) : 1;
            return new Vec3(scale * p.x(), scale * p.y(), p.z());
        });
    }

    private static double radius(Vec3 p) {
        return StrictMath.hypot(p.x(), p.y());
    }

    private static String body(Piece piece, String material, String colour, Shape shape) {
        int materials = 100 + piece.id();
        return "<basematerials id=\"%s\"><base name=\"%s\" displaycolor=\"%s\"/></basematerials>\n"
                        .formatted(materials, material, colour)
                + "<object id=\"%s\" name=\"%s\" pid=\"%s\" pindex=\"0\">%s</object>\n"
                        .formatted(piece.id(), piece.title(), materials, ThreeMfText.mesh(shape.faces()));
    }

    private static String group(Piece piece, String... components) {
        return "<object id=\"%s\" name=\"%s\"><components>\n%s</components></object>\n"
                .formatted(piece.id(), piece.title(), String.join("", components));
    }

    private static String component(Piece piece, String transform) {
        return "<component objectid=\"" + piece.id() + "\"" + transform + "/>\n";
    }
}
