package io.github.unhinge.export.animation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.export.Export;
import io.github.unhinge.export.ExportException;
import io.github.unhinge.export.ExportScenes;
import io.github.unhinge.export.ViewChoice;
import io.github.unhinge.export.drawing.Paper;
import io.github.unhinge.export.sheet.SheetOptions;
import io.github.unhinge.move.Restore;
import io.github.unhinge.render.Picture;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.task.Progress;
import io.github.unhinge.testing.Models;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.view.style.Style;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnimationTest {
    private static final Scene CUBE = ExportScenes.of(
            Models.cube(), ViewChoice.QUAD, RenderOptions.DEFAULT.withStyle(Pane.PERSPECTIVE, Style.SHADED));
    private static final Animation TURN = new Animation(Animation.Kind.TURNTABLE, 1.0, 8);

    @TempDir
    Path folder;

    @Test
    void aTurntableGoesOnceRoundInEqualSteps() throws ExportException {
        List<Animation.Shot> shots = TURN.frames(CUBE, null).shots();
        Vec3 start = CUBE.state().camera().eye();

        assertThat(shots).hasSize(8);
        for (int i = 0; i < 8; i++) {
            double cos = Math.cos(i * Math.PI / 4);
            double sin = Math.sin(i * Math.PI / 4);
            Vec3 expected = new Vec3(cos * start.x() + sin * start.z(), start.y(), cos * start.z() - sin * start.x());
            assertThat(shots.get(i).scene().state().camera().eye().distanceTo(expected))
                    .isLessThan(1e-9);
        }
    }

    @Test
    void aFlightStopsAtEachNamedViewInTurn() throws ExportException {
        List<ViewState> stops = Stream.of(2.0, 0.5, 3.0)
                .map(factor -> CUBE.state().zoomed(factor, Vec3.X))
                .toList();
        List<Animation.Shot> shots = new Animation(Animation.Kind.VIEWS, null, 10)
                .frames(
                        CUBE,
                        Flights.ofViews(
                                CUBE.state(),
                                stops.stream()
                                        .map(stop -> new Restore(stop, "stop"))
                                        .toList()))
                .shots();

        assertThat(shots.stream()
                        .filter(shot -> shot.hundredths() > 10)
                        .map(shot -> shot.scene().state()))
                .isEqualTo(stops);
        assertThat(shots.stream().mapToInt(Animation.Shot::hundredths).sum()).isEqualTo(600);
    }

    @Test
    void theUnhingingPassesThroughEveryStageInOrder() throws ExportException {
        assertThat(new Animation(Animation.Kind.UNHINGE, null, 20)
                        .frames(CUBE, null).shots().stream()
                                .map(shot -> shot.scene().display().stage())
                                .toList())
                .isSorted()
                .contains(0.0, 1.0, 2.0, 3.0)
                .endsWith(4.0)
                .hasSizeGreaterThan(60);
    }

    @Test
    void theGifLoopsAndEachFrameIsThePictureOfItsShot() throws ExportException, IOException {
        Path file = folder.resolve("turn.gif");
        new Export(file, Progress.UNWATCHED).animation(() -> TURN.frames(CUBE, null));
        BufferedImage screen = new BufferedImage(240, 160, BufferedImage.TYPE_INT_RGB);
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        int hundredths = 0;
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(8);
            for (int i = 0; i < 8; i++) {
                screen.createGraphics().drawImage(reader.read(i), 0, 0, null);
                BufferedImage picture = Picture.of(
                                TURN.frames(CUBE, null).shots().get(i).scene())
                        .image();
                assertThat(meanDifference(screen, picture)).isLessThan(1);
                IIOMetadataNode root =
                        (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
                hundredths += Integer.parseInt(((IIOMetadataNode) root.getElementsByTagName("GraphicControlExtension")
                                .item(0))
                        .getAttribute("delayTime"));
            }
        }
        assertThat(hundredths).isEqualTo(100);
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).contains("NETSCAPE2.0\3\1\0\0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gif", "png", "svg", "pdf"})
    void anExportThatIsCancelledLeavesTheOldFileAndNoOther(String extension) throws IOException {
        Path file = Files.writeString(folder.resolve("old." + extension), "old");
        Export export = new Export(file, new Progress(share -> {
            if (share >= 0.5) {
                Thread.currentThread().interrupt();
            }
        }));
        Throwable thrown = catchThrowable(() -> {
            switch (extension) {
                case "gif" -> export.animation(() -> TURN.frames(CUBE, null));
                case "png" -> export.picture(CUBE);
                default -> export.drawing(CUBE, new SheetOptions(Paper.A4, false, null, false, false, false));
            }
        });

        assertThat(Thread.interrupted()).isTrue();
        assertThat(thrown).isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    private static double meanDifference(BufferedImage a, BufferedImage b) {
        int[] first = a.getRaster().getPixels(0, 0, 240, 160, (int[]) null);
        int[] second = b.getRaster().getPixels(0, 0, 240, 160, (int[]) null);
        return IntStream.range(0, first.length)
                .map(i -> Math.abs(first[i] - second[i]))
                .average()
                .orElseThrow();
    }
}
