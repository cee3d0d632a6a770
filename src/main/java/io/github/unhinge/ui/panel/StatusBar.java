package io.github.unhinge.ui.panel;

import com.formdev.flatlaf.FlatClientProperties;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.model.Mesh;
import io.github.unhinge.text.Figures;
import io.github.unhinge.ui.tool.Navigator;
import io.github.unhinge.ui.tool.Tool;
import io.github.unhinge.ui.tool.Workbench;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneView;
import java.awt.event.MouseEvent;
import java.util.StringJoiner;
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
        super(new MigLayout("insets 4 12 5 12, gap 20", "[0:0,grow,fill][right][190:pref,right]", "[18::]"));
        this.workbench = workbench;
        this.navigator = navigator;
        hint.getAccessibleContext().setAccessibleName("Hint");
        coordinates.getAccessibleContext().setAccessibleName("Pointer coordinates");
        coordinates.setToolTipText("Where the pointer is; in Perspective, in the pivot's plane");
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
        hint.putClientProperty(FlatClientProperties.STYLE_CLASS, "refusal");
        hint.setText(cause);
        refusal.restart();
    }

    /** Says for a few seconds, in place of the hint, what has been done. */
    public void showNews(String news) {
        hint.putClientProperty(FlatClientProperties.STYLE_CLASS, "");
        hint.setText(news);
        refusal.restart();
    }

    public void showFrameTime(double millis) {
        Mesh mesh = workbench.mesh();
        String size = mesh.edgeCount() == 0
                ? Figures.count(mesh.vertexCount(), "point")
                : Figures.count(mesh.edgeCount(), "edge");
        counts.setText(size + " · " + Math.max(1, Math.round(millis)) + " ms");
    }

    private void refresh() {
        if (!refusal.isRunning()) {
            hint.setText(navigator.dragging().isPresent() ? "Release: keep · Esc: cancel" : hint());
        }
        coordinates.setText(navigator.pointer().map(this::coordinates).orElse(""));
    }

    private String hint() {
        Pane pane = navigator.activePane();
        Tool tool = navigator.tool().forDrag(pane, MouseEvent.BUTTON1, 0);
        String camera = pane.isFlat() ? "" : " · Right drag: look · WASD: walk";
        String pan = tool == Tool.PAN ? "" : " · Shift: pan";
        return "Drag: " + tool.verb() + pan + " · Scroll: zoom" + camera + " · Double click: pivot";
    }

    /** A flat pane gives the two coordinates that it shows. */
    private String coordinates(Pixel pixel) {
        PaneView view = navigator.view(navigator.activePane());
        Vec3 point = view.pointUnder(pixel, workbench.state().camera().pivot());
        StringJoiner text = new StringJoiner("    ");
        for (int axis = 0; axis < 3; axis++) {
            if (!view.pane().isFlat() || view.camera().frame().w().get(axis) == 0) {
                text.add("xyz".charAt(axis) + " " + Figures.toStep(point.get(axis), view.pixelLength()));
            }
        }
        return text.toString();
    }
}
