package io.github.unhinge.ui.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Units;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.analysis.Analysis;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.clash.Intersections;
import io.github.unhinge.inspect.listing.DefectListing;
import io.github.unhinge.inspect.listing.HoleListing;
import io.github.unhinge.move.inspection.ShowParts;
import io.github.unhinge.render.overlay.FindingMarks;
import io.github.unhinge.task.Progress;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Parts;
import io.github.unhinge.ui.state.FindingFraming;
import io.github.unhinge.ui.state.StudyRequest;
import io.github.unhinge.view.Pane;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FindingMarksTest {
    /** Asks for an analysis, and answers it at once. */
    private static Study study(Hand hand, Analysis<?> analysis) {
        StudyRequest request = new StudyRequest(analysis).completedFor(hand.workbench.workspace());
        Study study = analysis.procedure()
                .run(hand.workbench.workspace().inspector(), request.values(), Progress.UNWATCHED)
                .study();
        hand.toolbox.studies().ask(request);
        hand.toolbox.studies().setResult(study);
        hand.settle();
        return study;
    }

    /** A slab 100 long, with pins of this width sunk into it at some places along x. */
    private static Model pins(double width, double... places) {
        return Models.obj("o slab\n" + Models.boxText(Vec3.ZERO, new Vec3(100, 10, 40))
                + Arrays.stream(places)
                        .mapToObj(x -> "o pin" + x + "\n"
                                + Models.boxText(new Vec3(x, 10 - width, 20), new Vec3(x + width, 20, 20 + width)))
                        .collect(Collectors.joining()));
    }

    @Test
    void everyBadgeStandsClearOfEveryFindingAndSelectsItsOwn() {
        Hand hand = new Hand(pins(2, 40, 43, 46, 49, 52, 90));
        Study study = study(hand, Intersections.ANALYSIS);
        for (Pane pane : List.of(Pane.FRONT, Pane.TOP, Pane.PERSPECTIVE)) {
            hand.toolbox.studies().select(-1);
            FindingMarks marks = new FindingMarks(
                    hand.state.markedScene(), pane, hand.toolbox.studies().shown());
            for (Finding finding : study.findings()) {
                finding.box()
                        .corners()
                        .forEach(corner -> assertThat(marks.badgeAt(hand.pixelOf(pane, corner)))
                                .isEmpty());
                assertThat(marks.badgeAt(hand.pixelOf(pane, finding.box().centre())))
                        .isEmpty();
            }
            Map<Integer, Pixel> badges = new HashMap<>();
            for (int x = 4; x < 800; x += 8) {
                for (int y = 4; y < 600; y += 8) {
                    Pixel pixel = new Pixel(x, y);
                    marks.badgeAt(pixel).ifPresent(index -> badges.put(index, pixel));
                }
            }
            assertThat(badges).as("%s", pane).containsOnlyKeys(0, 1, 2, 3, 4, 5);

            hand.drag(pane, badges.get(4), 0, 0);

            assertThat(hand.toolbox.studies().shown().selected()).isEqualTo(4);
        }
        assertThat(hand.moves()).isEmpty();
    }

    @Test
    void aTinyFindingIsShownWithAFifthOfItsModelOrMore() {
        Hand hand = new Hand(Models.obj(Models.boxText(Vec3.ZERO, new Vec3(100, 10, 40))
                + "v 50 11 20\nv 50.001 11 20\nv 50 11 20.001\nf -3 -2 -1\n"));
        Study study = study(hand, DefectListing.ANALYSIS);

        FindingFraming.show(study.findings().get(0).places(), hand.state);
        hand.pause(1000);

        assertThat(hand.camera().pivot().distanceTo(new Vec3(50, 11, 20))).isLessThan(0.01);
        assertThat(hand.workbench.state().ortho().span()).isBetween(20.0, 60.0);
    }

    @Test
    void theHolesOfAHiddenPartAreLeftOutAndThatIsSaid() {
        Hand hand = new Hand(Parts.flange());
        assertThat(study(hand, HoleListing.ANALYSIS).findings())
                .extracting(Finding::tag)
                .containsExactly("A1", "A2", "A3", "A4", "B1");

        hand.workbench.perform(new ShowParts(
                ShowParts.Kind.HIDE,
                List.of(hand.workbench.assembly().instances().get(0).part().path())));

        Study hidden = study(hand, HoleListing.ANALYSIS);
        assertThat(hidden.findings()).isEmpty();
        assertThat(hidden.notes()).containsExactly("the holes of hidden parts are not listed");
    }

    @Test
    void aDrawingIsNotSaidToHaveNoHoles() {
        Hand hand = new Hand(Models.obj("v 0 0 0\nv 4 0 0\nv 0 3 0\nl 1 2 3 1\n"));
        assertThat(study(hand, HoleListing.ANALYSIS).summary().apply(Units.NONE))
                .contains("circles are not listed")
                .doesNotContain("No holes");
    }

    @Test
    void whereDefectsAreTooManyToDrawTheMarksAreSpreadAndThatIsSaid() {
        Hand hand = new Hand(Models.obj(IntStream.range(0, 1000)
                .mapToObj(i -> "v " + i + " 0 0\nv " + i + " 1 0\nv " + i + " 0 1\nf -3 -2 -1\n")
                .collect(Collectors.joining())));
        Study study = study(hand, DefectListing.ANALYSIS);

        assertThat(study.findings()).hasSize(1000);
        assertThat(study.notes()).contains("the panes mark only 500 of the findings, and the selected one");
        assertThat(Box.around(((Study.Depiction.Outlines) study.looks().get(0)).drawn(), Finding::box)
                        .size()
                        .x())
                .isGreaterThan(990);
    }

    @Test
    void partsOfOneNameAreToldApartByTheirAssembliesAndAHiddenOneHasNoMark() {
        Hand hand = new Hand(Models.obj("o slab\n" + Models.boxText(Vec3.ZERO, new Vec3(100, 10, 40))
                + "o left\ng pin\n" + Models.boxText(new Vec3(10, 5, 20), new Vec3(12, 20, 22)) + "g cap\n"
                + Models.boxText(new Vec3(10, 30, 20), new Vec3(12, 32, 22))
                + "o right\ng pin\n" + Models.boxText(new Vec3(90, 7, 20), new Vec3(92, 20, 22)) + "g cap\n"
                + Models.boxText(new Vec3(90, 30, 20), new Vec3(92, 32, 22))));
        Study study = study(hand, Intersections.ANALYSIS);
        assertThat(IntStream.range(0, 2)
                        .mapToObj(row -> study.table().cell(row, 2).text(Units.NONE)))
                .containsExactly("pin in left", "pin in right");

        hand.run("hide left");

        FindingMarks marks = new FindingMarks(
                hand.state.markedScene(), Pane.FRONT, hand.toolbox.studies().shown());
        assertThat(study.findings().stream()
                        .map(finding -> marks.findingAt(
                                hand.pixelOf(Pane.FRONT, finding.box().centre()), Optional.empty())))
                .containsExactly(Optional.empty(), Optional.of(1));
    }
}
