package io.github.unhinge.format;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.text.Keywords;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/** The formats, in the order in which they are tried on a file's content, each with its reader. */
enum Format {
    STL(UpAxis.Z) {
        @Override
        boolean recognises(Source source) {
            return BinaryStlReader.recognises(source) || TextStlReader.recognises(source);
        }

        @Override
        void read(Source source, Findings findings) throws IOException {
            if (BinaryStlReader.recognises(source) || !source.isText()) {
                BinaryStlReader.read(source, findings);
            } else {
                TextStlReader.read(source, findings);
            }
        }
    },
    OBJ(UpAxis.Y) {
        @Override
        boolean recognises(Source source) {
            return ObjReader.recognises(source);
        }

        @Override
        void read(Source source, Findings findings) throws IOException {
            ObjReader.read(source, findings);
        }
    };

    private final UpAxis up;

    Format(UpAxis up) {
        this.up = up;
    }

    /** Content decides; the extension only where the content fits no format, so that its reader can say why. */
    static Optional<Format> of(Source source) {
        return first(format -> format.recognises(source))
                .or(() -> first(format -> source.hasExtension(format.keyword())));
    }

    private static Optional<Format> first(Predicate<Format> test) {
        return Arrays.stream(values()).filter(test).findFirst();
    }

    String keyword() {
        return Keywords.of(this);
    }

    UpAxis up() {
        return up;
    }

    abstract boolean recognises(Source source);

    /** Adds what the file holds to the findings, or throws a {@link Refusal}. */
    abstract void read(Source source, Findings findings) throws IOException;
}
