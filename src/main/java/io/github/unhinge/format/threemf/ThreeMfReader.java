package io.github.unhinge.format.threemf;

import io.github.unhinge.format.instancing.Prototype;
import io.github.unhinge.format.instancing.TreeBuilder;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.format.reader.ModelReader;
import io.github.unhinge.io.IoCause;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads 3MF: the items of the build, with their components. */
public final class ThreeMfReader implements ModelReader {
    private static final String ZIP = "PK\u0003\u0004";

    /** Accepts any ZIP archive, since only the directory at its end says what it holds. */
    @Override
    public boolean recognises(ModelInput source) {
        return source.startsWith(ZIP);
    }

    @Override
    public void read(ModelInput source, ImportResult result) throws IOException {
        source.withFile(file -> {
            try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
                Prototype build = new ThreeMfBuild(new ThreeMfPackage(zip, source), result).resolve();
                TreeBuilder.build(build, result);
            } catch (ZipException | EOFException damaged) {
                throw unreadable(source, damaged);
            }
        });
    }

    private BadFileException unreadable(ModelInput source, IOException failure) {
        if (!recognises(source)) {
            return new BadFileException("byte 0", "a 3MF file is a ZIP archive, and this is not one");
        }
        return String.valueOf(failure.getMessage()).contains("END header not found")
                ? new BadFileException("byte " + source.size(), "the ZIP archive is cut off before its directory")
                : new BadFileException("the ZIP archive cannot be read: " + IoCause.of(failure));
    }
}
