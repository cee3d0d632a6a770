package io.github.unhinge.format;

import io.github.unhinge.model.Mesh;
import io.github.unhinge.model.Model;
import io.github.unhinge.text.IoCause;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Opens model files of every format. */
public final class ModelFile {
    private interface SourceOpener {
        Source open() throws IOException;
    }

    private ModelFile() {}

    /** The extensions to offer in a file dialog. */
    public static List<String> extensions() {
        return Arrays.stream(Format.values()).map(Format::keyword).sorted().toList();
    }

    public static Model read(Path file) throws ModelException {
        return read(file.toString(), () -> Source.of(file));
    }

    /** Reads a file that is already in memory. */
    public static Model read(String name, byte[] bytes) throws ModelException {
        return read(name, () -> Source.of(name, bytes));
    }

    private static Model read(String shownName, SourceOpener opener) throws ModelException {
        try {
            return read(opener.open());
        } catch (Refusal refusal) {
            throw new ModelException(shownName, String.valueOf(refusal.getMessage()));
        } catch (IOException failure) {
            throw new ModelException(shownName, IoCause.of(failure));
        } catch (OutOfMemoryError tooLarge) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            throw new ModelException(
                    shownName,
                    "the model is too large for Java's " + megabytes + " MB of memory; give it more, as in java -Xmx"
                            + (megabytes / 512 + 2) + "g -jar unhinge.jar");
        }
    }

    private static Model read(Source source) throws IOException {
        if (source.size() == 0) {
            throw new Refusal("the file is empty");
        }
        Format format = Format.of(source)
                .orElseThrow(() -> new Refusal("this is not a model in a format that Unhinge reads ("
                        + String.join(", ", extensions()) + ")"));
        Findings findings = new Findings();
        format.read(source, findings);
        Mesh mesh = findings.soundMesh();
        return new Model(source.name(), format.keyword(), mesh, format.up(), null, findings.warnings());
    }
}
