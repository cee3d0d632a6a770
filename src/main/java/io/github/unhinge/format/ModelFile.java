package io.github.unhinge.format;

import io.github.unhinge.document.Model;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.io.IoCause;
import io.github.unhinge.mesh.Mesh;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Opens model files of every format. */
public final class ModelFile {
    private interface SourceOpener {
        Source open() throws IOException;
    }

    private ModelFile() {}

    /** The extensions to offer in a file dialog. */
    public static List<String> extensions() {
        return Stream.concat(
                        Stream.of(Format.values())
                                .flatMap(format -> format.extensions().stream())
                                .sorted(),
                        Stream.of("gz"))
                .toList();
    }

    public static Model read(Path file) throws ModelException {
        return read(file, LoadObserver.NONE);
    }

    /** Interrupting the thread cancels the load. */
    public static Model read(Path file, LoadObserver observer) throws ModelException {
        return read(FileNames.text(file), () -> Source.of(file, observer));
    }

    /** Reads a file that is already in memory. */
    public static Model read(String name, byte[] bytes) throws ModelException {
        return read(name, () -> Source.of(name, bytes));
    }

    private static Model read(String shownName, SourceOpener opener) throws ModelException {
        try {
            return read(opener.open());
        } catch (Refusal | ImportResult.Hopeless refusal) {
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

    private static Model read(Source file) throws IOException {
        ImportResult findings = new ImportResult();
        Source source = Gzip.recognises(file) ? Gzip.unwrap(file, findings) : file;
        Format format = formatOf(source);
        format.read(source, findings);
        Mesh mesh = findings.soundMesh();
        source.progress().finish();
        return new Model(
                file.name(),
                format.keyword(),
                mesh,
                format.up(),
                findings.unit(),
                findings.unit() != null,
                findings.warnings(mesh),
                findings.isDamaged());
    }

    /** Content decides; the extension only where the content fits nothing. */
    private static Format formatOf(Source source) throws Refusal {
        if (source.size() == 0) {
            throw new Refusal("the file is empty");
        }
        if (BinaryStlReader.hasMatchingCount(source)) {
            return Format.STL;
        }
        Optional<String> foreign = ForeignFormat.byContent(source);
        if (foreign.isPresent()) {
            throw new Refusal(foreign.get());
        }
        return Format.byContent(source)
                .or(() -> Format.byExtension(source))
                .orElseThrow(() -> new Refusal(ForeignFormat.byExtension(source)
                        .orElse("this is not a model in a format that Unhinge reads (" + String.join(", ", extensions())
                                + ")")));
    }
}
