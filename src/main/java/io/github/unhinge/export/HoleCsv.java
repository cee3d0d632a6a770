package io.github.unhinge.export;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.PartNames;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.feature.Drilling;
import io.github.unhinge.inspect.feature.PlacedDrilling;
import io.github.unhinge.inspect.hole.HoleGroup;
import io.github.unhinge.inspect.hole.HoleText;
import io.github.unhinge.inspect.hole.StandardDrills;
import io.github.unhinge.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes drillings and slots as CSV, by RFC 4180, one a row. */
public final class HoleCsv {
    private static final String HEADER = "hole,part,diameter,depth,through,x,y,z,axis_x,axis_y,axis_z,unit,fitted";
    private static final String DETAILS = ",mouth_x,mouth_y,mouth_z,counterbore_diameter,counterbore_depth,"
            + "countersink_diameter,countersink_angle,slot_length,bolt_circle,callout,hint,remark";

    private HoleCsv() {}

    public static String of(List<HoleGroup> groups, Units units) {
        return table(HEADER + DETAILS, groups, (group, i) -> row(group, i, units) + "," + details(group, i, units));
    }

    /** The table of {@link HoleGroup#ofCylinders}, which has no details. */
    public static String ofCylinders(List<HoleGroup> groups, Units units) {
        return table(HEADER, groups, (group, i) -> row(group, i, units));
    }

    private static String table(String header, List<HoleGroup> groups, BiFunction<HoleGroup, Integer, String> row) {
        StringBuilder csv = new StringBuilder(header + "\r\n");
        for (HoleGroup group : groups) {
            for (int i = 0; i < group.holes().size(); i++) {
                csv.append(row.apply(group, i)).append("\r\n");
            }
        }
        return csv.toString();
    }

    private static DoubleFunction<String> lengthsOf(Drilling size, Units units) {
        double step = units.convert(Math.max(10 * size.error(), 1e-8 * size.diameter()));
        return value -> NumberText.toStep(units.convert(value), step);
    }

    private static String row(HoleGroup group, int index, Units units) {
        PlacedDrilling placed = group.holes().get(index);
        Drilling hole = placed.drilling();
        Drilling size = group.size();
        DoubleFunction<String> length = lengthsOf(size, units);
        List<String> cells = new ArrayList<>(List.of(
                group.tag(index),
                TableText.quoted(PartNames.known(placed.instance().part())),
                length.apply(size.diameter()),
                length.apply(hole.through() ? hole.depth() : size.depth()),
                Boolean.toString(hole.through())));
        IntStream.range(0, 3)
                .forEach(axis -> cells.add(length.apply(hole.centre().get(axis))));
        IntStream.range(0, 3)
                .forEach(axis -> cells.add(NumberText.toStep(hole.axis().get(axis), hole.error() > 0 ? 2e-5 : 2e-9)));
        Unit unit = units.shown();
        cells.add(unit == null ? "" : unit.symbol());
        cells.add(Boolean.toString(hole.error() > 0));
        return String.join(",", cells);
    }

    private static String details(HoleGroup group, int index, Units units) {
        Drilling size = group.size();
        Vec3 mouth = group.holes().get(index).drilling().mouth();
        DoubleFunction<String> length = lengthsOf(size, units);
        List<String> cells = new ArrayList<>();
        IntStream.range(0, 3).forEach(axis -> cells.add(length.apply(mouth.get(axis))));
        Stream.of(
                        size.counterbore().map(recess -> length.apply(recess.diameter())),
                        size.counterbore().map(recess -> length.apply(recess.depth())),
                        size.countersink().map(recess -> length.apply(recess.diameter())),
                        size.countersink().map(recess -> NumberText.toStep(recess.angle(), 0.1)),
                        Optional.of(size).filter(Drilling::isSlot).map(slot -> length.apply(slot.length())),
                        group.circleOf(index).map(circle -> length.apply(circle.diameter())))
                .forEach(cell -> cells.add(cell.orElse("")));
        cells.add(TableText.quoted(HoleText.of(size, units.tersely())));
        cells.add(TableText.quoted(StandardDrills.hint(size, units.model())));
        Drilling hole = group.holes().get(index).drilling().withError(size.error());
        cells.add(TableText.quoted(String.join("; ", HoleText.caveats(hole, units))));
        return String.join(",", cells);
    }
}
