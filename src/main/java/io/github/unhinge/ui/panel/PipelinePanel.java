package io.github.unhinge.ui.panel;

import static io.github.unhinge.ui.widget.Components.named;
import static io.github.unhinge.ui.widget.Components.styled;

import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Stage;
import io.github.unhinge.move.explain.PipelineStep;
import io.github.unhinge.move.lens.SetLens;
import io.github.unhinge.render.Picture;
import io.github.unhinge.render.pipeline.ClipOutcome;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.ui.widget.EventTimer;
import io.github.unhinge.ui.widget.Icons;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.view.DisplaySettings;
import java.util.List;
import java.util.Objects;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import net.miginfocom.swing.MigLayout;

/**
 * Slides the orthographic panes through the stages of the pipeline, and shows the matrices that draw the Perspective
 * pane.
 */
final class PipelinePanel extends Form {
    private static final int STEPS_PER_STAGE = 100;
    private static final double MILLIS_PER_STAGE = 1700;

    /** With near below this fraction of far, the model is squashed against the far side of the box. */
    private static final double LEAST_NEAR = 0.03;

    private static final List<PipelineStep> STEPS = List.of(PipelineStep.values());
    private static final int LAST = STEPS.size() - 1;

    private final EventTimer player = EventTimer.repeating(15, this::playOn);
    private long playStart;
    private double playFrom;

    PipelinePanel(PanelContext context) {
        super(context, "insets 8 12 8 12", "[0:0,grow,fill]");
        addSlider();
        JTextArea sentence = named(PlainText.paragraph(), "This stage", "What this stage does");
        onRefresh(() -> PlainText.update(sentence, step().caption(camera())));
        add(sentence, "wmin 0, wrap");
        JButton planes = button(
                new JButton("Fit Near and Far to the Model"),
                "The near plane is so close to the eye that the perspective transform flattens the model. Click"
                        + " to move both planes close to the model",
                this::improvePlanes);
        onRefresh(() -> planes.setVisible(camera().projection() == Projection.PERSPECTIVE
                && panes.pipeline().depth().near()
                        < LEAST_NEAR * panes.pipeline().depth().far()));
        add(planes, "wmin 0, wrap");
        for (ClipOutcome outcome : ClipOutcome.values()) {
            addCount(context, outcome);
        }
        add(new MatrixForm(context, this::step), "wmin 0, gaptop 4");
        context.canvas().onPicture((picture, millis) -> refresh());
    }

    private void addSlider() {
        Icon playIcon = Icons.of("play");
        Icon pauseIcon = Icons.of("pause");
        JButton play =
                named(button(new JButton(playIcon), "", this::togglePlay), "Play", "Play through the stages, or pause");
        JSlider slider = named(
                new JSlider(0, LAST * STEPS_PER_STAGE),
                "Stage",
                "The pipeline's stage, from" + " world coordinates to the clipped view volume");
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
            if (!slider.getValueIsAdjusting()) {
                slider.setValue((int) Math.round(stage() * STEPS_PER_STAGE));
            }
            play.setIcon(player.isRunning() ? pauseIcon : playIcon);
        });
        add(PlainText.label("Step by step", "heading"), "split, growx");
        add(play, "growx 0, wrap 0");
        add(slider, "wmin 0, gapx 4% 4%, wrap 0");
        JPanel stops = new JPanel(new MigLayout("insets 0, gap 0, fillx"));
        for (PipelineStep each : STEPS) {
            JToggleButton stop = toggle(Keywords.title(each), "Go to this step", () -> step() == each, () -> {
                player.stop();
                setStage(STEPS.indexOf(each));
            });
            stops.add(styled(stop, "stop"), "growx, wmin 0");
        }
        add(stops, "wmin 0, wrap");
    }

    /** A line of the key to the clipping's colours. */
    private void addCount(PanelContext context, ClipOutcome outcome) {
        JLabel count = label(
                "heading",
                () -> context.picture()
                        .map(Picture::clipCounts)
                        .map(counts ->
                                "━━  " + NumberText.count(counts.of(outcome), "edge") + " " + Keywords.of(outcome))
                        .orElse(" "));
        onRefresh(() -> {
            count.setVisible(step() == PipelineStep.CLIP);
            context.picture()
                    .ifPresent(picture ->
                            count.setForeground(picture.scene().palette().of(outcome)));
        });
        add(count, "wmin 0, wrap");
    }

    private void togglePlay() {
        if (player.isRunning()) {
            player.stop();
        } else {
            playFrom = stage() == LAST ? 0 : stage();
            playStart = System.nanoTime();
            player.start();
        }
    }

    private void playOn() {
        double time = Math.min(LAST, playFrom + (System.nanoTime() - playStart) / 1e6 / MILLIS_PER_STAGE);
        if (time == LAST || workbench.display().stage() == null) {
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

    private PipelineStep step() {
        return STEPS.get((int) Math.ceil(stage()));
    }

    /** The slider's position. Clipping is either on or off, so the slider jumps to its stop from halfway there. */
    private double stage() {
        DisplaySettings display = workbench.display();
        return display.stageOptions().clipping() ? LAST : Objects.requireNonNullElse(display.stage(), 0.0);
    }

    private void setStage(double stage) {
        workbench.changeDisplay(display -> display.withStage(Math.min(Stage.UNHINGED, stage))
                .withStageOptions(display.stageOptions().withClipping(stage > LAST - 0.5)));
    }
}
