package io.github.unhinge.document.drafting;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Transform;
import java.util.List;
import java.util.stream.Stream;

/**
 * One text of a drawing, such as a note, an attribute or a dimension's value.
 *
 * @param words what it says, without formatting
 * @param anchor the point that the file places it by, which stays when it is reworded
 * @param runs at least one
 */
public record DrawnText(String words, Vec3 anchor, List<LetterRun> runs) {
    public DrawnText transformed(Transform transform) {
        return transform.isIdentity()
                ? this
                : new DrawnText(
                        words,
                        transform.apply(anchor),
                        runs.stream().map(run -> run.transformed(transform)).toList());
    }

    public DrawnText withRuns(Stream<LetterRun> others) {
        return new DrawnText(words, anchor, others.toList());
    }

    public Box box() {
        return Box.around(runs, run -> Box.of(run.frame()));
    }

    /** The height of its first letters. */
    public double height() {
        return runs.get(0).up().length();
    }
}
