package io.github.unhinge.inspect.analysis;

import io.github.unhinge.document.Units;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.Quote;
import java.util.function.Function;

/**
 * One row of a study's list.
 *
 * @param detail what follows its kind's name, with lengths in some units
 * @param ofWholePart whether it names a part, whose places are other findings
 */
public record Finding(Kind kind, Box box, Function<Units, String> detail, boolean ofWholePart) {
    public Finding(Kind kind, Box box, Function<Units, String> detail) {
        this(kind, box, detail, false);
    }

    /** Blue, orange and purple can be told apart with any common colour blindness, and on either theme. */
    public enum Kind {
        ADDED(0x2E9BE6),
        REMOVED(0xF07818),
        CHANGED(0xCC79A7),
        MOVED(0x1FAE8A),
        THIN_WALL(0xE8452C),
        SELF_INTERSECTION(0xCC79A7),
        CLASH(0xF07818),
        OVERHANG(0xE6A700);

        private final int digits;

        Kind(int digits) {
            this.digits = digits;
        }

        /** Its {@link Rgb}. */
        public int colour() {
            return Rgb.of(digits);
        }

        public String title() {
            return this == SELF_INTERSECTION ? "Faces cross" : this == THIN_WALL ? "Thin wall" : Keywords.title(this);
        }
    }

    public String text(Units units) {
        return (kind.title() + " " + Quote.printable(detail.apply(units))).strip();
    }

    /** Its place is rounded to a hundredth of its size. */
    public String textWithPlace(Units units) {
        return text(units) + ", at " + units.point(box.centre(), box.diagonal());
    }
}
