package io.github.unhinge.format.threemf;

import io.github.unhinge.format.instancing.TreeBuilder;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.format.reader.ModelReader;
import io.github.unhinge.format.zip.ZipArchive;
import java.io.IOException;

/** Reads 3MF: the items of the build, with their components. */
public final class ThreeMfReader implements ModelReader {

    /** Accepts any ZIP archive, since only the directory at its end says what it holds. */
    @Override
    public boolean recognises(ModelInput source) {
        return source.startsWith(ZipArchive.SIGNATURE);
    }

    @Override
    public void read(ModelInput source, ImportResult result) throws IOException {
        if (!recognises(source)) {
            throw new BadFileException("byte 0", "a 3MF file is a ZIP archive, and this is not one");
        }
        source.withFile(file -> {
            try (ZipArchive zip = new ZipArchive(file)) {
                TreeBuilder.build(
                        new ThreeMfBuild(
                                        new ThreeMfPackage(
                                                zip, source.progress().ofRest(1)),
                                        result)
                                .resolve(),
                        result);
            }
        });
    }
}
