package io.github.unhinge.export.mesh;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.document.Unit;
import io.github.unhinge.io.FileNames;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The formats that a model is written in. */
public enum MeshFormat {
    STL("stl", UpAxis.Z),
    THREE_MF("3mf", UpAxis.Z),
    GLB("glb", UpAxis.Y),
    OBJ("obj", UpAxis.Y);

    private final String extension;
    private final UpAxis up;

    MeshFormat(String extension, UpAxis up) {
        this.extension = extension;
        this.up = up;
    }

    /** The format that a file's extension names, in any case. */
    public static Optional<MeshFormat> of(Path file) {
        return Stream.of(values())
                .filter(format -> FileNames.hasExtension(file, format.extension))
                .findFirst();
    }

    public String extension() {
        return extension;
    }

    public String title() {
        return extension.toUpperCase(Locale.ROOT);
    }

    /** The axis that is up: by the specification for 3MF and GLB, and by custom for the others. */
    public UpAxis up() {
        return up;
    }

    boolean holdsLinesAndPoints() {
        return this == GLB || this == OBJ;
    }

    /** Whether normals, UVs, vertex colours and textures are written. */
    boolean holdsAttributes() {
        return this == GLB || this == OBJ;
    }

    /** The unit that a file is written in, when another is wanted that it may be unable to state. */
    Unit unitFor(Unit wanted) {
        return switch (this) {
            case GLB -> Unit.M;
            case THREE_MF -> ThreeMfWriter.UNITS.containsKey(wanted) ? wanted : Unit.MM;
            case STL, OBJ -> wanted;
        };
    }
}
