package io.github.unhinge.format;

import io.github.unhinge.brep.Quality;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Node;
import io.github.unhinge.document.UnitChoice;
import io.github.unhinge.format.dxf.DxfReader;
import io.github.unhinge.format.gltf.GltfReader;
import io.github.unhinge.format.obj.ObjReader;
import io.github.unhinge.format.off.OffReader;
import io.github.unhinge.format.ply.PlyReader;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.LoadProgress;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.format.reader.ModelReader;
import io.github.unhinge.format.step.StepReader;
import io.github.unhinge.format.stl.StlReader;
import io.github.unhinge.format.threemf.ThreeMfReader;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.io.IoCause;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Opens model files of every format. */
public final class ModelFile {
    /** A format's name in reports, its reader, the axis that is up by its convention, and its file extensions. */
    private record FileFormat(String keyword, ModelReader reader, UpAxis up, List<String> extensions) {}

    /**
     * Every format, in the order in which they are tried on a file's content: those with the surest signatures first.
     * To add a format, implement {@link ModelReader} in a subpackage of its own, and list it here.
     */
    private static final List<FileFormat> FORMATS = List.of(
            new FileFormat("gltf", new GltfReader(), UpAxis.Y, List.of("gltf", "glb")),
            new FileFormat("step", new StepReader(), UpAxis.Z, List.of("step", "stp", "stpz")),
            new FileFormat("3mf", new ThreeMfReader(), UpAxis.Z, List.of("3mf")),
            new FileFormat("ply", new PlyReader(), UpAxis.Y, List.of("ply")),
            new FileFormat("off", new OffReader(), UpAxis.Y, List.of("off")),
            new FileFormat("dxf", new DxfReader(), UpAxis.Z, List.of("dxf")),
            new FileFormat("stl", new StlReader(), UpAxis.Z, List.of("stl")),
            new FileFormat("obj", new ObjReader(), UpAxis.Y, List.of("obj")));

    private interface SourceOpener {
        ModelInput open() throws IOException;
    }

    private ModelFile() {}

    /** The extensions to offer in a file dialog. */
    public static List<String> extensions() {
        Stream<String> models = FORMATS.stream().flatMap(format -> format.extensions().stream());
        return Stream.concat(models.sorted(), Stream.of("gz")).toList();
    }

    public static Model read(Path file) throws ModelException {
        return read(file, Quality.NORMAL, LoadObserver.NONE);
    }

    /** Interrupting the thread cancels the load. */
    public static Model read(Path file, Quality quality, LoadObserver observer) throws ModelException {
        return read(
                FileNames.text(file),
                quality,
                () -> ModelInput.of(file, observer::opening, new LoadProgress(observer::progress)));
    }

    /** Reads a file that is already in memory. */
    public static Model read(String name, byte[] bytes) throws ModelException {
        return read(name, Quality.NORMAL, () -> ModelInput.of(name, bytes));
    }

    private static Model read(String shownName, Quality quality, SourceOpener opener) throws ModelException {
        try {
            return read(opener.open(), new ImportResult(quality));
        } catch (BadFileException | ImportResult.TooManyFaultsException refusal) {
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

    private static Model read(ModelInput file, ImportResult result) throws IOException {
        ModelInput source = Gzip.recognises(file) ? Gzip.unwrap(file, result) : file;
        FileFormat format = formatOf(source);
        format.reader().read(source, result);
        Node root = result.buildRoot(file.name());
        source.progress().finish();
        return new Model(
                format.keyword(),
                root,
                result.upOr(format.up()),
                result.unit(),
                UnitChoice.NONE,
                result.warnings(root),
                result.isDamaged(),
                result.cameras());
    }

    /** The content decides. The extension counts only where the content fits no format. */
    private static FileFormat formatOf(ModelInput source) throws BadFileException {
        if (source.size() == 0) {
            throw new BadFileException("the file is empty");
        }
        Optional<FileFormat> certain = first(format -> format.reader().isCertain(source));
        if (certain.isPresent()) {
            return certain.get();
        }
        Optional<String> foreign = ForeignFormat.byContent(source);
        if (foreign.isPresent()) {
            throw new BadFileException(foreign.get());
        }
        return first(format -> format.reader().recognises(source))
                .or(() -> first(format -> format.extensions().stream().anyMatch(source::hasExtension)))
                .orElseThrow(() -> new BadFileException(ForeignFormat.byExtension(source)
                        .orElse("this is not a model in a format that Unhinge reads (" + String.join(", ", extensions())
                                + ")")));
    }

    private static Optional<FileFormat> first(Predicate<FileFormat> test) {
        return FORMATS.stream().filter(test).findFirst();
    }
}
