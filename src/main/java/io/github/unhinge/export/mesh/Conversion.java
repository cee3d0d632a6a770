package io.github.unhinge.export.mesh;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Unit;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.view.style.Colouring;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/**
 * What a scene shows, and how it is to be written as a model.
 *
 * @param crease the angle in degrees above which an edge is sharp, where the file has no normals
 * @param wantedUnit the unit to convert to; null to keep the model's
 * @param upright whether the model is turned so that its up axis is the format's. A GLB always is
 */
public record Conversion(
        Inspector inspector,
        ViewState state,
        Colouring colouring,
        double crease,
        MeshFormat format,
        @Nullable Unit wantedUnit,
        boolean upright) {

    public VisibleGeometry visible() {
        return inspector.visible(state.inspection().visibility());
    }

    /** Why there is nothing to write, if that is so. */
    public Optional<String> obstacle() {
        if (visible().instances().isEmpty()) {
            return Optional.of("no part is shown");
        }
        return format.holdsLinesAndPoints() || visible().hasFaces()
                ? Optional.empty()
                : Optional.of(
                        "what is shown has no faces, and " + format.title() + " holds nothing else; choose GLB or OBJ");
    }

    /** The unit of the file's numbers, if the model's is known. */
    public @Nullable Unit unit() {
        Unit own = inspector.document().unit();
        return own == null ? null : format.unitFor(Objects.requireNonNullElse(wantedUnit, own));
    }

    /** Why another program may take the model to be of another size. */
    public Optional<String> unitCaveat() {
        Unit unit = unit();
        boolean statesUnit = format == MeshFormat.GLB || format == MeshFormat.THREE_MF;
        if (unit == null && statesUnit) {
            return Optional.of("the unit is not known, so it is written as "
                    + (format == MeshFormat.GLB ? "metres" : "millimetres"));
        }
        return unit != null && unit != Unit.MM && !statesUnit
                ? Optional.of(
                        "the lengths are in " + unit.inSentence() + ", which an " + format.title() + " cannot state")
                : Optional.empty();
    }

    /** Whether the model's up axis is not the format's, and stays so. */
    public boolean liesOnItsSide() {
        return state.up() != format.up() && !upright && format != MeshFormat.GLB;
    }

    /**
     * Does the work that needs no file.
     *
     * @param library the name under which an OBJ refers to its material library
     * @throws RefusedException if the format can hold nothing of what is shown
     */
    public ConvertedModel prepare(String library, Progress progress) {
        obstacle().ifPresent(cause -> {
            throw new RefusedException(cause);
        });
        VisibleGeometry visible = visible();
        Unit own = inspector.document().unit();
        Unit unit = unit();
        double scale = own == null || unit == null ? 1 : own.millimetres() / unit.millimetres();
        ShownTree tree = new ShownTree(visible, colouring, crease, turn(), scale, format);
        List<String> warnings = new ArrayList<>(omissions(visible));
        warnings.addAll(tree.omissions());
        MeshWriter writer = switch (format) {
            case STL -> new StlWriter(tree, unit);
            case THREE_MF -> new ThreeMfWriter(tree, Objects.requireNonNullElse(unit, Unit.MM));
            case GLB -> new GlbWriter(tree);
            case OBJ -> new ObjWriter(tree, unit, library);
        };
        warnings.addAll(writer.warnings());
        tree.lostAttributes().ifPresent(warnings::add);
        tree.flatParts().ifPresent(warnings::add);
        return new ConvertedModel(
                out -> writer.write(out, progress), writer.materialLibrary(), writer.imageFiles(), warnings);
    }

    /** A quarter turn about x, if one is needed. It is written out so that it rounds nothing. */
    private Transform turn() {
        if (state.up() == format.up() || liesOnItsSide()) {
            return Transform.IDENTITY;
        }
        double sine = format.up() == UpAxis.Z ? 1 : -1;
        return Transform.of(new Matrix4d(new Matrix3d(1, 0, 0, 0, 0, sine, 0, -sine, 0)));
    }

    private List<String> omissions(VisibleGeometry visible) {
        List<String> omissions = new ArrayList<>(visible.assembly().caveats());
        if (!visible.cuts().isEmpty()) {
            omissions.add("the section is not applied, so the parts are written whole");
        }
        if (visible.instances().stream().anyMatch(visible::isSeeThrough)) {
            omissions.add("see-through parts are written opaque");
        }
        if (inspector.document().models().stream().anyMatch(Model::rigged)) {
            omissions.add(
                    "skeletons and morph targets are left out, so the model is written in the pose that is shown");
        }
        int cameras = inspector.document().cameras().size();
        if (cameras > 0) {
            omissions.add("left out " + NumberText.count(cameras, "camera"));
        }
        return omissions;
    }
}
