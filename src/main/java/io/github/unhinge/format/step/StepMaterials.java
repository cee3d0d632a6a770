package io.github.unhinge.format.step;

import io.github.unhinge.document.PartMaterial;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.text.NumberText;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads the products' materials and densities, as the CAx-IF's Recommended Practices for Material Identification and Density write
 * them: as properties of the part, or of a raw material that it is made from. One that cannot be read is named in a warning.
 */
final class StepMaterials {
    private static final double CUBIC_MILLIMETRES_PER_CM3 = 1000;

    /** Some writers give a number in g/cm³ the unit kg/m³. Even the densest element then comes to less than this, in g/cm³. */
    private static final double LEAST_DENSITY = 0.0226;

    private final StepProducts products;
    private final ImportResult result;
    private final Map<Long, String> names = new HashMap<>();
    private final Map<Long, Double> densities = new HashMap<>();
    private final Map<Long, Long> rawMaterials = new HashMap<>();
    private boolean warned;

    StepMaterials(StepFile file, StepProducts products, ImportResult result) {
        this.products = products;
        this.result = result;
        for (StepEntity link : file.sound("PROPERTY_DEFINITION_REPRESENTATION", "MATERIAL_PROPERTY_REPRESENTATION")) {
            link.find(0).ifPresent(property -> read(property, link));
        }
        for (StepEntity designation : file.sound("MATERIAL_DESIGNATION")) {
            Stream.concat(designation.findAll(1), designation.find(1).stream())
                    .flatMap(subject -> productOf(subject).stream())
                    .forEach(product -> names.putIfAbsent(product, designation.text(0)));
        }
        for (StepEntity option : file.sound("MAKE_FROM_USAGE_OPTION")) {
            if (option.isReference(3) && option.isReference(4)) {
                rawMaterials.putIfAbsent(option.reference(3), option.reference(4));
            }
        }
    }

    /** Where the file gives only the name of a common material, that has its usual density. */
    PartMaterial of(long product) {
        Long raw = rawMaterials.get(product);
        String name = names.getOrDefault(product, raw == null ? "" : names.getOrDefault(raw, products.nameOf(raw)));
        Double density = densities.get(densities.containsKey(product) || raw == null ? product : raw);
        return density != null
                ? new PartMaterial(name, density)
                : PartMaterial.find(name).orElseGet(() -> new PartMaterial(name, null));
    }

    private void read(StepEntity property, StepEntity link) {
        String title = (property.text(0) + " " + property.text(1)).strip().toLowerCase(Locale.ROOT);
        boolean isDensity = title.matches("(material property )?(mass )?density( of part)?");
        if (!isDensity && !title.matches("material property material name|material")) {
            return;
        }
        Optional<Long> product = property.find(2).flatMap(this::productOf);
        if (product.isEmpty()) {
            result.warn("a material that is assigned to only a portion of a part is ignored");
            return;
        }
        for (StepEntity item :
                link.find(1).stream().flatMap(values -> values.findAll(1)).toList()) {
            if (isDensity && item.is("MEASURE_REPRESENTATION_ITEM")) {
                readDensity(product.get(), item);
            } else if (!isDensity && item.is("DESCRIPTIVE_REPRESENTATION_ITEM")) {
                names.putIfAbsent(product.get(), nameOf(item.text(0), item.text(1)));
            }
        }
    }

    /** The practice has an id and then a name, and some writers a name and then a remark. So both are kept, unless one is common. */
    private static String nameOf(String first, String second) {
        if (second.isBlank()
                || first.equalsIgnoreCase(second)
                || PartMaterial.find(first).isPresent()) {
            return first;
        }
        return first.isBlank() || PartMaterial.find(second).isPresent() ? second : first + " (" + second + ")";
    }

    private void readDensity(long product, StepEntity item) {
        try {
            StepEntity measure = item.own("MEASURE_WITH_UNIT", 1);
            // Writers state 0 for a part that has no material.
            if (measure.real(0) != 0) {
                double density = measure.real(0) * gramsPerCubicCentimetre(measure.entity(1));
                if (!(density >= LEAST_DENSITY && density <= PartMaterial.MAX_DENSITY)) {
                    throw item.fault(
                            "it comes to " + (Double.isFinite(density) ? NumberText.brief(density) : "no number of")
                                    + " g/cm³, so its unit is probably wrong");
                }
                densities.putIfAbsent(product, Double.valueOf(NumberText.rounded(density, 12)));
            }
        } catch (StepException unreadable) {
            if (!warned) {
                result.warn("a density is not used: " + unreadable.getMessage());
            }
            warned = true;
        }
    }

    /** The exponents should be 1 and −3. Autodesk's translator has written 1 and 3, and Open CASCADE writes 3 and 2. */
    private static double gramsPerCubicCentimetre(StepEntity unit) {
        List<StepEntity> elements = unit.own("DERIVED_UNIT", 0).entities(0);
        StepEntity mass = elementOf(elements, "MASS_UNIT", unit);
        StepEntity length = elementOf(elements, "LENGTH_UNIT", unit);
        boolean isDensity =
                (mass.real(1) == 1 && Math.abs(length.real(1)) == 3) || (mass.real(1) == 3 && length.real(1) == 2);
        if (elements.size() != 2 || !isDensity) {
            throw unit.fault("the unit is not a mass per volume");
        }
        return StepUnits.sizeOf(mass.entity(0), 0)
                / Math.pow(StepUnits.sizeOf(length.entity(0), 0), 3)
                * CUBIC_MILLIMETRES_PER_CM3;
    }

    private static StepEntity elementOf(List<StepEntity> elements, String kind, StepEntity unit) {
        return elements.stream()
                .filter(element -> element.entity(0).is(kind))
                .findFirst()
                .orElseThrow(() -> unit.fault("the unit is not a mass per volume"));
    }

    /** A property may be of a product's definition, or of its shape. */
    private Optional<Long> productOf(StepEntity subject) {
        long number = subject.is("PRODUCT_DEFINITION_SHAPE") && subject.isReference(2)
                ? subject.reference(2)
                : subject.number();
        return Optional.of(number).filter(products.all()::contains);
    }
}
