package io.github.unhinge.ui.action;

import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the {@code d} of an SVG path: the commands M, L, H, V, C, S and Z, and A for arcs of circles. */
final class SvgPath {
    private static final Pattern WORD = Pattern.compile("-?\\d*\\.?\\d+|[^ ,]");

    private final Path2D path = new Path2D.Double();
    private final Matcher words;
    private boolean more;

    /** What the present command's coordinates count from. */
    private Point2D origin = new Point2D.Double();

    private SvgPath(String data) {
        words = WORD.matcher(data);
        more = words.find();
    }

    static Path2D read(String data) {
        return new SvgPath(data).readAll();
    }

    private Path2D readAll() {
        char command = 'M';
        Point2D at = origin;
        Point2D control = at;
        while (more) {
            if (Character.isLetter(words.group().charAt(0))) {
                command = word().charAt(0);
            } else if (command == 'M' || command == 'm') {
                command = command == 'M' ? 'L' : 'l';
            } else if (command == 'Z' || command == 'z') {
                throw new IllegalArgumentException("a number follows the end of a path");
            }
            origin = Character.isLowerCase(command) ? at : new Point2D.Double();
            control = add(Character.toUpperCase(command), at, control);
            at = path.getCurrentPoint();
        }
        return path;
    }

    /** Takes and returns the control point that an S mirrors, which is the end unless the segment is a curve. */
    private Point2D add(char command, Point2D at, Point2D control) {
        switch (command) {
            case 'M' -> path.moveTo(x(), y());
            case 'L' -> path.lineTo(x(), y());
            case 'H' -> path.lineTo(x(), at.getY());
            case 'V' -> path.lineTo(at.getX(), y());
            case 'A' -> addArc(at);
            case 'Z' -> path.closePath();
            case 'C' -> {
                return addCurve(x(), y());
            }
            case 'S' -> {
                return addCurve(2 * at.getX() - control.getX(), 2 * at.getY() - control.getY());
            }
            default -> throw new IllegalArgumentException("the path command " + command + " is not read");
        }
        return path.getCurrentPoint();
    }

    private Point2D addCurve(double firstX, double firstY) {
        Point2D second = new Point2D.Double(x(), y());
        path.curveTo(firstX, firstY, second.getX(), second.getY(), x(), y());
        return second;
    }

    private void addArc(Point2D from) {
        double asked = number();
        if (number() != asked || number() != 0) {
            throw new IllegalArgumentException("an arc of an ellipse is not read");
        }
        boolean large = number() != 0;
        boolean clockwise = number() != 0;
        double dx = x() - from.getX();
        double dy = y() - from.getY();
        double chord = Math.hypot(dx, dy);
        double radius = Math.max(asked, chord / 2);
        double aside = Math.sqrt(radius * radius - chord * chord / 4) / chord * (large == clockwise ? -1 : 1);
        double toCentreX = dx / 2 - aside * dy;
        double toCentreY = dy / 2 + aside * dx;
        double small = 2 * Math.toDegrees(Math.asin(chord / 2 / radius));
        Arc2D arc = new Arc2D.Double();
        arc.setArcByCenter(
                from.getX() + toCentreX,
                from.getY() + toCentreY,
                radius,
                Math.toDegrees(Math.atan2(toCentreY, -toCentreX)),
                (large ? 360 - small : small) * (clockwise ? -1 : 1),
                Arc2D.OPEN);
        path.append(arc, true);
    }

    private double x() {
        return origin.getX() + number();
    }

    private double y() {
        return origin.getY() + number();
    }

    private double number() {
        return Double.parseDouble(word());
    }

    private String word() {
        String word = words.group();
        more = words.find();
        return word;
    }
}
