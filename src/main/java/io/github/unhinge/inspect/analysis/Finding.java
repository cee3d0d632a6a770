package io.github.unhinge.inspect.analysis;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.PartNames;
import io.github.unhinge.document.Units;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.table.ResultColumn;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One row of a study's table, with its mark in the panes.
 *
 * @param places where it is; equal changes are one finding
 * @param detail what follows its kind's name, with lengths in some units
 * @param tag what its mark reads; empty for its number in the list
 * @param ofWholePart whether it names a part, whose places are other findings
 */
public record Finding(Kind kind, List<Place> places, Function<Units, String> detail, String tag, boolean ofWholePart) {

    public Finding(Kind kind, Place place, Function<Units, String> detail) {
        this(kind, List.of(place), detail, "", false);
    }

    /**
     * A place in the assembled model.
     *
     * @param owners the instances that it is on, if they are known
     * @param edges two points for each edge that outlines it; none where the study paints it
     */
    public record Place(Box box, List<Instance> owners, List<Vec3> edges) {
        public Place(Box box) {
            this(box, List.of(), List.of());
        }

        public Place(Box box, Instance owner, List<Vec3> edges) {
            this(box, List.of(owner), edges);
        }

        /** The one instance that it is on, with which it moves in an exploded view. */
        public @Nullable Instance owner() {
            return owners.size() == 1 ? owners.get(0) : null;
        }
    }

    /** Blue, orange and purple can be told apart with any common colour blindness, and on either theme. */
    public enum Kind {
        ADDED(0x2E9BE6),
        REMOVED(0xF07818),
        CHANGED(0xCC79A7),
        MOVED(0x1FAE8A),
        THIN_WALL(0xE8452C, "Thin wall"),
        SELF_INTERSECTION(0xCC79A7, "Faces cross"),
        CLASH(0xF07818),
        OVERHANG(0xE6A700),
        DEFECT(0xF0424C),
        MISSING_UVS(0xCC79A7, "No UVs"),
        OVERLAPPING_UVS(0xF07818, "Overlapping UVs"),
        FLIPPED_UVS(0x2E9BE6, "Flipped UVs"),
        COLLAPSED_UVS(0x1FAE8A, "No UV area"),
        TEXEL_DENSITY(0x1FAE8A, "Texel density"),
        REVERSED_NORMALS(0xF0439B, "Normals reversed"),
        CONCAVE(0xB07CE8),
        NON_PLANAR(0x4FA8E8),
        NGON(0xE2543F, "N-gon"),
        TRIANGLE(0xE9C046),
        POLE(0x19C795),
        NO_TWIN(0xF07818, "No mirror match"),
        PART(0x2E9BE6),
        CENTRE_OF_GRAVITY(0xF07818, "Centre of gravity"),
        HOLE(0x1FAE8A);

        private final int digits;
        private final String title;

        Kind(int digits) {
            this.digits = digits;
            title = Keywords.title(this);
        }

        Kind(int digits, String title) {
            this.digits = digits;
            this.title = title;
        }

        /** Its {@link Rgb}. */
        public int colour() {
            return Rgb.of(digits);
        }

        public String title() {
            return title;
        }
    }

    public static Set<Kind> kindsOf(List<Finding> findings) {
        return findings.stream().map(Finding::kind).collect(Collectors.toSet());
    }

    /** X, Y and Z of the middle of each finding's first place. */
    public static List<ResultColumn> positionColumns(List<Finding> findings) {
        IntFunction<Box> box = row -> findings.get(row).places().get(0).box();
        return ResultColumn.position(
                row -> box.apply(row).centre(), row -> box.apply(row).diagonal());
    }

    /** The part that each finding is on, unless the model has only one. */
    public static List<ResultColumn> partColumn(List<Finding> findings, Assembly assembly) {
        PartNames names = new PartNames(assembly);
        return ResultColumn.ofText(
                        "Part",
                        row -> Optional.ofNullable(
                                        findings.get(row).places().get(0).owner())
                                .map(names::of)
                                .orElse(""))
                .when(assembly.instances().size() > 1);
    }

    /** The box round all its places. */
    public Box box() {
        return Box.around(places, Place::box);
    }

    /** What its mark reads, if it has this index in its list. */
    public String label(int index) {
        return tag.isEmpty() ? NumberText.count(index + 1L) : tag;
    }

    public String text(Units units) {
        return (kind.title() + " " + Quote.printable(detail.apply(units))).strip();
    }

    /** Its place is rounded to a hundredth of its size. */
    public String textWithPlace(Units units) {
        Box box = box();
        return text(units) + ", at " + units.point(box.centre(), box.diagonal());
    }
}
