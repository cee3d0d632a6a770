package io.github.unhinge.format;

import io.github.unhinge.camera.UpAxis;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The formats that are read, in the order in which they are tried on a file's content: those with the surest marks first.
 * A reader is not loaded until it is asked.
 */
enum Format {
    GLTF("gltf", UpAxis.Y, "gltf glb"),
    THREE_MF("3mf", UpAxis.Z, "3mf"),
    PLY("ply", UpAxis.Y, "ply"),
    OFF("off", UpAxis.Y, "off"),
    DXF("dxf", UpAxis.Z, "dxf"),
    STL("stl", UpAxis.Z, "stl"),
    OBJ("obj", UpAxis.Y, "obj");

    private final String keyword;
    private final UpAxis up;
    private final String extensions;

    Format(String keyword, UpAxis up, String extensions) {
        this.keyword = keyword;
        this.up = up;
        this.extensions = extensions;
    }

    static Optional<Format> byContent(Source source) {
        return Stream.of(values()).filter(format -> format.recognises(source)).findFirst();
    }

    /** For content that fits no format, so that the reader of the format that it claims can say what is wrong. */
    static Optional<Format> byExtension(Source source) {
        return Stream.of(values())
                .filter(format -> format.extensions().stream().anyMatch(source::hasExtension))
                .findFirst();
    }

    String keyword() {
        return keyword;
    }

    UpAxis up() {
        return up;
    }

    List<String> extensions() {
        return List.of(extensions.split(" "));
    }

    /** Adds what the file holds to the findings, or throws a {@link Refusal}. */
    void read(Source source, ImportResult findings) throws IOException {
        switch (this) {
            case GLTF -> GltfReader.read(source, findings);
            case THREE_MF -> ThreeMfReader.read(source, findings);
            case PLY -> PlyReader.read(source, findings);
            case OFF -> OffReader.read(source, findings);
            case DXF -> DxfReader.read(source, findings);
            case STL -> readStl(source, findings);
            case OBJ -> ObjReader.read(source, findings);
        }
    }

    private boolean recognises(Source source) {
        return switch (this) {
            case GLTF -> GltfReader.recognises(source);
            case THREE_MF -> ThreeMfReader.recognises(source);
            case PLY -> PlyReader.recognises(source);
            case OFF -> OffReader.recognises(source);
            case DXF -> DxfReader.recognises(source);
            case STL -> BinaryStlReader.recognises(source) || TextStlReader.recognises(source);
            case OBJ -> ObjReader.recognises(source);
        };
    }

    private static void readStl(Source source, ImportResult findings) throws IOException {
        if (BinaryStlReader.recognises(source) || !source.isText()) {
            BinaryStlReader.read(source, findings);
        } else {
            TextStlReader.read(source, findings);
        }
    }
}
