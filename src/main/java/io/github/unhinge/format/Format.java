package io.github.unhinge.format;

import io.github.unhinge.camera.UpAxis;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A format that is read: its keyword, its conventions, and the two methods of its reader. */
record Format(String keyword, UpAxis up, List<String> extensions, Predicate<Source> recogniser, Reader reader) {
    /** In the order in which they are tried on a file's content: those with the surest marks first. */
    static final List<Format> ALL = List.of(
            new Format("gltf", UpAxis.Y, List.of("gltf", "glb"), GltfReader::recognises, GltfReader::read),
            new Format("3mf", UpAxis.Z, List.of("3mf"), ThreeMfReader::recognises, ThreeMfReader::read),
            new Format("ply", UpAxis.Y, List.of("ply"), PlyReader::recognises, PlyReader::read),
            new Format("off", UpAxis.Y, List.of("off"), OffReader::recognises, OffReader::read),
            new Format("dxf", UpAxis.Z, List.of("dxf"), DxfReader::recognises, DxfReader::read),
            new Format("stl", UpAxis.Z, List.of("stl"), Format::isStl, Format::readStl),
            new Format("obj", UpAxis.Y, List.of("obj"), ObjReader::recognises, ObjReader::read));

    interface Reader {
        /** Adds what the file holds to the findings, or throws a {@link Refusal}. */
        void read(Source source, Findings findings) throws IOException;
    }

    static Optional<Format> byContent(Source source) {
        return ALL.stream().filter(format -> format.recogniser.test(source)).findFirst();
    }

    /** For content that fits no format, so that the reader of the format that it claims can say what is wrong. */
    static Optional<Format> byExtension(Source source) {
        return ALL.stream()
                .filter(format -> format.extensions.stream().anyMatch(source::hasExtension))
                .findFirst();
    }

    private static boolean isStl(Source source) {
        return BinaryStlReader.recognises(source) || TextStlReader.recognises(source);
    }

    private static void readStl(Source source, Findings findings) throws IOException {
        if (BinaryStlReader.recognises(source) || !source.isText()) {
            BinaryStlReader.read(source, findings);
        } else {
            TextStlReader.read(source, findings);
        }
    }
}
