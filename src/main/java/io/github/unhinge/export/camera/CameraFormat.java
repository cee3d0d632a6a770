package io.github.unhinge.export.camera;

import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Oblique;
import io.github.unhinge.camera.Shift;
import io.github.unhinge.io.FileNames;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that a camera is exported as. */
public enum CameraFormat {
    GLTF("gltf", "glTF"),
    BLENDER("py", "Blender script"),
    MAYA("mel", "Maya script");

    private final String extension;
    private final String title;

    CameraFormat(String extension, String title) {
        this.extension = extension;
        this.title = title;
    }

    public static Optional<CameraFormat> of(Path file) {
        return Stream.of(values())
                .filter(each -> FileNames.hasExtension(file, each.extension))
                .findFirst();
    }

    public String extension() {
        return extension;
    }

    public String title() {
        return title;
    }

    public String write(CameraShot shot) {
        return switch (this) {
            case GLTF -> GltfCameraWriter.of(shot);
            case BLENDER -> CameraScripts.blender(shot);
            case MAYA -> CameraScripts.maya(shot);
        };
    }

    /** What the file will lack, as a sentence. */
    public Optional<String> loss(CameraShot shot) {
        Lens lens = shot.camtrans().camera().lens();
        if (!lens.oblique().equals(Oblique.NONE)) {
            return Optional.of("a " + title + " camera cannot be oblique, so this one is written as orthographic");
        }
        return this == GLTF && !shot.plain().lens().shift().equals(Shift.NONE)
                ? Optional.of("glTF has no lens shift, so the shift is dropped, and the exported camera shows a"
                        + " different picture")
                : Optional.empty();
    }
}
