package io.github.unhinge.inspect.hole;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.feature.Drilling;
import io.github.unhinge.inspect.feature.UnreadFace;
import io.github.unhinge.text.NumberText;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Describes holes as a drawing does: ⌴ is a counterbore, ⌵ a countersink and ↧ a depth. Only the first size has its unit. */
public final class HoleText {
    /** A hole within this many degrees of an axis counts as along it. */
    private static final double MIN_SLANT = 0.05;

    /** A bore with more steps than this is better read from a section. */
    private static final int MAX_RECESSES = 4;

    /** A direction is written as a point that locates something of this size, which gives it three decimals. */
    private static final double DIRECTION_SIZE = 0.1;

    /** More places than this would bury the holes. */
    private static final int MAX_PLACES = 5;

    /** A size that was not fitted is printed as if it were off by this fraction. */
    private static final double ROUGH_FRACTION = 0.01;

    /** Writes a diameter with its tolerance. */
    public interface DiameterText {
        DiameterText PLAIN = (diameter, plain) -> plain;

        /** {@code plain} is the diameter as it is written without one, such as "Ø6.6". */
        String of(double diameter, String plain);

        /** The same for the depth of the bore or the counterbore that has a diameter. */
        default String depth(double diameter, double depth, String plain) {
            return plain;
        }

        /** The same for a countersink's diameter, or with {@code isAngle} its angle. */
        default String countersink(double value, boolean isAngle, String plain) {
            return plain;
        }
    }

    private HoleText() {}

    /** Such as "4 × Ø6.6 mm through ⌴ Ø11 ↧ 4, equally spaced on Ø50". */
    public static String of(HoleGroup group, Units units) {
        return of(group, IntStream.range(0, group.holes().size()).boxed().toList(), units, DiameterText.PLAIN);
    }

    /** Some of a group's holes, by their indices. Only a whole bolt circle is said to be one. */
    public static String of(HoleGroup group, List<Integer> holes, Units units, DiameterText diameters) {
        int count = holes.size();
        return (count > 1 ? NumberText.count(count) + " × " : "")
                + of(group.size(), units, diameters)
                + spacing(group, Set.copyOf(holes), units);
    }

    /** Empty unless the holes are all in whole bolt circles. Of several circles, each has its own count. */
    private static String spacing(HoleGroup group, Set<Integer> holes, Units units) {
        List<BoltCircle> circles = group.circles().stream()
                .filter(circle -> holes.containsAll(circle.holes()))
                .toList();
        if (circles.isEmpty()
                || circles.stream().mapToInt(circle -> circle.holes().size()).sum() < holes.size()) {
            return "";
        }
        Function<BoltCircle, String> on = circle -> " on Ø" + length(circle.diameter(), group.size(), units);
        if (circles.size() == 1) {
            return ", equally spaced" + on.apply(circles.get(0));
        }
        Map<String, Long> equal = circles.stream()
                .sorted(Comparator.comparingDouble(circle -> -circle.diameter()))
                .collect(Collectors.groupingBy(
                        circle -> circle.holes().size() + on.apply(circle), LinkedHashMap::new, Collectors.counting()));
        return equal.entrySet().stream()
                .map(each -> (each.getValue() > 1 ? each.getValue() + " circles of " : "") + each.getKey())
                .collect(Collectors.joining(" and ", ", equally spaced: ", ""));
    }

    /** Such as "Ø5 mm ↧ 12, 118° point" or "slot 8 × 28 mm through". */
    public static String of(Drilling hole, Units units) {
        return of(hole, units, DiameterText.PLAIN);
    }

    public static String of(Drilling hole, Units units, DiameterText diameters) {
        String size = hole.isSlot()
                ? "slot " + length(hole.diameter(), hole, units) + " × " + units.length(hole.length(), 2 * hole.error())
                : diameters.of(hole.diameter(), "Ø" + units.length(hole.diameter(), 2 * hole.error()));
        return size + " " + depth(hole, units, diameters) + additions(hole, units, diameters);
    }

    /** All but the diameter, such as "through ⌵ Ø11 × 90°". */
    public static String details(Drilling hole, Units units) {
        return depth(hole, units, DiameterText.PLAIN) + additions(hole, units);
    }

    private static String depth(Drilling hole, Units units, DiameterText diameters) {
        return hole.through()
                ? "through"
                : "↧ " + diameters.depth(hole.diameter(), hole.depth(), length(hole.depth(), hole, units));
    }

    /** What follows the depth, with the space or the comma before it; empty for a plain hole. */
    public static String additions(Drilling hole, Units units) {
        return additions(hole, units, DiameterText.PLAIN);
    }

    private static String additions(Drilling hole, Units units, DiameterText diameters) {
        String far = hole.far().isEmpty()
                ? ""
                : HoleGroup.areEqual(hole.near(), hole.far(), hole.margin())
                        ? " both ends"
                        : ", far end" + recesses(hole.far(), hole, units, diameters);
        String point = hole.pointAngle() > 0
                ? ", " + angle(hole.pointAngle(), hole.diameter() / 2, hole, units) + " point"
                        + (hole.near().isEmpty() ? "" : ",")
                : "";
        return point
                + recesses(hole.near(), hole, units, diameters)
                + far
                + switch (hole.form()) {
                    case ROUND, SLOT -> "";
                    case TEARDROP -> ", teardrop";
                    case KEYED -> ", keyed";
                    case FLATTED -> ", with a flat";
                    case RELIEF -> ", corner relief";
                    case PARTIAL -> ", not all round";
                };
    }

    /** Such as "⌴ Ø11 mm ↧ 4", if a drilling has a counterbore of that diameter; otherwise the whole drilling. {@code toleranced} rewrites that diameter. */
    public static String ofBore(Drilling hole, double diameter, Units units, UnaryOperator<String> toleranced) {
        return counterbore(hole, diameter)
                .map(recess -> "⌴ " + toleranced.apply("Ø" + units.length(recess.diameter(), 2 * hole.error())) + " ↧ "
                        + length(recess.depth(), hole, units))
                .orElseGet(() ->
                        of(hole, units, (each, plain) -> each == hole.diameter() ? toleranced.apply(plain) : plain));
    }

    /** What {@link #ofBore} says besides the diameter. */
    public static String detailsOfBore(Drilling hole, double diameter, Units units) {
        return counterbore(hole, diameter)
                .map(recess -> "↧ " + length(recess.depth(), hole, units))
                .orElseGet(() -> details(hole, units));
    }

    /** The diameter of a hole's bolt circle, such as "Ø50"; empty if it is on none. */
    public static String circle(HoleGroup group, int hole, Units units) {
        return group.circleOf(hole)
                .map(circle -> "Ø" + length(circle.diameter(), group.size(), units))
                .orElse("");
    }

    /** Such as ", 20° to Z"; empty for a hole along an axis. */
    public static String slant(Drilling hole, Units units) {
        return tilt(hole) < MIN_SLANT ? "" : ", " + direction(hole, units);
    }

    /** What tells a group from one of the same size: "from +Z", or "along Z" for a hole that is the same from either end. */
    public static String approach(Drilling hole, Units units) {
        boolean reversible = HoleGroup.isReversible(hole);
        Vec3 axis = hole.axis();
        String direction = direction(hole, units);
        if (tilt(hole) < MIN_SLANT) {
            return (reversible ? "along " : axis.x() + axis.y() + axis.z() > 0 ? "from +" : "from −") + direction;
        }
        return (reversible ? "along (" : "from (") + Units.NONE.point(axis, DIRECTION_SIZE) + "), " + direction;
    }

    /** What a hole's sizes leave out or may have misread; empty if there is nothing. */
    public static List<String> caveats(Drilling hole, Units units) {
        return phrases(hole.caveats().stream(), hole, units);
    }

    /** Those that bear on its callout, which for a plain through hole gives no depth. */
    public static List<String> caveatsOfCallout(Drilling hole, Units units) {
        boolean plain = hole.through() && hole.near().isEmpty() && hole.far().isEmpty();
        return phrases(
                hole.caveats().stream().filter(caveat -> !plain || caveat.kind() != Drilling.Caveat.Kind.UNEVEN_RIM),
                hole,
                units);
    }

    private static List<String> phrases(Stream<Drilling.Caveat> caveats, Drilling hole, Units units) {
        return caveats.map(caveat -> switch (caveat.kind()) {
                    case OPEN_RECESS ->
                        "in an open recess of R" + length(caveat.size() / 2, hole, units)
                                + ", which the depth leaves out";
                    case IN_LINE ->
                        "in line with Ø" + length(caveat.size(), hole, units)
                                + " across a bore, so the two may be one counterbored hole";
                    case UNREAD_FACE ->
                        "in line with a round face of about Ø" + roughly(caveat.size(), units)
                                + " that was not recognised, so it may have another step or depth";
                    case UNREAD_CONES ->
                        "widens to about Ø" + roughly(caveat.size(), units)
                                + " in what may be a fillet or countersinks";
                    case UNEVEN_RIM ->
                        "has a rim that is uneven by " + roughly(caveat.size(), units)
                                + ", so the depth is approximate";
                })
                .distinct()
                .toList();
    }

    /** Says that a list of holes may be incomplete; empty if no face is unread. */
    public static List<String> unread(List<UnreadFace> faces) {
        return faces.isEmpty()
                ? List.of()
                : List.of(NumberText.count(faces.size(), "round concave face", "was")
                        + " not recognised as part of a hole, so the list of holes may be incomplete");
    }

    /** The first few, such as "about Ø7.7 at (30, 20, 10)", and then how many more there are. */
    public static List<String> places(List<UnreadFace> faces, Units units) {
        return Stream.concat(
                        faces.stream()
                                .limit(MAX_PLACES)
                                .map(face -> "about Ø" + roughly(face.diameter(), units) + " at ("
                                        + units.point(face.centre(), face.diameter()) + ")"),
                        faces.size() > MAX_PLACES
                                ? Stream.of("and " + NumberText.count(faces.size() - MAX_PLACES) + " more")
                                : Stream.empty())
                .toList();
    }

    private static String roughly(double length, Units units) {
        return units.tersely().length(length, ROUGH_FRACTION * length);
    }

    /** The degrees from the nearest axis. */
    private static double tilt(Drilling hole) {
        return Math.toDegrees(Math.acos(Math.min(1, hole.axis().maxAbs())));
    }

    /** Such as "Z" or "20° to Z". */
    private static String direction(Drilling hole, Units units) {
        Vec3 axis = hole.axis();
        double degrees = tilt(hole);
        String nearest = Math.abs(axis.z()) == axis.maxAbs() ? "Z" : Math.abs(axis.y()) == axis.maxAbs() ? "Y" : "X";
        return degrees < MIN_SLANT
                ? nearest
                : units.angle(degrees, Math.toDegrees(hole.error() / hole.depth())) + " to " + nearest;
    }

    /** Such as "9 holes and 1 slot". */
    public static String count(List<HoleGroup> groups) {
        Function<Boolean, Integer> count = slots -> groups.stream()
                .filter(group -> group.size().isSlot() == slots)
                .mapToInt(group -> group.holes().size())
                .sum();
        return NumberText.count(count.apply(false), "hole")
                + (count.apply(true) > 0 ? " and " + NumberText.count(count.apply(true), "slot") : "");
    }

    private static Optional<Drilling.Recess> counterbore(Drilling hole, double diameter) {
        return Stream.concat(hole.near().stream(), hole.far().stream())
                .filter(recess -> !recess.isCountersink() && Math.abs(recess.diameter() - diameter) <= hole.margin())
                .findFirst();
    }

    private static String recesses(List<Drilling.Recess> recesses, Drilling hole, Units units, DiameterText diameters) {
        String more = recesses.size() > MAX_RECESSES
                ? " and " + NumberText.count(recesses.size() - MAX_RECESSES, "more step")
                : "";
        return recesses.stream()
                .limit(MAX_RECESSES)
                .map(recess -> recess.isCountersink()
                        ? " ⌵ "
                                + diameters.countersink(
                                        recess.diameter(), false, "Ø" + length(recess.diameter(), hole, units))
                                + " × "
                                + diameters.countersink(
                                        recess.angle(),
                                        true,
                                        angle(recess.angle(), (recess.diameter() - hole.diameter()) / 2, hole, units))
                        : " ⌴ " + diameters.of(recess.diameter(), "Ø" + length(recess.diameter(), hole, units)) + " ↧ "
                                + diameters.depth(
                                        recess.diameter(), recess.depth(), length(recess.depth(), hole, units)))
                .collect(Collectors.joining("", "", more));
    }

    private static String length(double length, Drilling hole, Units units) {
        return units.tersely().length(length, 2 * hole.error());
    }

    /** The angle of a cone that is so wide from its inner edge to its outer. */
    private static String angle(double degrees, double width, Drilling hole, Units units) {
        return units.angle(degrees, Math.min(1, Math.toDegrees(4 * hole.error() / width)));
    }
}
