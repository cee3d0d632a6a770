package io.github.unhinge.format.gltf;

import com.openize.drako.DataType;
import com.openize.drako.Draco;
import com.openize.drako.DracoMesh;
import com.openize.drako.DracoPointCloud;
import com.openize.drako.PointAttribute;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ScalarType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A primitive compressed with Draco. The decoder trusts its input, so its memory is checked first and its time limited.
 */
record GltfDraco(GltfJson json, DracoPointCloud decoded) {
    private static final int BYTES_PER_FACE = 3 * Integer.BYTES;

    /**
     * A generous bound on the decoder's memory for one face, which tells a model that is too large from damaged data.
     */
    private static final long MAX_MEMORY_PER_FACE = 4000;

    private static final long MIN_TIMEOUT_MILLIS = 3000;
    private static final long FACES_PER_MILLISECOND = 50;

    static GltfDraco decode(GltfJson json, GltfBuffers buffers) throws IOException {
        ByteBuffer view = buffers.view(json.get("bufferView"));
        long faces = GltfDracoHeader.declaredSize(view).orElseThrow(() -> damaged(json));
        buffers.charge(view.limit() + faces * BYTES_PER_FACE);
        byte[] bytes = new byte[view.limit()];
        view.get(0, bytes);
        FutureTask<@Nullable DracoPointCloud> task = new FutureTask<>(() -> Draco.decode(bytes));
        // The decoder ignores interrupts, so it runs on a thread that can be abandoned.
        Thread worker = new Thread(task, "draco");
        worker.setDaemon(true);
        worker.start();
        try {
            DracoPointCloud decoded =
                    task.get(MIN_TIMEOUT_MILLIS + faces / FACES_PER_MILLISECOND, TimeUnit.MILLISECONDS);
            if (decoded == null) {
                throw damaged(json);
            }
            return new GltfDraco(json, decoded);
        } catch (InterruptedException cancelled) {
            halt(worker);
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (TimeoutException endless) {
            halt(worker);
            throw buffers.fatal(damaged(json));
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof OutOfMemoryError full
                    && faces * MAX_MEMORY_PER_FACE > Runtime.getRuntime().maxMemory()) {
                throw full;
            }
            throw buffers.fatal(damaged(json));
        }
    }

    /** Some damaged data makes the decoder loop for ever. Its thread shares no state, so it is safe to stop. */
    @SuppressWarnings({"deprecation", "removal"})
    private static void halt(Thread worker) {
        try {
            worker.stop();
        } catch (UnsupportedOperationException sinceJava20) {
            // The thread runs on, but as a daemon it does not keep the program from ending.
        }
    }

    GltfAccessor indices() throws BadFileException {
        if (!(decoded instanceof DracoMesh mesh)) {
            throw json.error("the Draco data holds no triangles");
        }
        int count = 3 * mesh.getNumFaces();
        ByteBuffer bytes = GltfFile.allocate((long) count * Integer.BYTES, json);
        for (int i = 0; i < count; i++) {
            bytes.putInt(i * Integer.BYTES, mesh.readCorner(i));
        }
        return new GltfAccessor(bytes, count, Integer.BYTES, ScalarType.INT32, false);
    }

    GltfAccessor attribute(GltfJson id, GltfAccessor.Shape shape, boolean normalised) throws BadFileException {
        for (int i = 0; i < decoded.getNumAttributes(); i++) {
            PointAttribute attribute = decoded.attribute(i);
            if (attribute.getUniqueId() == id.asCount() && attribute.getComponentsCount() == shape.width) {
                return byPoint(attribute, normalised);
            }
        }
        throw id.error("the Draco data holds no such attribute");
    }

    private GltfAccessor byPoint(PointAttribute attribute, boolean normalised) throws BadFileException {
        ScalarType component = component(attribute.getDataType());
        int size = component.bytes * attribute.getComponentsCount();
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

    private ScalarType component(int dataType) throws BadFileException {
        return switch (dataType) {
            case DataType.INT8 -> ScalarType.INT8;
            case DataType.UINT8 -> ScalarType.UINT8;
            case DataType.INT16 -> ScalarType.INT16;
            case DataType.UINT16 -> ScalarType.UINT16;
            case DataType.INT32 -> ScalarType.INT32;
            case DataType.UINT32 -> ScalarType.UINT32;
            case DataType.FLOAT32 -> ScalarType.FLOAT32;
            default -> throw damaged(json);
        };
    }

    private static BadFileException damaged(GltfJson json) {
        return json.error("the Draco data is damaged");
    }
}
