package io.github.unhinge.ui.panel;

import io.github.unhinge.camera.Stage;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Vec4;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.view.StageTransform;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JLabel;

/** Follows one point through every stage to its pixel: the one last clicked, or else the pivot. */
final class PointTraceForm extends Form {
    private static final int DIGITS = 4;

    PointTraceForm(PanelContext context) {
        super(
                context,
                "insets 2 0 0 0, gap 4 0, wrap 5",
                "[][0:40,grow,right,sg][0:40,grow,right,sg][0:40,grow,right,sg][0:40,grow,right,sg]");
        add(
                label(
                        "fine",
                        () -> toolbox.followed() == null
                                ? "The pivot. Click a vertex to follow it"
                                : "The point that you picked, as x, y, z and q:"),
                "span, wmin 0, gapbottom 2");
        for (int i = 0; i <= Stage.UNHINGED; i++) {
            int stage = i;
            addRow(i == Stage.UNHINGED ? "clip" : StageTransform.name(i), () -> {
                Vec4 p = new Stage(panes.pipeline(), stage).matrix().times(point());
                return List.of(p.x(), p.y(), p.z(), p.w());
            });
        }
        addRow("divided", () -> inFront().map(p -> List.of(p.x(), p.y(), p.z())).orElse(List.of()));
        addRow(
                "pixel",
                () -> inFront()
                        .map(panes.pipeline().viewport()::pixel)
                        .map(pixel -> List.of(pixel.x(), pixel.y()))
                        .orElse(List.of()));
    }

    private void addRow(String name, Supplier<List<Double>> numbers) {
        add(PlainText.label(name, "fine"));
        List<JLabel> cells =
                Stream.generate(() -> PlainText.label("", "figure")).limit(4).toList();
        cells.forEach(cell -> add(cell, "wmin 0"));
        onRefresh(() -> {
            List<Double> row = numbers.get();
            double noise = 1e-12 * row.stream().mapToDouble(Math::abs).max().orElse(0);
            for (int i = 0; i < cells.size(); i++) {
                cells.get(i)
                        .setText(
                                i >= row.size()
                                        ? (i == 0 ? "none" : "")
                                        : NumberText.rounded(
                                                Math.abs(row.get(i)) < noise ? 0 : row.get(i),
                                                Math.abs(row.get(i)) < 1 ? DIGITS - 1 : DIGITS));
            }
        });
    }

    /** The point after the divide; empty if it is behind the eye, where it would be clipped first. */
    private Optional<Vec3> inFront() {
        return Optional.of(panes.pipeline().toClip(point()))
                .filter(clip -> clip.w() > 0)
                .map(Vec4::divided);
    }

    private Vec3 point() {
        return Objects.requireNonNullElse(toolbox.followed(), camera().pivot());
    }
}
