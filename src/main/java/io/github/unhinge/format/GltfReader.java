package io.github.unhinge.format;

import io.github.unhinge.document.Unit;
import io.github.unhinge.text.Quote;
import java.io.IOException;
import java.util.regex.Pattern;

/** glTF 2, as JSON or as GLB: the default scene, standing still. Jackson is loaded only once a file is read. */
final class GltfReader {
    private static final Pattern JSON_START = Pattern.compile("\\s*+\\{");
    private static final Pattern OWN_KEY =
            Pattern.compile("\"(accessors|buffers|bufferviews|meshes|nodes|scenes|extensionsused)\"\\s*+:");

    /** Extensions that are read, or that concern only looks, sound, behaviour or metadata. */
    private static final Pattern HARMLESS = Pattern.compile("KHR_draco_mesh_compression|KHR_mesh_quantization"
            + "|(EXT|KHR)_meshopt_compression|EXT_mesh_gpu_instancing|KHR_node_visibility"
            + "|[A-Z0-9]+_(materials?|textures?|lights|techniques?|animation|audio|xmp|interactivity|physics)(_.*)?");

    /** Rough shares of the time that is left; the rest goes to welding. */
    private static final double BYTES_SHARE = 0.2;

    private static final double MESHES_SHARE = 0.6;

    private GltfReader() {}

    static boolean recognises(Source source) {
        String head = source.headText();
        return GltfFile.isBinary(source)
                || (JSON_START.matcher(head).lookingAt()
                        && OWN_KEY.matcher(head).find());
    }

    static void read(Source source, ImportResult findings) throws IOException {
        Assembler.assemble(scene(source, findings), findings);
        findings.setUnit(Unit.M);
    }

    /** A method of its own, so that the file's bytes can be collected before the mesh is built. */
    private static Piece scene(Source source, ImportResult findings) throws IOException {
        source.progress().beginStage(BYTES_SHARE);
        GltfFile file = GltfFile.read(source, findings);
        GltfJson root = file.root();
        checkVersion(root);
        for (GltfJson required : root.get("extensionsRequired").items()) {
            if (!HARMLESS.matcher(required.text()).matches()) {
                findings.fault(
                        required.place(),
                        "the file needs the extension " + Quote.of(required.text()) + ", which Unhinge does not read");
            }
        }
        findings.skip(root.get("animations").size(), "animation");
        source.progress().beginStage(MESHES_SHARE);
        return new GltfScene(source, new GltfBuffers(source, file), findings).build();
    }

    private static void checkVersion(GltfJson root) throws Refusal {
        String version = root.get("asset").get("version").text();
        // Version 1 keeps its meshes by name, and need not state a version.
        if (version.startsWith("1") || root.get("meshes").isObject()) {
            throw new Refusal(GltfFile.VERSION_ONE);
        }
        if (version.isEmpty() && !root.has("meshes")) {
            throw new Refusal("this is JSON, but not a glTF model");
        }
        if (!version.isEmpty() && !version.startsWith("2")) {
            throw new Refusal("asset.version", "this is glTF " + Quote.of(version) + "; Unhinge reads glTF 2");
        }
    }
}
