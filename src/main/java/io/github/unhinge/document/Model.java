package io.github.unhinge.document;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.text.NumberText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A mesh with what its file said about it.
 *
 * @param name the file's name, without its folder
 * @param format the format's keyword, such as {@code obj}
 * @param up the axis that is up by the format's convention
 * @param unit the file's own, or else the one that the user has stated
 * @param unitInFile whether the file states its unit
 * @param warnings what was skipped or is missing, a sentence each
 * @param damaged whether the file has faults, and not only things that are skipped on purpose
 */
public record Model(
        String name,
        String format,
        Mesh mesh,
        UpAxis up,
        @Nullable Unit unit,
        boolean unitInFile,
        List<String> warnings,
        boolean damaged) {
    /** The model to use where no file is open. */
    public static final Model NONE = new Model("", "", Mesh.EMPTY, UpAxis.Y, null, false, List.of(), false);

    public Model {
        warnings = List.copyOf(warnings);
    }

    /** Gives a unit to a model whose file states none. */
    public Model assuming(@Nullable Unit stated) {
        return unitInFile ? this : new Model(name, format, mesh, up, stated, false, warnings, damaged);
    }

    /** The size of the bounding box as text, such as "80 × 50 × 12 mm". */
    public String sizeLabel() {
        Vec3 size = mesh.bounds().size();
        return NumberText.brief(size.x()) + " × " + NumberText.brief(size.y()) + " × " + Unit.label(size.z(), unit);
    }
}
