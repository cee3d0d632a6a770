package io.github.unhinge.ui.sheet;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.inspect.measure.MeasurementResult;
import io.github.unhinge.inspect.measure.UserTolerance;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.inspection.SetLabel;
import io.github.unhinge.text.NumberParser;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Sentence;
import io.github.unhinge.ui.widget.Components;
import io.github.unhinge.ui.widget.PlainText;
import java.awt.Component;
import java.util.Optional;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;

/** Asks for a measurement's deviations and its fit, in the unit that is being read. */
final class ToleranceDialog {
    /** Enough to hide what a change of unit adds to a typed number. */
    private static final int DIGITS = 9;

    private final JTextField upper = new JTextField(10);
    private final JTextField lower = new JTextField(10);
    private final JTextField fit = new JTextField(10);
    private final JLabel remark = PlainText.label("For a ± tolerance, give only the upper deviation.", "muted");
    private final JPanel form = new JPanel(new MigLayout("insets 0, gap 8 8, wrap 3", "[right][grow,fill][]"));
    private final int number;

    /** What is typed for one of the model's units, or for a degree. */
    private final double typedPerStored;

    ToleranceDialog(int number, Measurement measurement, MeasurementResult.Quantity quantity, Units units) {
        this.number = number;
        boolean angle = quantity == MeasurementResult.Quantity.ANGLE;
        boolean area = quantity == MeasurementResult.Quantity.AREA;
        typedPerStored = angle ? 1 : Math.pow(units.convert(1), area ? 2 : 1);
        Unit unit = units.shown();
        String symbol = angle ? "°" : unit == null ? "" : unit.symbol() + (area ? "²" : "");
        UserTolerance.Deviations now = measurement.tolerance().deviations();
        if (!now.equals(UserTolerance.Deviations.NONE)) {
            upper.setText(NumberText.rounded(typedPerStored * now.upper(), DIGITS));
            lower.setText(NumberText.rounded(typedPerStored * now.lower(), DIGITS));
        }
        fit.setText(measurement.tolerance().fit());
        addRow("Upper deviation", upper, symbol);
        addRow("Lower deviation", lower, symbol);
        addRow("Fit", fit, "such as H7");
        form.add(remark, "span, left");
    }

    /** Asks until the answer can be used, or the user cancels. */
    Optional<Move> ask(Component owner) {
        while (isAccepted(owner)) {
            try {
                return Optional.of(new SetLabel(
                        number,
                        null,
                        null,
                        false,
                        deviations(),
                        new UserTolerance(UserTolerance.Deviations.NONE, fit.getText()).fit()));
            } catch (RefusedException refusal) {
                Components.styled(remark, "refusal").setText(Sentence.of(String.valueOf(refusal.getMessage())));
            }
        }
        return Optional.empty();
    }

    private boolean isAccepted(Component owner) {
        JOptionPane pane = new JOptionPane(form, JOptionPane.PLAIN_MESSAGE, JOptionPane.OK_CANCEL_OPTION) {
            @Override
            public void selectInitialValue() {
                super.selectInitialValue();
                upper.requestFocusInWindow();
            }
        };
        JDialog dialog = pane.createDialog(owner, "Tolerance of Measurement " + number);
        dialog.setVisible(true);
        dialog.dispose();
        return Integer.valueOf(JOptionPane.OK_OPTION).equals(pane.getValue());
    }

    private UserTolerance.Deviations deviations() {
        double above = valueOf(upper);
        return new UserTolerance.Deviations(above, lower.getText().isBlank() ? -above : valueOf(lower));
    }

    private double valueOf(JTextField field) {
        return field.getText().isBlank()
                ? 0
                : NumberParser.parseTyped(field.getText().strip()) / typedPerStored;
    }

    private void addRow(String name, JTextField field, String after) {
        JLabel label = new JLabel(name);
        label.setLabelFor(field);
        form.add(label);
        form.add(Components.named(field, name));
        form.add(PlainText.label(after, "muted"));
    }
}
