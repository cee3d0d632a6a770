package io.github.unhinge.ui.panel;

import com.formdev.flatlaf.FlatClientProperties;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.pick.Pick;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.render.Picture;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import io.github.unhinge.ui.input.Navigator;
import io.github.unhinge.ui.input.Workbench;
import io.github.unhinge.view.PaneView;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;

/** A hint for the active pane, the pointer's coordinates, and the model's counts. */
public final class StatusBar extends JPanel {
    private static final int REFUSAL_MILLIS = 6000;

    private final Workbench workbench;
    private final Navigator navigator;
    private final JLabel hint = PlainText.label("", "muted");
    private final JLabel coordinates = PlainText.label("", "");
    private final JLabel counts = PlainText.label("", "muted");
    private final Timer refusal = new Timer(REFUSAL_MILLIS, null);

    public StatusBar(Workbench workbench, Navigator navigator) {
        super(new MigLayout("insets 4 12 5 12, gap 20", "[0:0,grow,fill][0:pref:50%,right][190:pref,right]", "[18::]"));
        this.workbench = workbench;
        this.navigator = navigator;
        hint.getAccessibleContext().setAccessibleName("Hint");
        coordinates.getAccessibleContext().setAccessibleName("Pointer coordinates");
        coordinates.setToolTipText("What the pointer is on; else where it is, in the pivot's plane");
        counts.setToolTipText("The model's size, and the time that the last picture took");
        add(hint, "wmin 0");
        add(coordinates);
        add(counts);
        refusal.addActionListener(event -> {
            refusal.stop();
            hint.putClientProperty(FlatClientProperties.STYLE_CLASS, "muted");
            refresh();
        });
        workbench.watch(this::refresh);
        navigator.watch(this::refresh);
    }

    /** Says for a few seconds, in place of the hint, why a move was refused. */
    public void showRefusal(String cause) {
        say(cause, "refusal");
    }

    /** Says for a few seconds what has just been done. */
    public void showNotice(String notice) {
        say(notice, "");
    }

    public void showFrameTime(Picture picture, double millis) {
        if (picture.redrawn().isEmpty()) {
            return;
        }
        Mesh mesh = workbench.mesh();
        String size = mesh.edgeCount() == 0
                ? NumberText.count(mesh.vertexCount(), "point")
                : NumberText.count(mesh.edgeCount(), "edge");
        counts.setText(size + " · " + Math.max(1, Math.round(millis)) + " ms");
    }

    /** Its texts change with every move of the mouse, and must not lay the whole window out again. */
    @Override
    public boolean isValidateRoot() {
        return true;
    }

    private void say(String message, String styleClass) {
        hint.putClientProperty(FlatClientProperties.STYLE_CLASS, styleClass);
        hint.setText(message);
        refusal.restart();
    }

    private void refresh() {
        if (!refusal.isRunning()) {
            hint.setText(Hints.of(navigator, workbench));
        }
        PaneView view = navigator.view(navigator.activePane());
        coordinates.setText(navigator
                .hovered()
                .map(pick -> describe(pick, view))
                .or(() -> navigator
                        .pointer()
                        .filter(pixel -> !navigator.isStaged(view.pane()))
                        .map(pixel -> describe(pixel, view)))
                .orElse(""));
    }

    private static String describe(Pick pick, PaneView view) {
        String part = pick.part().isEmpty() ? "the section" : Quote.printable(pick.part());
        return Keywords.title(pick.kind()) + " of " + part + "    "
                + coordinates(pick.point(), axis -> true, view.pixelLength() / 100);
    }

    /** A flat pane gives the two coordinates that it shows. */
    private String describe(Pixel pixel, PaneView view) {
        IntPredicate shown =
                axis -> !view.pane().isFlat() || view.camera().frame().w().get(axis) == 0;
        return coordinates(view.pointUnder(pixel, workbench.state().camera().pivot()), shown, view.pixelLength());
    }

    private static String coordinates(Vec3 point, IntPredicate axes, double step) {
        return IntStream.range(0, 3)
                .filter(axes)
                .mapToObj(axis -> "xyz".charAt(axis) + " " + NumberText.toStep(point.get(axis), step))
                .collect(Collectors.joining("    "));
    }
}
