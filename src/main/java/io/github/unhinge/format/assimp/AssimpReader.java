package io.github.unhinge.format.assimp;

import io.github.unhinge.format.image.TextureLibrary;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.format.reader.ModelReader;
import io.github.unhinge.text.Encodings;
import java.io.IOException;
import java.io.InputStream;

/** Reads one of the formats that are left to Assimp. Nothing of that library is loaded in this process. */
public final class AssimpReader implements ModelReader {
    public static final AssimpReader FBX = new AssimpReader(AssimpFormat.FBX);
    public static final AssimpReader COLLADA = new AssimpReader(AssimpFormat.COLLADA);
    public static final AssimpReader THREE_DS = new AssimpReader(AssimpFormat.THREE_DS);

    private static final long MAX_BYTES = 1 << 30;

    private final AssimpFormat format;

    private AssimpReader(AssimpFormat format) {
        this.format = format;
    }

    @Override
    public boolean recognises(ModelInput source) {
        return format.signature.matcher(source.headText()).lookingAt();
    }

    @Override
    public void read(ModelInput source, ImportResult result) throws IOException {
        if (source.size() > MAX_BYTES) {
            throw new BadFileException("a file of this format may be at most 1 GiB");
        }
        byte[] file;
        try (InputStream bytes = source.open(source.progress().ofRest(0.1));
                InputStream in = source.isText() ? Encodings.asciiCompatible(bytes) : bytes) {
            file = in.readAllBytes();
        }
        SceneDetails details = switch (format) {
            case FBX -> new FbxDetails(file, result);
            case COLLADA -> new ColladaDetails(file, result);
            case THREE_DS -> new ThreeDsDetails(file, result);
        };
        AssimpProcess.usual(format, file.length)
                .run(
                        details.forAssimp(),
                        in -> new SceneDecoder(in, details, new TextureLibrary(source, result), result).read());
    }
}
