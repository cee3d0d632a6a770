package io.github.unhinge.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.testing.AnnotatedPin;
import io.github.unhinge.testing.Models;
import io.github.unhinge.view.RenderOptions;
import javax.swing.JCheckBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(PrivateDisplay.class)
class PmiWindowTest {
    private static boolean offersAnnotations(JCheckBox box) {
        return box.getText().matches("Show \\d+ annotations?");
    }

    @Test
    void theModelTabOffersAFilesAnnotationsWhichAreOffUntilThen() {
        Driver driver =
                new Driver(Models.read("pin.step", AnnotatedPin.full().step.text()));
        driver.tab("Model");
        JCheckBox show = driver.find(JCheckBox.class, PmiWindowTest::offersAnnotations);
        assertThat(driver.settle().scene().display().get(RenderOptions.PMI)).isFalse();

        driver.click(show);

        driver.await(
                "the annotations",
                () -> driver.panes.picture().scene().display().get(RenderOptions.PMI));
        assertThat(driver.cutOff()).isEmpty();
    }

    @Test
    void aModelWithNoAnnotationsOffersNone() {
        Driver driver = new Driver(Models.cube());
        driver.tab("Model");
        driver.settle();
        assertThat(driver.read(() -> Driver.showing(JCheckBox.class).anyMatch(PmiWindowTest::offersAnnotations)))
                .isFalse();
    }
}
