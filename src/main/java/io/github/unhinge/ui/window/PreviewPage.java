package io.github.unhinge.ui.window;

import io.github.unhinge.camera.Sphere;
import io.github.unhinge.move.Restore;
import io.github.unhinge.render.Picture;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.task.TaskManager;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.Actions;
import io.github.unhinge.ui.action.AltMenuGuard;
import io.github.unhinge.ui.action.KeyDispatcher;
import io.github.unhinge.ui.action.ViewActions;
import io.github.unhinge.ui.file.PreviewSession;
import io.github.unhinge.ui.input.PaneInput;
import io.github.unhinge.ui.pane.PaneCanvas;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.ui.widget.Components;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.ui.widget.TaskBar;
import io.github.unhinge.view.PaneLayout;
import java.awt.BorderLayout;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** The panes of a preview, between the load's progress and a line that says what they are. It is made on first use. */
final class PreviewPage extends JPanel {
    /** Nothing in a preview is indexed or picked, since the cores are needed for meshing. */
    private static final TaskQueue NEVER = new TaskQueue(work -> {}, result -> {});

    private final WindowState state;
    private final PreviewSession session;
    private final PaneInput input;
    private final PaneCanvas canvas;
    private final KeyDispatcher keys;
    private final JPanel top = new JPanel(new BorderLayout());
    private final JLabel caption = Components.named(PlainText.label("", ""), "Preview");

    PreviewPage(WindowState state, PreviewSession session, TaskManager tasks, Palette palette) {
        super(new MigLayout("insets 0, gap 0, fill"));
        this.state = state;
        this.session = session;
        input = PaneInput.of(state, NEVER, NEVER);
        AltMenuGuard altGuard = new AltMenuGuard();
        canvas = new PaneCanvas(state, input, tasks, altGuard, palette);
        canvas.onPicture(this::describe);
        Actions actions = new Actions(state);
        ViewActions.bindForPreview(actions, state);
        actions.bind(ActionId.FRAME, this::frameEstimate);
        actions.bind(ActionId.FRAME_ALL, this::frameEstimate);
        keys = new KeyDispatcher(canvas, state, input, actions, altGuard);
        add(top, "dock north, wmin 0, h 38!");
        add(caption, "dock south, wmin 0, h 18!, gap 12 12 5 5");
        add(canvas, "dock center, w 0:0, h 0:0");
    }

    void open(TaskBar loading, Palette palette) {
        top.add(loading);
        canvas.setPalette(palette);
        canvas.requestFocusInWindow();
    }

    KeyDispatcher keys() {
        return keys;
    }

    void releaseAll() {
        input.releaseAll();
    }

    private void frameEstimate() {
        Workbench workbench = state.workbench();
        PaneLayout layout = state.panes().layout();
        session.partial().map(model -> model.estimate().sphere()).ifPresent(sphere -> {
            Sphere framed = new Sphere(sphere.centre(), sphere.radius() * (1 + layout.framingMargin()));
            workbench.perform(new Restore(workbench.state().framed(framed, layout.framingSize()), null));
        });
    }

    private void describe(Picture picture, double millis) {
        session.noteDrawn(millis);
        session.partial()
                .ifPresent(model -> caption.setText("Preview: "
                        + NumberText.count(
                                picture.scene().assembly().instances().size()) + " of "
                        + NumberText.count(model.parts().size(), "part")
                        + ". You can move the camera. The other tools work once the model has loaded."));
    }
}
