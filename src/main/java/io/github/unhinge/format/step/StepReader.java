package io.github.unhinge.format.step;

import io.github.unhinge.document.Unit;
import io.github.unhinge.format.instancing.Prototype;
import io.github.unhinge.format.instancing.TreeBuilder;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.CountingStream;
import io.github.unhinge.format.reader.ExpansionLimit;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.format.reader.ModelReader;
import io.github.unhinge.text.Encodings;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** Reads STEP files of AP203, AP214 and AP242, plain or alone in a ZIP archive, into millimetres. */
public final class StepReader implements ModelReader {
    private static final Pattern START = Pattern.compile("(?s)(\\s++|/\\*.*?\\*/){0,20}+iso-10303-21\\s*+;");

    /** A ZIP archive whose first file has a STEP file's name. The name begins at byte 30. */
    private static final Pattern ZIPPED =
            Pattern.compile("(?s)pk\\x03\\x04.{26}[^\\x00-\\x1f]{1,400}?\\.(stp|step|p21)");

    private static final int MAX_BYTES = 1 << 30;
    private static final double READING_SHARE = 0.1;

    @Override
    public boolean recognises(ModelInput source) {
        return START.matcher(source.headText().replace("\r", "").replace("\n", ""))
                        .lookingAt()
                || isZipped(source);
    }

    @Override
    public void read(ModelInput source, ImportResult result) throws IOException {
        if (!recognises(source)) {
            throw new BadFileException("line 1", "a STEP file begins with ISO-10303-21, and this does not");
        }
        try {
            source.progress().beginStage(READING_SHARE);
            StepText text = new StepText(bytesOf(source));
            source.progress().beginStage(READING_SHARE);
            StepFile file = new StepFile(text, source.progress());
            StepColours colours = new StepColours(file);
            StepAssembly assembly = new StepAssembly(file, colours, result);
            Prototype root = assembly.build();
            source.progress().beginStage(1);
            StepBodies.build(assembly.items(), colours, source.progress(), result);
            TreeBuilder.build(root, result);
            result.setUnit(Unit.MM);
            result.skip(
                    Math.max(
                            file.count("DRAUGHTING_CALLOUT"),
                            file.count("ANNOTATION_OCCURRENCE")
                                    + file.count("TESSELLATED_ANNOTATION_OCCURRENCE")
                                    + file.count("ANNOTATION_CURVE_OCCURRENCE")),
                    "PMI annotation");
            result.skip(
                    file.all("CONSTRUCTIVE_GEOMETRY_REPRESENTATION").stream()
                            .mapToLong(each ->
                                    each.own("REPRESENTATION", 0).list(1).size())
                            .sum(),
                    "construction item");
            result.skip(file.count("DOCUMENT_FILE"), "linked file");
        } catch (StepException fault) {
            throw new BadFileException(String.valueOf(fault.getMessage()));
        }
    }

    private static boolean isZipped(ModelInput source) {
        return ZIPPED.matcher(source.headText()).lookingAt();
    }

    private static byte[] bytesOf(ModelInput source) throws IOException {
        if (!isZipped(source)) {
            checkSize(source.size());
            try (InputStream in = Encodings.asciiCompatible(source.open())) {
                return in.readNBytes(MAX_BYTES);
            }
        }
        try (CountingStream packed = source.open();
                ZipInputStream zip = new ZipInputStream(new BufferedInputStream(packed), StandardCharsets.ISO_8859_1)) {
            zip.getNextEntry();
            // The size is found first, so that an archive which is refused takes no memory.
            long size = 0;
            for (long skipped; (skipped = zip.skip(1 << 20)) > 0; ) {
                size += skipped;
                ExpansionLimit.check(size, packed.count());
                checkSize(size);
            }
        } catch (ZipException | EOFException damaged) {
            throw new BadFileException("the ZIP archive is cut off or damaged");
        }
        try (ZipInputStream zip =
                new ZipInputStream(new BufferedInputStream(source.open()), StandardCharsets.ISO_8859_1)) {
            zip.getNextEntry();
            return Encodings.asciiCompatible(zip).readAllBytes();
        }
    }

    private static void checkSize(long bytes) throws BadFileException {
        if (bytes > MAX_BYTES) {
            throw new BadFileException("a STEP file may have up to 1 GiB");
        }
    }
}
