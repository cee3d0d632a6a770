package io.github.unhinge.inspect.mass;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.MaterialChoices;
import io.github.unhinge.document.PartMaterial;
import io.github.unhinge.document.PartNames;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.Units;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.analysis.Analysis;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.Parameter;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.table.Cell;
import io.github.unhinge.inspect.table.ResultColumn;
import io.github.unhinge.inspect.table.ResultTable;
import io.github.unhinge.text.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The mass and the centre of gravity of a model, and of each use of a part in it, as a study. */
public final class MassListing implements Analysis.Result {
    public static final Analysis<MassListing> ANALYSIS = new Analysis<>(
            "Mass",
            "Finding the mass",
            List.of(Parameter.ChosenMaterials.INSTANCE),
            (model, values, progress) -> new MassListing(model, values.get(Parameter.ChosenMaterials.INSTANCE)));

    /** The whole model has no instances of its own. */
    private record Weighed(
            String name, String material, MassProperties mass, Vec3 centre, Box box, List<Instance> instances) {}

    private final Assembly assembly;
    private final MassProperties whole;
    private final List<Weighed> rows = new ArrayList<>();

    private MassListing(Inspector model, MaterialChoices choices) {
        assembly = model.document().assembly();
        Function<Instance, PartMaterial> materials = choices.in(assembly);
        PartVolumes volumes = PartVolumes.of(model);
        Unit unit = model.document().unit();
        whole = MassProperties.ofAll(volumes, materials, unit);
        Vec3 centre = whole.centroid();
        if (centre == null) {
            throw new RefusedException("the model has no closed solid, and so no mass");
        }
        PartNames names = new PartNames(assembly);
        for (PartsList.ListedPart item : PartsList.of(model, choices).items()) {
            for (PartsList.Occurrence use : item.occurrences()) {
                MassProperties mass = MassProperties.of(use.instances(), volumes, materials, unit);
                Vec3 own = mass.centroid();
                if (own != null) {
                    String name = use.instances().size() == 1
                            ? names.of(use.instances().get(0))
                            : PartNames.known(use.part());
                    rows.add(new Weighed(name, item.materialText(), mass, own, use.box(), use.instances()));
                }
            }
        }
        if (rows.size() != 1) {
            rows.add(
                    0,
                    new Weighed(
                            "Whole model", "", whole, centre, assembly.bounds().box(), List.of()));
        }
    }

    @Override
    public Study study() {
        List<Finding> findings = rows.stream().map(MassListing::findingOf).toList();
        return new Study(
                "Mass",
                this::summary,
                Stream.concat(whole.notes().stream(), assembly.caveats().stream())
                        .toList(),
                findings,
                ResultTable.of(
                        rows.size(),
                        List.of(
                                List.of(
                                        ResultColumn.numbering(row -> row + 1),
                                        ResultColumn.ofText(
                                                "Part", row -> rows.get(row).name())),
                                ResultColumn.ofText(
                                                "Material", row -> rows.get(row).material())
                                        .ifUsedIn(rows.size()),
                                column("Mass", Cell.Amount.Kind.MASS, MassProperties::mass),
                                column("Volume", Cell.Amount.Kind.VOLUME, MassProperties::volume),
                                ResultColumn.position(
                                        row -> rows.get(row).centre(),
                                        row -> rows.get(row).box().diagonal() / 100))),
                List.of(new Study.Depiction.Outlines(findings.subList(0, 1))),
                assembly.bounds().box());
    }

    private List<ResultColumn> column(
            String name, Cell.Amount.Kind kind, Function<MassProperties, @Nullable Double> figure) {
        return ResultColumn.of(name, kind, row -> {
                    Double value = figure.apply(rows.get(row).mass());
                    return value == null ? Cell.EMPTY : new Cell.Amount(kind, value, 0, "");
                })
                .ifUsedIn(rows.size());
    }

    /** Its box is centred on the point, and large enough that framing it shows the part. */
    private static Finding findingOf(Weighed row) {
        return new Finding(
                Finding.Kind.CENTRE_OF_GRAVITY,
                List.of(new Finding.Place(
                        Box.of(row.centre()).grown(row.box().diagonal() / 6), row.instances(), List.of())),
                units -> ("of " + row.name() + " " + row.mass().massText(units)).strip(),
                "",
                true);
    }

    private String summary(Units units) {
        String mass = whole.massText(units);
        return (mass.isEmpty() ? "Choose a material to see the mass" : Sentence.capitalised(mass))
                + (whole.isComplete() ? ". The" : ". Assuming uniform density, the")
                + " centre of gravity is at "
                + units.position(rows.get(0).centre(), assembly.bounds().box().diagonal()) + ".";
    }
}
