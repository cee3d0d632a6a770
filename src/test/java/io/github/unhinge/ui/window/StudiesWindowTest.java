package io.github.unhinge.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.io.AppFolders;
import io.github.unhinge.render.scene.ShownStudy;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.view.PaneSubjects;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.workspace.LoadedFile;
import io.github.unhinge.workspace.source.ModelOpener;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(PrivateDisplay.class)
class StudiesWindowTest {
    private static ShownStudy awaitStudy(Driver driver, Class<?> look) {
        driver.await(
                look.getSimpleName(),
                () -> Optional.ofNullable(driver.panes.picture().scene().marks().study())
                        .filter(shown -> look.isInstance(shown.look()))
                        .isPresent());
        return driver.settle().scene().marks().study();
    }

    @Test
    void whatAReloadChangedIsShownListedFramedAndPutSideBySide() throws Exception {
        Path file = Files.writeString(
                AppFolders.usual().settings().resolve("box.obj"), Models.boxText(Vec3.ZERO, new Vec3(9, 5, 3)));
        Driver driver = new Driver(
                LoadedFile.of(List.of(file), null, ModelOpener.USUAL).start(null, Randoms.PANE), settings -> {});
        Files.writeString(file, Models.boxText(Vec3.ZERO, new Vec3(10.5, 5, 3)));
        driver.await(
                "the reload",
                () -> driver.panes.picture().scene().assembly().bounds().size().x() == 10.5);
        driver.menu("Inspect", "Check", "Show What Just Changed");
        Study study = awaitStudy(driver, Study.Depiction.Highlights.class).study();
        assertThat(study.findings())
                .extracting(finding -> finding.text(Units.NONE))
                .containsExactly("Added 1.5 thick");
        driver.click(driver.cell("Changes", 0, 1), 1);
        assertThat(driver.awaitMove("Focus").scene().state().camera().pivot().x())
                .isCloseTo(9.75, within(1e-6));

        List<String> moves = driver.labels();
        driver.click(driver.named(JToggleButton.class, "Side by side"));
        awaitStudy(driver, Study.Depiction.Beside.class);
        assertThat(driver.settle().scene().views()).hasSize(2).allMatch(PaneView::isCamera);
        driver.click(driver.named(JButton.class, "End Changes"));
        driver.await(
                "the usual panes",
                () -> driver.panes.picture().scene().marks().study() == null
                        && driver.panes.picture().scene().views().size() == 4);
        assertThat(driver.settle().scene().state().panes()).isEqualTo(PaneSubjects.DEFAULT);
        assertThat(driver.labels()).isEqualTo(moves);
    }

    @Test
    void wallsAreMappedAndMeasuredAgainForAnotherLimit() {
        Driver driver = new Driver(Models.box(Vec3.ZERO, new Vec3(90, 50, 2)));
        driver.menu("Inspect", "Check", "Wall Thickness");
        assertThat(awaitStudy(driver, Study.Depiction.ValueMap.class).study().findings())
                .isEmpty();
        driver.enter("Minimum wall", "3");
        driver.find(
                JTextArea.class,
                verdict -> verdict.getText()
                        .equals("The thinnest is 2; 1 is under 3. Walls are measured between opposite faces"
                                + " within 40° of parallel, so not at notches. Thin spots are found down to 0.3"
                                + " across, on facets."));
    }
}
