package io.github.unhinge.export.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Model;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.render.figure.Figure;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.testing.Parts;
import io.github.unhinge.testing.Scenes;
import io.github.unhinge.view.RenderOptions;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.junit.jupiter.api.Test;

class NotePictureTest {
    private static final Model FLANGE = Parts.flangeStl();
    private static final Viewport SIZE = new Viewport(360, 240);

    private static NotePicture picture(String moves) {
        Scene scene = Scenes.bare(FLANGE, "up z; frame; " + moves, RenderOptions.DEFAULT);
        List<Measurement> all = scene.state().inspection().measurements();
        return NotePicture.of(scene, all.get(all.size() - 1), SIZE);
    }

    /** The top face is hidden from below, though the Top pane sees it. */
    @Test
    void aPointThatAFaceHidesIsStillPicturedByTheCamera() {
        NotePicture picture = picture("look-at -eye 30 0 -200 -target 30 0 10 -up 0 1 0; note 30 0 10 -text Here");

        assertThat(picture.hidden()).isTrue();
        assertThat(picture.point().distanceTo(SIZE.centre())).isLessThan(1e-6);
    }

    /** The notes are pinned all over the plate's top and round it, so that some fall where the label would be. */
    @Test
    void neitherTheRingNorTheBadgeCoversADimensionsText() {
        for (int x = -40; x <= 40; x += 20) {
            for (int y = -56; y <= 56; y += 8) {
                NotePicture picture = picture(
                        "view top; measure distance -20 20 10 20 20 10; note %d %d 10 -text Here".formatted(x, y));
                Rectangle2D label = picture.labels().get(0);

                for (Figure figure : picture.mark(2)) {
                    Shape shape = figure instanceof Figure.Fill fill
                            ? fill.shape()
                            : figure instanceof Figure.Stroke stroke ? stroke.shape() : new Rectangle2D.Double();
                    assertThat(shape.intersects(label)).as("at %d, %d", x, y).isFalse();
                }
            }
        }
    }
}
