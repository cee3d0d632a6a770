package io.github.unhinge.ui.panel;

import static io.github.unhinge.ui.widget.Components.named;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Matrix;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Stage;
import io.github.unhinge.move.SetLens;
import io.github.unhinge.render.Picture;
import io.github.unhinge.render.pipeline.ClipCounts;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.ui.widget.Icons;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.ui.widget.SystemClipboard;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.Timer;

/** Slides the flat panes through the stages of the pipeline, and shows the matrices that draw the Perspective pane. */
final class PipelinePanel extends Form {
    private static final int STEPS_PER_STAGE = 100;
    private static final double MILLIS_PER_STAGE = 1700;

    /** With near below this share of far, the model is squashed against the far side of the box. */
    private static final double LEAST_NEAR = 0.03;

    private static final List<String> TITLES = List.of("M4 translate", "M3 rotate", "M2 scale", "M1 unhinge");

    private static final List<String> IN_PERSPECTIVE = List.of(
            "The model and the camera's frustum, where they stand in the world.",
            "M4 moves everything until the eye is at the origin.",
            "M3 turns u, v and w onto x, y and z. The camera now looks down −z.",
            "M2 scales the pyramid until its far face is a square at z = −1.",
            "M1 and the divide by w open the pyramid into a box. Front ends as the picture.");

    private static final List<String> IN_PARALLEL = List.of(
            IN_PERSPECTIVE.get(0),
            "M4 moves the middle of the near plane to the origin.",
            IN_PERSPECTIVE.get(2),
            "M2 scales the box to −1…1 across, and 0…−1 deep.",
            "M1 is the identity: a parallel camera's volume is a box already.");

    private final Timer player = new Timer(15, event -> playOn());
    private long playStart;
    private double playFrom;

    PipelinePanel(PanelContext context) {
        super(context, "insets 8 12 8 12", "[0:0,grow,fill]");
        addSlider();
        JTextArea sentence = named(PlainText.paragraph(), "This stage", "What this stage does");
        sentence.setRows(2);
        onRefresh(() -> {
            String text = (camera().projection() == Projection.PERSPECTIVE ? IN_PERSPECTIVE : IN_PARALLEL)
                    .get((int) Math.ceil(stage()));
            if (!text.equals(sentence.getText())) {
                sentence.setText(text);
            }
        });
        add(sentence, "wmin 0, wrap");
        JButton planes = button(
                new JButton("Near is too small to see: move it out"),
                "With near so small the warp squashes the model flat. Set near and far closer round it",
                this::improvePlanes);
        onRefresh(() -> planes.setVisible(camera().projection() == Projection.PERSPECTIVE
                && panes.camtrans().depth().near()
                        < LEAST_NEAR * panes.camtrans().depth().far()));
        add(planes, "wmin 0, wrap");
        addMatrices(context);
        add(new PointTraceForm(context), "wmin 0, wrap");
        add(
                label(
                        "muted",
                        () -> context.picture()
                                .map(Picture::clipCounts)
                                .map(PipelinePanel::describe)
                                .orElse(" ")),
                "wmin 0");
        context.canvas().onPicture((picture, millis) -> refresh());
    }

    private void addSlider() {
        Icon playIcon = Icons.of("play");
        Icon pauseIcon = Icons.of("pause");
        JButton play =
                named(button(new JButton(playIcon), "", this::togglePlay), "Play", "Play through the stages, or pause");
        JSlider slider =
                named(new JSlider(0, Stage.UNHINGED * STEPS_PER_STAGE), "Stage", "From the world to the unhinged box");
        slider.setMajorTickSpacing(STEPS_PER_STAGE);
        slider.setPaintTicks(true);
        slider.addChangeListener(event -> onUserInput(() -> {
            player.stop();
            // A drag sticks a little at each whole stage.
            double stage = (double) slider.getValue() / STEPS_PER_STAGE;
            boolean sticks = slider.getValueIsAdjusting() && Math.abs(stage - Math.rint(stage)) < 0.06;
            setStage(sticks ? Math.rint(stage) : stage);
        }));
        onRefresh(() -> {
            slider.setValue((int) Math.round(stage() * STEPS_PER_STAGE));
            play.setIcon(player.isRunning() ? pauseIcon : playIcon);
        });
        add(play, "split, growx 0");
        add(slider, "wmin 0, wrap");
    }

    private void addMatrices(PanelContext context) {
        List<Function<Camtrans, Matrix>> matrices = List.of(Camtrans::m4, Camtrans::m3, Camtrans::m2, Camtrans::m1);
        for (int i = 0; i < matrices.size(); i++) {
            int index = i;
            MatrixButton view = new MatrixButton(TITLES.get(i));
            button(view, "Click to copy this matrix as text", () -> {
                SystemClipboard.copy(view.asText());
                context.state().messages().notice("Copied " + TITLES.get(index));
            });
            onRefresh(() -> {
                view.show(matrices.get(index).apply(panes.camtrans()));
                view.setSelected(Math.ceil(stage()) == index + 1);
            });
            add(view, i % 2 == 0 ? "split 2, wmin 0" : "wmin 0, wrap");
        }
    }

    private void togglePlay() {
        if (player.isRunning()) {
            player.stop();
        } else {
            playFrom = stage() == Stage.UNHINGED ? 0 : stage();
            playStart = System.nanoTime();
            player.start();
        }
    }

    private void playOn() {
        double time = Math.min(Stage.UNHINGED, playFrom + (System.nanoTime() - playStart) / 1e6 / MILLIS_PER_STAGE);
        if (time == Stage.UNHINGED || workbench.display().stage() == null) {
            player.stop();
        }
        if (workbench.display().stage() != null) {
            // The stage is eased from where it started to each whole stage in turn.
            double from = Math.max(playFrom, Math.floor(time));
            double t = (time - from) / (Math.floor(time) + 1 - from);
            setStage(from + (Math.floor(time) + 1 - from) * t * t * (3 - 2 * t));
        }
    }

    private void improvePlanes() {
        Sphere model = workbench.state().extentOf(workbench.assembly());
        double far = Math.max(camera().depthOf(model.centre()) + model.radius(), camera().coi()) * 1.01;
        double near = Math.max(camera().depthOf(model.centre()) - model.radius(), far / 6);
        workbench.perform(SetLens.ofPlanes(
                Double.parseDouble(NumberText.rounded(near, 3)), Double.parseDouble(NumberText.rounded(far, 3))));
    }

    private static String describe(ClipCounts clipCounts) {
        return "Edges: " + NumberText.count(clipCounts.kept()) + " kept, " + NumberText.count(clipCounts.cut())
                + " cut, " + NumberText.count(clipCounts.rejected()) + " rejected";
    }

    private double stage() {
        return Objects.requireNonNullElse(workbench.display().stage(), 0.0);
    }

    private void setStage(double stage) {
        workbench.changeDisplay(display -> display.withStage(stage));
    }
}
