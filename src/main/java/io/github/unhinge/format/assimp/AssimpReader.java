package io.github.unhinge.format.assimp;

import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.format.reader.ModelReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;

/** Reads one of the formats that are left to Assimp. Nothing of that library is loaded in this process. */
public final class AssimpReader implements ModelReader {
    public static final AssimpReader FBX = new AssimpReader("fbx", "kaydara fbx binary|\\s*+; fbx \\d");
    public static final AssimpReader COLLADA =
            new AssimpReader("dae", "\\s*+(<\\?[^>]*+>\\s*+|<!--(?s:.*?)-->\\s*+){0,9}+<collada\\b");

    /** The main chunk, and in it that of the version or of the editor's data. */
    public static final AssimpReader THREE_DS =
            new AssimpReader("3ds", "(?s)mm.{4}(\\x02\\x00\\x0a\\x00\\x00\\x00|==)");

    private static final long MAX_BYTES = 1 << 30;

    private final String extension;
    private final Pattern signature;

    private AssimpReader(String extension, String signature) {
        this.extension = extension;
        this.signature = Pattern.compile(signature);
    }

    @Override
    public boolean recognises(ModelInput source) {
        return signature.matcher(source.headText()).lookingAt();
    }

    @Override
    public void read(ModelInput source, ImportResult result) throws IOException {
        if (source.size() > MAX_BYTES) {
            throw new BadFileException("a file of this format may have up to 1 GiB");
        }
        byte[] file;
        try (InputStream in = source.open()) {
            source.progress().beginStage(0.1);
            file = in.readAllBytes();
        }
        AssimpProcess.usual(extension, file.length)
                .run(
                        extension.equals("dae") ? ColladaRepair.apply(file, result) : file,
                        in -> new SceneDecoder(in, result).read());
        if (extension.equals("3ds")) {
            StudioCameras.read(file, result);
        }
    }
}
