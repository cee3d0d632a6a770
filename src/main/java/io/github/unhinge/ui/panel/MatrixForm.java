package io.github.unhinge.ui.panel;

import static io.github.unhinge.ui.widget.Components.named;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Matrix;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.move.explain.PipelineStep;
import io.github.unhinge.move.explain.Term;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.ui.widget.MatrixView;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.ui.widget.SystemClipboard;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/**
 * The matrix of a pipeline step, as a formula or as numbers, with the product so far; or one point traced through every
 * step.
 */
final class MatrixForm extends Form {
    private enum MatrixDisplay {
        FORMULA("The matrix in symbols"),
        NUMBERS("The matrix in numbers"),
        POINT("One point, through every step to its pixel");

        private final String tip;

        MatrixDisplay(String tip) {
            this.tip = tip;
        }
    }

    private MatrixDisplay shown = MatrixDisplay.FORMULA;
    private @Nullable Vec3 followed;

    MatrixForm(PanelContext context, Supplier<PipelineStep> step) {
        super(context, "insets 0, wrap", "[0:0,grow,fill]");
        // A vertex that has just been clicked is followed.
        onRefresh(() -> {
            shown = toolbox.followed() == null || Objects.equals(followed, toolbox.followed())
                    ? shown
                    : MatrixDisplay.POINT;
            followed = toolbox.followed();
        });
        for (MatrixDisplay each : MatrixDisplay.values()) {
            add(toggle(Keywords.title(each), each.tip, () -> shown == each, () -> shown = each), "split, wmin 0");
        }
        add(
                button(new JButton("Copy"), "Copy this matrix as text, with all its digits", () -> {
                    SystemClipboard.copy(asText(step.get().matrix(panes.camtrans())));
                    context.state().messages().notice("Copied " + step.get().symbol());
                }),
                "growx 0, wrap");
        MatrixView own = new MatrixView();
        JTextArea legend = named(PlainText.paragraph(), "Symbols");
        JLabel productName =
                label("heading", () -> step.get().productSoFar(panes.camtrans()).name());
        MatrixView product = new MatrixView();
        JLabel ownName = label("heading", () -> step.get().symbol());
        PointTraceForm trace = new PointTraceForm(context);
        add(ownName);
        add(own);
        add(legend, "wmin 0");
        add(productName);
        add(product);
        add(trace, "wmin 0");
        onRefresh(() -> {
            PipelineStep now = step.get();
            Camtrans camtrans = panes.camtrans();
            boolean matrices = shown != MatrixDisplay.POINT;
            if (shown == MatrixDisplay.FORMULA && now.hasOwnMatrix()) {
                own.showSymbols(now.formula(camtrans.camera()));
            } else {
                own.showNumbers(Term.of("", now.matrix(camtrans)).rows());
            }
            PlainText.update(legend, matrices ? String.join("\n", now.legend(camtrans)) : "");
            product.showNumbers(now.productSoFar(camtrans).rows());
            trace.setVisible(!matrices);
            Stream.of(ownName, own).forEach(part -> part.setVisible(matrices));
            Stream.of(productName, product)
                    .forEach(part -> part.setVisible(matrices && now.hasOwnMatrix() && now != PipelineStep.TRANSLATE));
        });
    }

    private static String asText(Matrix matrix) {
        return Arrays.stream(matrix.rows())
                .map(row -> Arrays.stream(row).mapToObj(NumberText::exact).collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }
}
