package io.github.unhinge.format.instancing;

import io.github.unhinge.format.instancing.Prototype.Instance;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.text.NumberText;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * Flattens a tree of instances into one mesh. It first counts the result, visiting each prototype once, so that a small
 * file which multiplies without end is refused before any of it is built.
 */
public final class InstanceFlattener {
    public static final int MAX_DEPTH = 1000;
    public static final long MAX_INSTANCES = 5_000_000;

    /** The limit on the vertices and corners that instances may add to those stored in the file. */
    static final long MAX_COPIED = 200_000_000;

    private record ExpandedSize(long instances, long weight, int depth) {}

    private static final ExpandedSize BEING_COUNTED = new ExpandedSize(0, 0, 0);

    private final ImportResult result;
    private final IdentityHashMap<Prototype, ExpandedSize> sizes = new IdentityHashMap<>();
    private long stored;

    private InstanceFlattener(ImportResult result) {
        this.result = result;
    }

    /** Adds a prototype and all its instances to the mesh. Geometry that no instance names goes to the unnamed part. */
    public static void flatten(Prototype root, ImportResult result) throws IOException {
        InstanceFlattener flattener = new InstanceFlattener(result);
        Instance model = new Instance(root, new Matrix4d(), "", "the model");
        flattener.count(model, 0);
        flattener.add(model, model.parentFromPrototype(), "");
    }

    public static void checkCount(long instances, String place) throws BadFileException {
        if (instances > MAX_INSTANCES) {
            String limit = NumberText.count(MAX_INSTANCES, "instance");
            throw new BadFileException(place, "the model multiplies past the limit of " + limit);
        }
    }

    private ExpandedSize count(Instance instance, int level) throws BadFileException {
        ExpandedSize known = sizes.get(instance.prototype());
        if (BEING_COUNTED.equals(known)) {
            throw new BadFileException(instance.place(), "this is placed inside itself");
        }
        if (level + (known == null ? 0 : known.depth()) > MAX_DEPTH) {
            throw new BadFileException(
                    instance.place(),
                    "the nesting is deeper than the limit of " + NumberText.count(MAX_DEPTH, "level"));
        }
        if (known != null) {
            return known;
        }
        sizes.put(instance.prototype(), BEING_COUNTED);
        long instances = 1;
        long weight = instance.prototype().weight();
        int depth = 0;
        stored += weight;
        for (Instance child : instance.prototype().instances()) {
            ExpandedSize size = count(child, level + 1);
            instances += size.instances();
            weight += size.weight();
            depth = Math.max(depth, size.depth() + 1);
            checkCount(instances, child.place());
            if (weight - stored > MAX_COPIED) {
                throw new BadFileException(
                        child.place(),
                        "instances multiply past the limit of " + NumberText.count(MAX_COPIED)
                                + " copied vertices and corners");
            }
        }
        ExpandedSize size = new ExpandedSize(instances, weight, depth);
        sizes.put(instance.prototype(), size);
        return size;
    }

    private void add(Instance instance, Matrix4dc worldFromPrototype, String parentPart) throws IOException {
        ModelInput.stopIfCancelled();
        String part = Objects.requireNonNullElse(instance.part(), parentPart);
        if (instance.prototype().weight() > 0) {
            result.mesh().part(part);
            instance.prototype().addTo(result, worldFromPrototype, instance.place());
        }
        for (Instance child : instance.prototype().instances()) {
            add(child, worldFromPrototype.mulAffine(child.parentFromPrototype(), new Matrix4d()), part);
        }
    }
}
