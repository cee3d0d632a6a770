package io.github.unhinge.move;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Shift;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.geometry.Vectors;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberParser;
import io.github.unhinge.text.Quote;
import java.util.List;

/**
 * The words that follow a command's name or one of its flags. Each accessor reads them all, and refuses a wrong number
 * of them.
 *
 * @param owner the name or the flag, for messages
 */
public record ArgumentValues(String owner, List<String> words) {
    private enum Switch {
        ON,
        OFF
    }

    public boolean isEmpty() {
        return words.isEmpty();
    }

    public void none() {
        if (!isEmpty()) {
            throw new RefusedException(owner + " takes no value, but has " + Quote.of(words.get(0)));
        }
    }

    public double number() {
        return numbers(1, "one number")[0];
    }

    public Pixel pixel() {
        double[] xy = numbers(2, "two numbers");
        return new Pixel(xy[0], xy[1]);
    }

    public Shift shift() {
        Pixel xy = pixel();
        return new Shift(xy.x(), xy.y());
    }

    Viewport size() {
        Pixel corner = pixel();
        return new Viewport(corner.x(), corner.y());
    }

    public Vec3 vector() {
        double[] xyz = numbers(3, "three numbers");
        return new Vec3(xyz[0], xyz[1], xyz[2]);
    }

    public List<Vec3> vectors(int count) {
        double[] all = numbers(3 * count, 3 * count + " numbers");
        return Vectors.stream(all).toList();
    }

    /** Reads a whole number that is not negative. One too large for an int is clamped. */
    public int count() {
        double count = number();
        if (count < 0 || count != Math.rint(count)) {
            throw new RefusedException(owner + " takes a whole number that is not negative");
        }
        return (int) count;
    }

    public String text() {
        expect(1, "one word");
        return texts().get(0);
    }

    public List<String> texts() {
        return words.stream()
                .map(word -> word.startsWith("\"") ? word.substring(1) : word)
                .toList();
    }

    public ArgumentValues first() {
        return new ArgumentValues(owner, words.stream().limit(1).toList());
    }

    public ArgumentValues rest() {
        return new ArgumentValues(
                owner + " " + first().text(), words.stream().skip(1).toList());
    }

    public <E extends Enum<E>> E keyword(Class<E> type) {
        return Keywords.parse(type, text());
    }

    public boolean onOrOff() {
        return keyword(Switch.class) == Switch.ON;
    }

    public double[] numbers(int count, String expected) {
        expect(count, expected);
        return words.stream().mapToDouble(NumberParser::parseTyped).toArray();
    }

    private void expect(int count, String expected) {
        if (words.size() != count) {
            throw new RefusedException(owner + " takes " + expected + ", not " + words.size());
        }
    }
}
