package io.github.unhinge.ui.panel;

import static io.github.unhinge.ui.widget.Components.named;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Matrix;
import io.github.unhinge.move.explain.PipelineStep;
import io.github.unhinge.move.explain.Term;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.ui.widget.MatrixView;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.ui.widget.SystemClipboard;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;

/** The matrix of a step of the pipeline, as its formula or its numbers, and the product so far. */
final class MatrixForm extends Form {
    private boolean symbols = true;

    MatrixForm(PanelContext context, Supplier<PipelineStep> step) {
        super(context, "insets 0, wrap", "[0:0,grow,fill]");
        add(label("heading", () -> step.get().symbol()), "split, growx, wmin 0");
        List<JToggleButton> modes = List.of(
                toggle("Formula", "Show the matrix in symbols", () -> symbols, () -> symbols = true),
                toggle("Numbers", "Show the matrix in numbers", () -> !symbols, () -> symbols = false));
        modes.forEach(mode -> add(mode, "growx 0"));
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
        add(own);
        add(legend, "wmin 0");
        add(productName, "gaptop 4");
        add(product);
        onRefresh(() -> {
            PipelineStep now = step.get();
            Camtrans camtrans = panes.camtrans();
            if (symbols && now.hasOwnMatrix()) {
                own.showSymbols(now.formula(camtrans.camera()));
            } else {
                own.showNumbers(Term.of("", now.matrix(camtrans)).rows());
            }
            PlainText.update(legend, String.join("\n", now.legend(camtrans)));
            product.showNumbers(now.productSoFar(camtrans).rows());
            modes.forEach(mode -> mode.setVisible(now.hasOwnMatrix()));
            Stream.of(productName, product)
                    .forEach(part -> part.setVisible(now.hasOwnMatrix() && now != PipelineStep.TRANSLATE));
        });
    }

    private static String asText(Matrix matrix) {
        return Arrays.stream(matrix.rows())
                .map(row -> Arrays.stream(row).mapToObj(NumberText::exact).collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }
}
