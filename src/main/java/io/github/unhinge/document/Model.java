package io.github.unhinge.document;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.document.pmi.PmiUse;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One loaded file: its node tree and its metadata.
 *
 * @param format the format's keyword, such as {@code obj}
 * @param root the top node, which has the file's name
 * @param up the axis that is up by the format's convention
 * @param authorsUnit the unit that its author worked in, where the reader has converted the lengths to {@code fileUnit}
 * @param warnings what was skipped or is missing, a sentence each
 * @param fault the first of the file's faults, with a count of the others; null if things are only skipped on purpose
 * @param rigged whether a skeleton or morph targets deform any of its meshes, of which it holds only the stored pose
 */
public record Model(
        String format,
        Node root,
        UpAxis up,
        @Nullable Unit fileUnit,
        @Nullable Unit authorsUnit,
        UnitChoice choice,
        List<String> warnings,
        @Nullable String fault,
        List<FileCamera> cameras,
        List<PmiUse> pmi,
        boolean rigged) {
    public Model {
        cameras = List.copyOf(cameras);
        warnings = List.copyOf(warnings);
        pmi = List.copyOf(pmi);
    }

    /** A model with no annotations and no rig. */
    public Model(
            String format,
            Node root,
            UpAxis up,
            @Nullable Unit fileUnit,
            @Nullable Unit authorsUnit,
            UnitChoice choice,
            List<String> warnings,
            @Nullable String fault,
            List<FileCamera> cameras) {
        this(format, root, up, fileUnit, authorsUnit, choice, warnings, fault, cameras, List.of(), false);
    }

    public boolean damaged() {
        return fault != null;
    }

    /** The file's name, without its folder. */
    public String name() {
        return root.name();
    }

    /** What one unit of the file is, if the file or the user has said. */
    public @Nullable Unit unit() {
        return choice.forced() != null ? choice.forced() : fileUnit != null ? fileUnit : choice.assumed();
    }

    /** The author's unit, if lengths are not in it and the user has not overruled the file. */
    public Optional<Unit> convertedFrom() {
        return Optional.ofNullable(authorsUnit).filter(own -> own != fileUnit && choice.forced() == null);
    }

    /** An assumed unit is dropped where the file states its own. */
    public Model with(UnitChoice chosen) {
        UnitChoice kept = fileUnit == null ? chosen : new UnitChoice(null, chosen.forced());
        return new Model(format, root, up, fileUnit, authorsUnit, kept, warnings, fault, cameras, pmi, rigged);
    }

    public Model warned(String sentence) {
        return new Model(
                format,
                root,
                up,
                fileUnit,
                authorsUnit,
                choice,
                Stream.concat(warnings.stream(), Stream.of(sentence)).toList(),
                fault,
                cameras,
                pmi,
                rigged);
    }

    /** Whether any of its bodies has an edge. */
    public boolean hasEdges() {
        return root.leaves().stream()
                .anyMatch(leaf -> leaf.body() != null && leaf.body().mesh().edgeCount() > 0);
    }
}
