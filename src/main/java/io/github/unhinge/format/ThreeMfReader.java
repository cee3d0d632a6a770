package io.github.unhinge.format;

import io.github.unhinge.io.IoCause;
import io.github.unhinge.text.Quote;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** 3MF: the items of the build, with their components, from any model entry of the package. */
final class ThreeMfReader {
    private static final String ZIP = "PK\u0003\u0004";

    /** An object whose components are still to be placed. */
    private record Pending(ThreeMfModel.Shape shape, ThreeMfModel model) {}

    private final ThreeMfPackage archive;
    private final ImportResult findings;
    private final Map<String, ThreeMfModel> models = new HashMap<>();
    private final Set<Piece> used = new HashSet<>();
    private final Deque<Pending> pending = new ArrayDeque<>();

    private ThreeMfReader(ThreeMfPackage archive, ImportResult findings) {
        this.archive = archive;
        this.findings = findings;
    }

    /** Any ZIP archive, since only its directory, at the far end, says what it holds. */
    static boolean recognises(Source source) {
        return source.startsWith(ZIP);
    }

    static void read(Source source, ImportResult findings) throws IOException {
        source.withFile(file -> {
            try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
                Piece build = new ThreeMfReader(new ThreeMfPackage(zip, source), findings).readBuild();
                Assembler.assemble(build, findings);
            } catch (ZipException | EOFException damaged) {
                throw unreadable(source, damaged);
            }
        });
    }

    private static Refusal unreadable(Source source, IOException failure) {
        if (!recognises(source)) {
            return new Refusal("byte 0", "a 3MF file is a ZIP archive, and this is not one");
        }
        return String.valueOf(failure.getMessage()).contains("END header not found")
                ? new Refusal("byte " + source.size(), "the ZIP archive is cut off before its directory")
                : new Refusal("the ZIP archive cannot be read: " + IoCause.of(failure));
    }

    private Piece readBuild() throws IOException {
        String path = archive.root();
        ThreeMfModel root = load(path, ThreeMfNames.read(archive, findings));
        ThreeMfModel.Scale scale = root.scale();
        if (scale != null) {
            findings.setUnit(scale.unit());
        }
        if (root.objects().isEmpty()
                && root.build().isEmpty()
                && archive.find(".gcode").isPresent()) {
            throw new Refusal(
                    "this 3MF file holds sliced G-code and no mesh; save the project from the slicer instead");
        }
        Piece build = new Piece();
        for (ThreeMfModel.Use item : root.hasItems() ? root.build() : outermostObjects(root, path)) {
            ThreeMfModel.Shape shape = resolve(item);
            if (shape != null) {
                String name = shape.name().isEmpty() ? "object " + item.id() : shape.name();
                build.place(shape.piece(), transform(item, root), name, item.place());
            }
        }
        // A queue and not recursion, since nothing has bounded the nesting yet.
        while (!pending.isEmpty()) {
            placeComponents(pending.remove());
        }
        models.values().stream()
                .flatMap(model -> model.objects().values().stream())
                .filter(shape -> !used.contains(shape.piece()))
                .forEach(shape -> findings.skip("unused object"));
        return build;
    }

    /** What to show of a file that builds nothing. */
    private static List<ThreeMfModel.Use> outermostObjects(ThreeMfModel model, String path) {
        Map<String, ThreeMfModel.Shape> outermost = new LinkedHashMap<>(model.objects());
        model.objects().values().stream()
                .flatMap(shape -> shape.components().stream())
                .filter(component -> component.path().equals(path))
                .forEach(component -> outermost.remove(component.id()));
        List<ThreeMfModel.Use> items = new ArrayList<>();
        outermost.forEach((id, shape) -> items.add(new ThreeMfModel.Use(path, id, new Matrix4d(), shape.place())));
        return items;
    }

    private void placeComponents(Pending next) throws IOException {
        ThreeMfModel.Shape parent = next.shape();
        // CAD programs and slicers wrap a lone body, with a name like "body418", in the object that the user named.
        boolean isWrapper = parent.components().size() == 1 && !parent.name().isEmpty();
        for (ThreeMfModel.Use component : parent.components()) {
            ThreeMfModel.Shape shape = resolve(component);
            if (shape != null) {
                String name = isWrapper ? "" : parent.componentNames().getOrDefault(component.id(), shape.name());
                parent.piece()
                        .place(
                                shape.piece(),
                                transform(component, next.model()),
                                name.isEmpty() ? null : name,
                                component.place());
            }
        }
    }

    /** The object that is used, or null with the fault noted. */
    private ThreeMfModel.@Nullable Shape resolve(ThreeMfModel.Use use) throws IOException {
        Source.stopIfCancelled();
        ThreeMfModel model = models.get(use.path());
        if (model == null && archive.has(use.path())) {
            model = load(use.path(), new ThreeMfNames());
        }
        ThreeMfModel.Shape shape = model == null ? null : model.objects().get(use.id());
        if (model == null || shape == null) {
            findings.fault(
                    use.place(),
                    model == null
                            ? "the archive has no " + Quote.of(use.path())
                            : "there is no object " + Quote.of(use.id()));
            findings.lose(1, "object");
        } else if (used.add(shape.piece())) {
            pending.add(new Pending(shape, model));
        }
        return shape;
    }

    /** Each model entry has a unit of its own. */
    private Matrix4dc transform(ThreeMfModel.Use use, ThreeMfModel user) {
        ThreeMfModel.Scale outer = user.scale();
        ThreeMfModel.Scale inner =
                Objects.requireNonNull(models.get(use.path())).scale();
        return outer == null || inner == null || inner.equals(outer)
                ? use.parentFromObject()
                : use.parentFromObject().scale(inner.millimetres() / outer.millimetres(), new Matrix4d());
    }

    private ThreeMfModel load(String path, ThreeMfNames names) throws IOException {
        ThreeMfModel model = new ThreeMfModel(path, names, findings);
        archive.read(path, model);
        models.put(path, model);
        return model;
    }
}
