package io.github.unhinge.format;

import io.github.unhinge.brep.TessellationQuality;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Node;
import io.github.unhinge.document.UnitChoice;
import io.github.unhinge.format.assimp.AssimpReader;
import io.github.unhinge.format.dxf.DxfReader;
import io.github.unhinge.format.gltf.GltfReader;
import io.github.unhinge.format.obj.ObjReader;
import io.github.unhinge.format.off.OffReader;
import io.github.unhinge.format.ply.PlyReader;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ImportScope;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.format.reader.ModelReader;
import io.github.unhinge.format.reader.PreviewRequest;
import io.github.unhinge.format.step.StepReader;
import io.github.unhinge.format.step.pmi.PmiReader;
import io.github.unhinge.format.stl.StlReader;
import io.github.unhinge.format.threemf.ThreeMfReader;
import io.github.unhinge.format.xyz.XyzReader;
import io.github.unhinge.format.zip.ArchivePath;
import io.github.unhinge.format.zip.ZipArchive;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.io.IoErrorText;
import io.github.unhinge.task.Failures;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.Quote;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
            new FileFormat(
                    "step",
                    new StepReader(ModelFile::unpack, PmiReader::read),
                    UpAxis.Z,
                    List.of("step", "stp", "stpz")),
            new FileFormat("fbx", AssimpReader.FBX, UpAxis.Y, List.of("fbx")),
            new FileFormat("collada", AssimpReader.COLLADA, UpAxis.Y, List.of("dae")),
            new FileFormat("3ds", AssimpReader.THREE_DS, UpAxis.Z, List.of("3ds")),
            new FileFormat("3mf", new ThreeMfReader(), UpAxis.Z, List.of("3mf")),
            new FileFormat("ply", new PlyReader(), UpAxis.Y, List.of("ply")),
            new FileFormat("off", new OffReader(), UpAxis.Y, List.of("off")),
            new FileFormat("dxf", new DxfReader(), UpAxis.Z, List.of("dxf")),
            new FileFormat("stl", new StlReader(), UpAxis.Z, List.of("stl")),
            new FileFormat("obj", new ObjReader(), UpAxis.Y, List.of("obj")),
            new FileFormat("xyz", new XyzReader(), UpAxis.Z, XyzReader.EXTENSIONS));

    /** ZIP archives. SketchUp's KMZ and a ZAE each hold a COLLADA file. */
    static final List<String> ARCHIVE_EXTENSIONS = List.of("zip", "kmz", "zae");

    /** The nesting allowed: a pack may contain a downloaded archive, which may contain an archive of its sources. */
    private static final int MAX_NESTED_ARCHIVES = 3;

    private interface SourceOpener {
        ModelInput open() throws IOException;
    }

    private ModelFile() {}

    /** The extensions to offer in a file dialog. */
    public static List<String> extensions() {
        return Stream.of(modelExtensions(), XyzReader.EXTENSIONS, List.of("gz"), ARCHIVE_EXTENSIONS)
                .flatMap(List::stream)
                .toList();
    }

    /** Those of every format but text clouds, which often lie beside a model as its notes or its raw data. */
    static List<String> modelExtensions() {
        return FORMATS.stream()
                .flatMap(format -> format.extensions().stream())
                .filter(extension -> !XyzReader.EXTENSIONS.contains(extension))
                .sorted()
                .toList();
    }

    public static Model read(Path file) throws ModelException {
        return read(file, TessellationQuality.NORMAL, Progress.UNWATCHED, opened -> {});
    }

    /**
     * The path may lead into an archive, as an {@link ArchivePath}.
     *
     * @param onOpen is called just before each file is read: the model's own, and those that it refers to
     */
    public static Model read(Path file, TessellationQuality quality, Progress progress, Consumer<Path> onOpen)
            throws ModelException {
        return read(file, quality, ImportScope.WHOLE, progress, onOpen, PreviewRequest.NONE);
    }

    /** Also offers a preview, if the format has one. */
    public static Model read(
            Path file,
            TessellationQuality quality,
            ImportScope scope,
            Progress progress,
            Consumer<Path> onOpen,
            PreviewRequest preview)
            throws ModelException {
        ArchivePath path = ArchivePath.of(file).orElse(new ArchivePath(file, ""));
        return read(
                FileNames.text(file),
                FileNames.name(file),
                path,
                () -> new ImportResult(quality, scope, preview),
                () -> ModelInput.of(path.archive(), onOpen, progress));
    }

    /** Reads a file that is already in memory. */
    public static Model read(String name, byte[] bytes) throws ModelException {
        return read(name, bytes, ModelInput.NO_FOLDER);
    }

    public static Model read(String name, byte[] bytes, ModelInput.SideFiles sideFiles) throws ModelException {
        return read(
                name,
                name,
                new ArchivePath(Path.of(""), ""),
                () -> new ImportResult(TessellationQuality.NORMAL),
                () -> ModelInput.of(name, bytes, sideFiles));
    }

    private static Model read(
            String shownName, String name, ArchivePath path, Supplier<ImportResult> results, SourceOpener opener)
            throws ModelException {
        try {
            ImportResult result = results.get();
            ModelInput file = opener.open();
            FileFormat format = read(file, path.entry(), MAX_NESTED_ARCHIVES, result);
            Node root = result.buildRoot(name);
            file.progress().reach(1);
            return new Model(
                    format.keyword(),
                    root,
                    result.upOr(format.up()),
                    result.unit(),
                    result.authorsUnit(),
                    UnitChoice.NONE,
                    result.warnings(root),
                    result.faultSummary(),
                    result.cameras(),
                    result.pmi(),
                    result.isRigged());
        } catch (ArchivedModel.ChoiceException several) {
            throw new ModelException(
                    shownName, String.valueOf(several.getMessage()), pathsOf(several.entries, path.archive()));
        } catch (BadFileException | ImportResult.TooManyFaultsException refusal) {
            throw new ModelException(shownName, String.valueOf(refusal.getMessage()));
        } catch (IOException failure) {
            throw new ModelException(shownName, IoErrorText.of(failure));
        } catch (OutOfMemoryError tooLarge) {
            throw new ModelException(shownName, "the model is " + Failures.tooLargeForMemory());
        }
    }

    /** Entries whose names are not valid paths on this system are left out. */
    private static List<Path> pathsOf(List<String> entries, Path archive) {
        List<Path> paths = new ArrayList<>();
        for (String entry : entries) {
            try {
                paths.add(FileNames.path(FileNames.text(archive) + "/" + entry));
            } catch (InvalidPathException unspellable) {
                // The others are offered.
            }
        }
        return paths;
    }

    /** Reads a file, or the entry at a path in it, and returns the model's format. */
    private static FileFormat read(ModelInput file, String entry, int archivesLeft, ImportResult result)
            throws IOException {
        ModelInput source = Gzip.recognises(file) ? Gzip.unwrap(file, result) : file;
        List<FileFormat> found = new ArrayList<>();
        if (source.startsWith(ZipArchive.SIGNATURE) && !source.hasExtension("3mf")) {
            source.withFile(path -> {
                try (ZipArchive zip = new ZipArchive(path)) {
                    if (!entry.isEmpty() || !(ArchivedModel.isThreeMf(zip) || isForeignArchive(source, zip))) {
                        found.add(readEntry(source, zip, entry, archivesLeft, result));
                    }
                }
            });
        } else if (!entry.isEmpty()) {
            throw new BadFileException(Quote.of(file.name()) + " is neither a folder nor a ZIP archive");
        }
        if (found.isEmpty()) {
            found.add(formatOf(source));
            found.get(0).reader().read(source, result);
        }
        return found.get(0);
    }

    /** Whether a ZIP archive is another program's document, and holds no model that can be read. */
    private static boolean isForeignArchive(ModelInput source, ZipArchive zip) {
        return ForeignFormat.byContent(source).isPresent()
                && !(source.hasExtension("zip") && ArchivedModel.holdsModel(zip));
    }

    /** Gives an action a file, what it unpacks to, or the one model in it. */
    private static void unpack(ModelInput file, ImportResult result, StepReader.Action action) throws IOException {
        if (!file.startsWith(ZipArchive.SIGNATURE)) {
            action.run(Gzip.recognises(file) ? Gzip.unwrap(file, result) : file);
            return;
        }
        file.withFile(path -> {
            try (ZipArchive zip = new ZipArchive(path)) {
                action.run(ArchivedModel.open(file, zip, ArchivedModel.choose(zip, ""), false));
            }
        });
    }

    private static FileFormat readEntry(
            ModelInput archive, ZipArchive zip, String path, int archivesLeft, ImportResult result) throws IOException {
        if (archivesLeft == 0) {
            throw new BadFileException("archives are nested deeper than the limit of " + MAX_NESTED_ARCHIVES);
        }
        String name = ArchivedModel.choose(zip, path);
        String rest =
                Stream.of(path.split("/", -1)).skip(name.split("/", -1).length).collect(Collectors.joining("/"));
        try {
            return read(ArchivedModel.open(archive, zip, name, true), rest, archivesLeft - 1, result);
        } catch (ArchivedModel.ChoiceException several) {
            throw several.within(name);
        } catch (BadFileException refusal) {
            String cause = String.valueOf(refusal.getMessage());
            throw path.isEmpty() && archivesLeft == MAX_NESTED_ARCHIVES && !cause.startsWith(ZipArchive.shown(name))
                    ? new BadFileException(ZipArchive.shown(name), cause)
                    : refusal;
        }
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
