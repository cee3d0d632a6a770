package io.github.unhinge.ui.panel;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Matrix;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.move.explain.Formula;
import io.github.unhinge.move.explain.PipelineStep;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.ui.widget.FormulaView;
import io.github.unhinge.ui.widget.SystemClipboard;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import org.jspecify.annotations.Nullable;

/**
 * The matrix of a pipeline step, as a formula or as numbers, with the product so far; or one point traced through every
 * step.
 */
final class MatrixForm extends Form {
    private enum MatrixDisplay {
        FORMULA("The matrix in symbols"),
        NUMBERS("The matrix in numbers"),
        POINT("Follow one point through every step to its pixel");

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
                    SystemClipboard.copy(asText(step.get().matrix(panes.pipeline())));
                    context.state().messages().notice("Copied " + step.get().symbol());
                }),
                "growx 0, wrap");
        FormulaView formulas = new FormulaView();
        PointTraceForm trace = new PointTraceForm(context);
        add(formulas, "wmin 0");
        add(trace, "wmin 0");
        onRefresh(() -> {
            formulas.show(formulasOf(step.get(), panes.pipeline()));
            formulas.setVisible(shown != MatrixDisplay.POINT);
            trace.setVisible(shown == MatrixDisplay.POINT);
        });
    }

    /** Symbols come with their values, and numbers with the product so far. */
    private List<Formula> formulasOf(PipelineStep step, Camtrans camtrans) {
        Formula own = step.formula(camtrans);
        if (!step.hasOwnMatrix()) {
            return List.of(own);
        }
        if (shown == MatrixDisplay.FORMULA) {
            return Stream.concat(Stream.of(own.withoutNumbers()), step.legend(camtrans).stream())
                    .toList();
        }
        return step == PipelineStep.TRANSLATE
                ? List.of(own.withoutSymbols())
                : List.of(own.withoutSymbols(), step.productSoFar(camtrans));
    }

    private static String asText(Matrix matrix) {
        return Arrays.stream(matrix.rows())
                .map(row -> Arrays.stream(row).mapToObj(NumberText::exact).collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }
}
