package io.github.unhinge.workspace.source;

import io.github.unhinge.document.Model;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.UnitChoice;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The models that are bundled with the program. */
public enum Sample {
    BRACKET("bracket.obj", "Bracket", Unit.MM),
    BEARING("bearing-flange.step", "Bearing Flange", Unit.MM),
    GEARS("gears.obj", "Gear Pair", Unit.MM),
    JOINT("pipe-joint.3mf", "Pipe Joint", Unit.MM),
    KNOT("knot.obj", "Knot", Unit.MM),
    CHAPEL("chapel.obj", "Chapel", Unit.M),
    PULLEY("damaged-pulley.stl", "Damaged Pulley", Unit.MM);

    private final String file;
    private final String title;
    private final Unit unit;

    Sample(String file, String title, Unit unit) {
        this.file = file;
        this.title = title;
        this.unit = unit;
    }

    public String file() {
        return file;
    }

    public String title() {
        return title;
    }

    public Model read() throws ModelException {
        try (InputStream in = Sample.class.getResourceAsStream("/io/github/unhinge/samples/" + file)) {
            return ModelFile.read(file, Objects.requireNonNull(in, file).readAllBytes())
                    .with(new UnitChoice(unit, null));
        } catch (IOException brokenJar) {
            throw new UncheckedIOException(brokenJar);
        }
    }
}
