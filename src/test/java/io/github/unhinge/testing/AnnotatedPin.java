package io.github.unhinge.testing;

import io.github.unhinge.camera.Vec3;
import java.util.List;

/**
 * A pin of radius 10 and height 30 on the z axis, with annotations of every kind that is read. Its base is datum A, and
 * its side datum B.
 */
public final class AnnotatedPin {
    public final StepBuilder step = new StepBuilder();
    public final StepBuilder.Product product;

    /** The shape aspects of its three faces. */
    public final String base;

    public final String side;
    public final String top;

    /** That of the edge round its top. */
    public final String rim;

    public final String millimetre = step.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))");
    public final String inch =
            step.add("(CONVERSION_BASED_UNIT('INCH',%s)LENGTH_UNIT()NAMED_UNIT(*))", length(25.4, millimetre));
    public final String degree = step.add(
            "(CONVERSION_BASED_UNIT('DEGREE',%s)NAMED_UNIT(*)PLANE_ANGLE_UNIT())",
            step.add(
                    "PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.0174533),%s)",
                    step.add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))")));
    public final String shape;
    public final String datumA;
    public final String datumB;

    /** With its datums alone. */
    public AnnotatedPin() {
        Vec3 up = new Vec3(0, 0, 30);
        String lower = step.circle(Vec3.ZERO, 10);
        String upper = step.circle(up, 10);
        List<String> faces = List.of(
                step.face(step.plane(Vec3.ZERO, Vec3.Z), false, step.loop("-" + lower)),
                step.face(step.cylinder(Vec3.ZERO, 10), true, step.loop(lower), step.loop("-" + upper)),
                step.face(step.plane(up, Vec3.Z), true, step.loop(upper)));
        product = step.product("Pin", step.solid(faces));
        shape = step.add("PRODUCT_DEFINITION_SHAPE('','',%s)", product.definition());
        base = aspectOf(faces.get(0));
        side = aspectOf(faces.get(1));
        top = aspectOf(faces.get(2));
        rim = aspectOf(upper);
        datumA = datum("A", base);
        datumB = datum("B", side);
    }

    /**
     * With Ø20 +0.1/−0.2, a height of 30 ±0.05 and a position tolerance of its side. The saved view "Sizes" shows the
     * diameter's graphic, from x = 20 to 60 in the plane y = 0. "Cut" shows a note from x = −60 to −20, and the half y > 0.
     */
    public static AnnotatedPin full() {
        AnnotatedPin pin = new AnnotatedPin();
        StepBuilder step = pin.step;
        String diameter = step.add("DIMENSIONAL_SIZE(%s,'diameter')", pin.side);
        pin.values(diameter, pin.value("nominal value", 20, pin.millimetre));
        pin.deviations(diameter, -0.2, 0.1, pin.millimetre);
        String height = step.add("DIMENSIONAL_LOCATION('linear distance','',%s,%s)", pin.base, pin.top);
        pin.values(height, pin.value("nominal value", 30, pin.millimetre));
        pin.deviations(height, -0.05, 0.05, pin.millimetre);
        String position = step.add(
                "(GEOMETRIC_TOLERANCE('','',%s,%s)GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE((%s))"
                        + "GEOMETRIC_TOLERANCE_WITH_MODIFIERS((.MAXIMUM_MATERIAL_REQUIREMENT.))POSITION_TOLERANCE())",
                pin.length(0.25, pin.millimetre), pin.side, pin.system(pin.compartment(pin.datumA, "$")));
        step.add(
                "TOLERANCE_ZONE('','',%s,.F.,(%s),%s)",
                pin.shape, position, step.add("TOLERANCE_ZONE_FORM('cylindrical or circular')"));
        String points = step.add("COORDINATES_LIST('',4,((0.,0.,0.),(40.,0.,0.),(40.,0.,10.),(30.,0.,10.)))");
        String drawn = step.add(
                "DRAUGHTING_CALLOUT('Diameter',(%s))",
                step.add(
                        "TESSELLATED_ANNOTATION_OCCURRENCE('',(),%s)",
                        step.add(
                                "(GEOMETRIC_REPRESENTATION_ITEM()REPOSITIONED_TESSELLATED_ITEM(%s)REPRESENTATION_ITEM('diameter')"
                                        + "TESSELLATED_GEOMETRIC_SET((%s,%s))TESSELLATED_ITEM())",
                                step.axes(new Vec3(20, 0, 10), Vec3.Z),
                                step.add("TESSELLATED_CURVE_SET('',%s,((1,2)))", points),
                                step.add(
                                        "COMPLEX_TRIANGULATED_SURFACE_SET('',%s,3,(),(2,3,4),((1,2,3)),())", points))));
        String note = step.add(
                "ANNOTATION_OCCURRENCE('Deburr',(),%s)",
                step.add(
                        "GEOMETRIC_CURVE_SET('note',(%s,%s,%s))",
                        step.add(
                                "POLYLINE('',(%s,%s))",
                                step.point(new Vec3(-60, 0, 10)), step.point(new Vec3(-20, 0, 10))),
                        step.add("CIRCLE('',%s,2.)", step.axes(new Vec3(-30, 0, 15), Vec3.Y)),
                        step.add(
                                "TEXT_LITERAL('','DEBURR',%s,'baseline left',.RIGHT.,$)",
                                step.axes(new Vec3(-60, 0, 12), Vec3.Y.negated()))));
        String all = pin.model(
                "",
                step.add("ANNOTATION_PLANE('',(),%s,(%s,%s))", step.plane(Vec3.ZERO, Vec3.Y.negated()), drawn, note));
        step.add("DRAUGHTING_MODEL_ITEM_ASSOCIATION('','',%s,%s,%s)", diameter, all, drawn);
        pin.model("Sizes", step.add("CAMERA_MODEL_D3('Sizes',%s)", pin.fromTheFront()), drawn);
        pin.model(
                "Cut",
                step.add(
                        "CAMERA_MODEL_D3_MULTI_CLIPPING('Cut',%s,(%s))",
                        pin.fromTheFront(), step.plane(Vec3.ZERO, Vec3.Y)),
                note);
        return pin;
    }

    public String length(double value, String unit) {
        return step.add("LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(%s),%s)", value, unit);
    }

    public String value(String name, double value, String unit) {
        return step.add(
                "(MEASURE_REPRESENTATION_ITEM()MEASURE_WITH_UNIT(LENGTH_MEASURE(%s),%s)REPRESENTATION_ITEM('%s'))",
                value, unit, name);
    }

    public void values(String dimension, String... items) {
        step.add(
                "DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(%s,%s)",
                dimension, step.add("SHAPE_DIMENSION_REPRESENTATION('',%s,$)", List.of(items)));
    }

    public void deviations(String dimension, double lower, double upper, String unit) {
        step.add(
                "PLUS_MINUS_TOLERANCE(%s,%s)",
                step.add("TOLERANCE_VALUE(%s,%s)", length(lower, unit), length(upper, unit)), dimension);
    }

    public String compartment(String datum, String modifiers) {
        return step.add("DATUM_REFERENCE_COMPARTMENT('','',%s,.F.,%s,%s)", shape, datum, modifiers);
    }

    public String system(String... compartments) {
        return step.add("DATUM_SYSTEM('','',%s,.F.,%s)", shape, List.of(compartments));
    }

    /** Adds a saved view that shows no annotation. */
    public void bareView(String name) {
        model(name, camera(name));
    }

    public String camera(String name) {
        return step.add("CAMERA_MODEL_D3('%s',%s)", name, fromTheFront());
    }

    public String model(String name, String... items) {
        return step.add("DRAUGHTING_MODEL('%s',%s,$)", name, List.of(items));
    }

    /** A camera's two values. It looks along +y with z up. */
    private String fromTheFront() {
        return step.add(
                        "AXIS2_PLACEMENT_3D('',%s,%s,%s)",
                        step.point(new Vec3(0, -100, 0)), step.direction(Vec3.Y), step.direction(Vec3.X.negated()))
                + ","
                + step.add(
                        "VIEW_VOLUME(.PARALLEL.,%s,100.,0.,.F.,0.,.F.,.F.,%s)",
                        step.point(Vec3.ZERO), step.add("PLANAR_BOX('',10.,10.,%s)", step.axes(Vec3.ZERO, Vec3.Z)));
    }

    private String aspectOf(String item) {
        String aspect = step.add("SHAPE_ASPECT('','',%s,.T.)", shape);
        step.add("GEOMETRIC_ITEM_SPECIFIC_USAGE('','',%s,%s,%s)", aspect, product.shape(), item);
        return aspect;
    }

    private String datum(String letter, String feature) {
        String datum = step.add("DATUM('','',%s,.F.,'%s')", shape, letter);
        step.add("SHAPE_ASPECT_RELATIONSHIP('','',%s,%s)", feature, datum);
        return datum;
    }
}
