package io.github.unhinge.format.step;

import io.github.unhinge.document.Unit;
import io.github.unhinge.format.instancing.Prototype;
import io.github.unhinge.format.instancing.TreeBuilder;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.format.reader.ModelReader;
import io.github.unhinge.text.Encodings;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;

/** Reads STEP files of AP203, AP214 and AP242 into millimetres. */
public final class StepReader implements ModelReader {
    private static final Pattern START = Pattern.compile("(?s)(\\s++|/\\*.*?\\*/){0,20}+iso-10303-21\\s*+;");

    private static final int MAX_BYTES = 1 << 30;
    private static final double READING_FRACTION = 0.1;

    @Override
    public boolean recognises(ModelInput source) {
        return START.matcher(source.headText().replace("\r", "").replace("\n", ""))
                .lookingAt();
    }

    @Override
    public void read(ModelInput source, ImportResult result) throws IOException {
        if (!recognises(source)) {
            throw new BadFileException("line 1", "a STEP file begins with ISO-10303-21, and this does not");
        }
        try {

            StepText text = new StepText(bytesOf(source));

            StepFile file = new StepFile(text, source.progress().ofRest(READING_FRACTION));
            StepColours colours = new StepColours(file);
            StepAssembly assembly = new StepAssembly(file, colours, result);
            Prototype root = assembly.build();

            StepBodies.build(assembly.items(), colours, source.progress().ofRest(1), result);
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

    private static byte[] bytesOf(ModelInput source) throws IOException {
        if (source.size() > MAX_BYTES) {
            throw new BadFileException("a STEP file may have up to 1 GiB");
        }
        try (InputStream in =
                Encodings.asciiCompatible(source.open(source.progress().ofRest(READING_FRACTION)))) {
            return in.readNBytes(MAX_BYTES);
        }
    }
}
