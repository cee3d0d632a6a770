package io.github.unhinge.ui.strip;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.inspection.PlaceSection;
import io.github.unhinge.move.inspection.SetSection;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.panel.PanelContext;
import io.github.unhinge.ui.widget.PlainText;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** The section's plane. The length and area of its outline are written in a pane. */
final class SectionStrip extends ToolStrip {
    private static final int STEPS = 1000;

    /** The field is rounded to this fraction of the plane's travel. */
    private static final double FIELD_STEP = 1e-5;

    SectionStrip(PanelContext context) {
        super(context, "Section");
        group(
                kind(SetSection.Kind.OFF, "Remove the section", () -> plane().isEmpty()),
                across(SetSection.Kind.X),
                across(SetSection.Kind.Y),
                across(SetSection.Kind.Z),
                kind(
                        SetSection.Kind.VIEW,
                        "Cut perpendicular to the view direction",
                        () -> plane().isPresent() && axis() < 0));
        List<JPanel> placing = List.of(
                group(actionButton(ActionId.FLIP_SECTION, "Flip")),
                group(
                        new JLabel("At"),
                        lengthField(
                                "Section at",
                                () -> plane().map(plane -> sign() * plane.offset())
                                        .orElse(0.0),
                                () -> FIELD_STEP * (travel().getMax() - travel().getMin()),
                                typed -> workbench.perform(placedAt(typed))),
                        unitLabel(""),
                        slider(
                                "Section slider",
                                "Slide the plane through the model",
                                0,
                                STEPS,
                                this::step,
                                step -> placedAt(positionOf(step)))));
        onRefresh(() -> placing.forEach(group -> group.setVisible(plane().isPresent())));
        JPanel faceless = group(PlainText.label("An outline needs faces; this model has none", "muted"));
        onRefresh(() -> faceless.setVisible(workbench.assembly().faceCount() == 0));
    }

    private JComponent across(SetSection.Kind kind) {
        return kind(kind, "Cut perpendicular to " + Keywords.of(kind), () -> axis() == "XYZ".indexOf(kind.name()));
    }

    private JComponent kind(SetSection.Kind kind, String tip, BooleanSupplier on) {
        return toggle(Keywords.title(kind), tip, on, () -> workbench.perform(SetSection.of(kind)));
    }

    private Optional<Plane> plane() {
        return Optional.ofNullable(workbench.state().inspection().section());
    }

    private int axis() {
        return plane().map(Plane::axis).orElse(-1);
    }

    /** Along an axis, the field shows the coordinate whichever side is kept. */
    private double sign() {
        return axis() < 0 ? 1 : Math.signum(plane().orElseThrow().normal().get(axis()));
    }

    private Move placedAt(double position) {
        return new PlaceSection(plane().orElseThrow(() -> new RefusedException("there is no section"))
                .at(sign() * position));
    }

    /** The range of positions in which the plane meets the box of the parts that are shown. */
    private DoubleSummaryStatistics travel() {
        Vec3 along =
                plane().map(plane -> plane.normal().normalized().times(sign())).orElse(Vec3.X);
        return workbench
                .visibleGeometry()
                .assembledBounds()
                .orElse(workbench.assembly().bounds())
                .box()
                .corners()
                .stream()
                .mapToDouble(along::dot)
                .summaryStatistics();
    }

    /** A round figure in the unit that is read. */
    private double positionOf(int step) {
        DoubleSummaryStatistics travel = travel();
        double stride = Math.max(Double.MIN_NORMAL, (travel.getMax() - travel.getMin()) / STEPS);
        return units().unconvert(Double.parseDouble(
                NumberText.toStep(units().convert(travel.getMin() + step * stride), units().convert(stride / 4))));
    }

    private int step() {
        DoubleSummaryStatistics travel = travel();
        return plane().map(plane -> (int) Math.round(
                        STEPS * (sign() * plane.offset() - travel.getMin()) / (travel.getMax() - travel.getMin())))
                .orElse(STEPS / 2);
    }
}
