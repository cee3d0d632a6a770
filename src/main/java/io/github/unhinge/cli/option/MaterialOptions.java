package io.github.unhinge.cli.option;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.document.MaterialChoices;
import io.github.unhinge.document.PartMaterial;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that give every part one material, in place of the file's and the workspace's. */
public final class MaterialOptions {
    @Option(
            names = "--density",
            paramLabel = "D",
            description = "The density of every part, in g/cm³. The mass is given in grams.")
    private @Nullable Double density;

    @Option(
            names = "--material",
            paramLabel = "NAME",
            description = "What every part is made of, such as steel, aluminium or pla.")
    private @Nullable String name;

    /** The choice that the options make, if any. A wrong one is a usage error. */
    public Optional<MaterialChoices> choices(CommandLine command) {
        try {
            return name == null && density == null
                    ? Optional.empty()
                    : Optional.of(MaterialChoices.AS_IN_FILE.with(new MaterialChoices.Choice(
                            List.of(), PartMaterial.chosen(Objects.requireNonNullElse(name, ""), density))));
        } catch (RefusedException refusal) {
            throw new ParameterException(
                    command, (density == null ? "--material: " : "--density: ") + refusal.getMessage());
        }
    }
}
