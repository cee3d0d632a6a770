package io.github.unhinge.ui.widget;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Insets;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberFieldTest {
    @ParameterizedTest
    @CsvSource({
        "12.5, 0.01, 12.5",
        "1234.567, 0.001, 1234.6",
        "0.00002, 0.000001, 2e-5",
        "0.0000234, 0.0000001, 2.3e-5",
        "-0.0000234, 0.0000001, -2e-5",
        "123456789, 1, 1.23e8",
        "9999999, 1, 1e7",
        "0, 1e-9, 0"
    })
    void aNumberIsShortenedToFitAndNeverCutOff(double value, double step, String shown) {
        String text = CompletableFuture.supplyAsync(() -> inSixColumns(value, step), EventQueue::invokeLater)
                .join();

        assertThat(text).isEqualTo(shown);
    }

    /** Needs the event thread, where the field answers its change of size. */
    private static String inSixColumns(double value, double step) {
        NumberField field = new NumberField("Near", typed -> {}, refusal -> {}, () -> {});
        field.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 12));
        Insets insets = field.getInsets();
        field.setSize(field.getFontMetrics(field.getFont()).stringWidth("123456") + insets.left + insets.right + 2, 20);
        field.show(value, step);
        return field.getText();
    }
}
