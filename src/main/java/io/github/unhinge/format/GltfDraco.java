package io.github.unhinge.format;

import com.openize.drako.DataType;
import com.openize.drako.Draco;
import com.openize.drako.DracoMesh;
import com.openize.drako.DracoPointCloud;
import com.openize.drako.PointAttribute;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** A primitive compressed with Draco. The library trusts its input, so it is checked before and watched during. */
final class GltfDraco {
    private static final int BYTES_A_FACE = 3 * Integer.BYTES;

    /** Far more than the library needs for a face with every attribute. */
    private static final long MOST_MEMORY_A_FACE = 4000;

    private static final long LEAST_PATIENCE_MILLIS = 3000;
    private static final long FACES_A_MILLISECOND = 50;

    private final GltfJson json;
    private final DracoPointCloud decoded;

    private GltfDraco(GltfJson json, DracoPointCloud decoded) {
        this.json = json;
        this.decoded = decoded;
    }

    static GltfDraco decode(GltfJson json, GltfBuffers buffers) throws IOException {
        ByteBuffer view = buffers.view(json.get("bufferView"));
        long faces = GltfDracoHeader.declaredSize(view).orElseThrow(() -> damaged(json));
        buffers.spend(view.limit() + faces * BYTES_A_FACE);
        byte[] bytes = new byte[view.limit()];
        view.get(0, bytes);
        FutureTask<@Nullable DracoPointCloud> task = new FutureTask<>(() -> Draco.decode(bytes));
        // The library heeds no interrupt, so only on a thread of its own can it be left behind.
        Thread worker = new Thread(task, "draco");
        worker.setDaemon(true);
        worker.start();
        try {
            DracoPointCloud decoded =
                    task.get(LEAST_PATIENCE_MILLIS + faces / FACES_A_MILLISECOND, TimeUnit.MILLISECONDS);
            if (decoded == null) {
                throw damaged(json);
            }
            return new GltfDraco(json, decoded);
        } catch (InterruptedException cancelled) {
            halt(worker);
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("cancelled");
        } catch (TimeoutException endless) {
            halt(worker);
            throw buffers.abandon(damaged(json));
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof OutOfMemoryError full
                    && faces * MOST_MEMORY_A_FACE > Runtime.getRuntime().maxMemory()) {
                throw full;
            }
            throw buffers.abandon(damaged(json));
        }
    }

    /** Some damage sends the library round a loop for ever. Its thread shares nothing, so it is safe to stop. */
    @SuppressWarnings({"deprecation", "removal"})
    private static void halt(Thread worker) {
        try {
            worker.stop();
        } catch (UnsupportedOperationException sinceJava20) {
            // There it runs on, but as a daemon it does not keep the program from ending.
        }
    }

    GltfAccessor indices() throws Refusal {
        if (!(decoded instanceof DracoMesh mesh)) {
            throw json.refusal("the Draco data holds no triangles");
        }
        int count = 3 * mesh.getNumFaces();
        ByteBuffer bytes = GltfFile.allocate((long) count * Integer.BYTES, json);
        for (int i = 0; i < count; i++) {
            bytes.putInt(i * Integer.BYTES, mesh.readCorner(i));
        }
        return new GltfAccessor(bytes, count, Integer.BYTES, GltfAccessor.Component.INT, false);
    }

    GltfAccessor attribute(GltfJson id, GltfAccessor.Shape shape, boolean normalised) throws Refusal {
        for (int i = 0; i < decoded.getNumAttributes(); i++) {
            PointAttribute attribute = decoded.attribute(i);
            if (attribute.getUniqueId() == id.whole() && attribute.getComponentsCount() == shape.width) {
                return byPoint(attribute, normalised);
            }
        }
        throw id.refusal("the Draco data holds no such attribute");
    }

    private GltfAccessor byPoint(PointAttribute attribute, boolean normalised) throws Refusal {
        GltfAccessor.Component component = component(attribute.getDataType());
        int size = component.size * attribute.getComponentsCount();
        int count = decoded.getNumPoints();
        int[] map = attribute.getIndicesMap();
        if (count < 0 || attribute.getBuffer() == null || attribute.getBuffer().getBuffer() == null) {
            throw damaged(json);
        }
        byte[] values = attribute.getBuffer().getBuffer();
        if (count > (map == null ? values.length / size : map.length)) {
            throw damaged(json);
        }
        ByteBuffer bytes = GltfFile.allocate((long) count * size, json);
        for (int point = 0; point < count; point++) {
            long at = attribute.getByteOffset() + (long) attribute.mappedIndex(point) * attribute.getByteStride();
            if (at < 0 || at + size > values.length) {
                throw damaged(json);
            }
            bytes.put(point * size, values, (int) at, size);
        }
        return new GltfAccessor(bytes, count, size, component, normalised);
    }

    private GltfAccessor.Component component(int dataType) throws Refusal {
        return switch (dataType) {
            case DataType.INT8 -> GltfAccessor.Component.BYTE;
            case DataType.UINT8 -> GltfAccessor.Component.UNSIGNED_BYTE;
            case DataType.INT16 -> GltfAccessor.Component.SHORT;
            case DataType.UINT16 -> GltfAccessor.Component.UNSIGNED_SHORT;
            case DataType.INT32 -> GltfAccessor.Component.INT;
            case DataType.UINT32 -> GltfAccessor.Component.UNSIGNED_INT;
            case DataType.FLOAT32 -> GltfAccessor.Component.FLOAT;
            default -> throw damaged(json);
        };
    }

    private static Refusal damaged(GltfJson json) {
        return json.refusal("the Draco data is damaged");
    }
}
