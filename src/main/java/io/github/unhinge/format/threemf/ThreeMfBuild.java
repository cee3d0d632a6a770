package io.github.unhinge.format.threemf;

import io.github.unhinge.format.instancing.Prototype;
import io.github.unhinge.format.instancing.Reference;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.threemf.ThreeMfModel.ModelObject;
import io.github.unhinge.format.threemf.ThreeMfModel.ObjectReference;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.io.IOException;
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
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** Resolves the build items of one 3MF package and their components, which may lie in any of its model entries. */
final class ThreeMfBuild {

    /** An object whose components have yet to be resolved. */
    private record PendingObject(ModelObject object, ThreeMfModel model) {}

    private final ThreeMfPackage archive;
    private final ThreeMfFilaments filaments;
    private final ImportResult result;
    private final Map<String, ThreeMfModel> models = new HashMap<>();
    private final Set<Prototype> used = new HashSet<>();
    private final Deque<PendingObject> pending = new ArrayDeque<>();

    ThreeMfBuild(ThreeMfPackage archive, ImportResult result) throws IOException {
        this.filaments = ThreeMfFilaments.read(archive, result);
        this.archive = archive;
        this.result = result;
    }

    Prototype resolve() throws IOException {
        String path = archive.root();
        ThreeMfModel root = load(path, ThreeMfSlicerSettings.read(archive, result));
        ThreeMfModel.UnitScale scale = root.scale();
        if (scale != null) {
            result.setUnit(scale.unit());
        }
        if (root.objects().isEmpty()
                && root.build().isEmpty()
                && archive.find(".gcode").isPresent()) {
            throw new BadFileException(
                    "this 3MF file holds sliced G-code and no mesh; save the project from the slicer instead");
        }
        Prototype build = new Prototype();
        for (ObjectReference item : root.hasItems() ? root.build() : outermostObjects(root, path)) {
            ModelObject object = resolve(item);
            if (object != null) {
                String name = object.name().isEmpty() ? "object " + item.id() : object.name();
                // A slicer prints with its first filament where an object names none.
                int filament = filaments.colour(Math.max(1, object.settings().filament));
                build.add(place(object, item, root).named(name).coloured(Rgb.orElse(object.colour(), filament)));
            }
        }
        // This uses a queue and not recursion, since the depth of nesting has not been checked yet.
        while (!pending.isEmpty()) {
            placeComponents(pending.remove());
        }
        models.values().stream()
                .flatMap(model -> model.objects().values().stream())
                .filter(object -> !used.contains(object.prototype()))
                .forEach(object -> result.skip("unused object"));
        filaments.warnOfUnlisted(result);
        long mixed =
                models.values().stream().mapToLong(ThreeMfModel::mixedTriangles).sum();
        if (mixed > 0) {
            result.warn("the painted colours are coarser than in the slicer: each triangle is shown in one colour, but "
                    + NumberText.count(mixed) + " should have several");
        }
        return build;
    }

    /** A file with an empty build shows those objects that are not components of another. */
    private static List<ObjectReference> outermostObjects(ThreeMfModel model, String path) {
        Map<String, ModelObject> outermost = new LinkedHashMap<>(model.objects());
        model.objects().values().stream()
                .flatMap(object -> object.components().stream())
                .filter(component -> component.path().equals(path))
                .forEach(component -> outermost.remove(component.id()));
        List<ObjectReference> items = new ArrayList<>();
        outermost.forEach((id, object) -> items.add(new ObjectReference(path, id, new Matrix4d(), object.place())));
        return items;
    }

    private void placeComponents(PendingObject next) throws IOException {
        ModelObject parent = next.object();
        // CAD programs and slicers wrap a lone body, with a name like "body418", in the object that the user named.
        boolean isWrapper = parent.components().size() == 1 && !parent.name().isEmpty();
        for (int i = 0; i < parent.components().size(); i++) {
            ObjectReference component = parent.components().get(i);
            ModelObject object = resolve(component);
            if (object != null) {
                ThreeMfSlicerSettings.Volume volume = parent.settings().component(i, component.id());
                String name = isWrapper ? "" : volume == null || volume.name.isEmpty() ? object.name() : volume.name;
                Reference placed = place(object, component, next.model()).named(name.isEmpty() ? null : name);
                parent.prototype()
                        .add(
                                volume == null
                                        ? placed
                                        : placed.as(volume.role)
                                                .coloured(Rgb.orElse(
                                                        object.colour(), filaments.colour(volume.filament))));
            }
        }
    }

    /** Returns the object that is referred to, or records a fault and returns null. */
    private @Nullable ModelObject resolve(ObjectReference reference) throws IOException {
        Progress.stopIfCancelled();
        ThreeMfModel model = models.get(reference.path());
        if (model == null && archive.has(reference.path())) {
            model = load(reference.path(), new ThreeMfSlicerSettings());
        }
        ModelObject object = model == null ? null : model.objects().get(reference.id());
        if (model == null) {
            result.lose("object", reference.place(), "the archive has no " + Quote.of(reference.path()));
        } else if (object == null) {
            result.lose("object", reference.place(), "there is no object " + Quote.of(reference.id()));
        } else if (used.add(object.prototype())) {
            pending.add(new PendingObject(object, model));
        }
        return object;
    }

    /** Converts units too, since each model entry states its own. */
    private Reference place(ModelObject object, ObjectReference reference, ThreeMfModel user) {
        ThreeMfModel owner = Objects.requireNonNull(models.get(reference.path()));
        ThreeMfModel.UnitScale outer = user.scale();
        ThreeMfModel.UnitScale inner = owner.scale();
        return owner.referenceTo(object, reference.place())
                .at(
                        outer == null || inner == null || inner.equals(outer)
                                ? reference.parentFromObject()
                                : reference
                                        .parentFromObject()
                                        .scale(inner.millimetres() / outer.millimetres(), new Matrix4d()));
    }

    private ThreeMfModel load(String path, ThreeMfSlicerSettings settings) throws IOException {
        ThreeMfModel model = new ThreeMfModel(path, settings, filaments, result);
        archive.read(path, model);
        models.put(path, model);
        return model;
    }
}
