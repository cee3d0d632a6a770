package io.github.unhinge.ui.pane;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.HiDPIUtils;
import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.render.Picture;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.AltGuard;
import io.github.unhinge.ui.action.Icons;
import io.github.unhinge.ui.input.Navigator;
import io.github.unhinge.ui.input.Workbench;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Shows the four panes as one picture, so that they never disagree. It forwards events and holds no camera logic. */
public final class Panes extends JPanel {
    private static final int TICK_MILLIS = 12;
    private static final int BUTTON = 22;

    private final Workbench workbench;
    private final Navigator navigator;
    private final List<ObjDoubleConsumer<Picture>> listeners = new ArrayList<>();
    private final Painter painter;
    private final Timer ticker = new Timer(TICK_MILLIS, null);
    private final Map<Pane, JButton> buttons = new EnumMap<>(Pane.class);
    private final Icon enlarge = Icons.of("one-pane");
    private final Icon restore = Icons.of("four-panes");
    private Palette palette;
    private Pane marked = Pane.PERSPECTIVE;

    private @Nullable Picture picture;

    public Panes(
            Workbench workbench, Navigator navigator, AltGuard altGuard, Palette palette, Consumer<String> onRefusal) {
        super(null);
        this.workbench = workbench;
        this.navigator = navigator;
        this.palette = palette;

        this.painter = new Painter(this::show);
        setFocusable(true);
        // Letters here are commands, which an input method would take for text.
        enableInputMethods(false);
        getAccessibleContext().setAccessibleName("Top, perspective, front and side panes");
        for (Pane pane : Pane.values()) {
            buttons.put(pane, addButton(pane));
        }
        PaneMouse mouse = new PaneMouse(workbench, navigator, altGuard, onRefusal);
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        addMouseWheelListener(mouse);
        // The window may have gone to a screen with another scale.
        addPropertyChangeListener("graphicsConfiguration", event -> update());
        ticker.addActionListener(event -> navigator.tick());
        workbench.watch(this::update);
        navigator.watch(this::update);
    }

    public void setPalette(Palette changed) {
        palette = changed;
        update();
    }

    /** Tells a listener of each new picture, and how many milliseconds it took. Its painting is already queued. */
    public void onPicture(ObjDoubleConsumer<Picture> listener) {
        listeners.add(listener);
    }

    /** The picture on the screen; null before the first. Its image is reused once the next one shows. */
    public @Nullable Picture picture() {
        return picture;
    }

    @Override
    public void doLayout() {
        double scale = UIScale.getUserScaleFactor();
        Viewport whole = new Viewport(Math.max(2, getWidth() / scale), Math.max(2, getHeight() / scale));
        navigator.setLayout(navigator.layout().withWhole(whole));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setColor(palette.background());
        g.fillRect(0, 0, getWidth(), getHeight());
        Picture shown = picture;
        if (shown != null) {
            HiDPIUtils.paintAtScale1x(g, this, (device, x, y, width, height, scale) -> {
                device.translate(x, y);
                device.drawImage(shown.image(), 0, 0, null);
                markActivePane(device, shown.scene());
            });
        }
        g.dispose();
    }

    private void markActivePane(Graphics2D device, Scene scene) {
        PaneLayout layout = scene.layout();
        if (layout.alone() == null) {
            Pixel origin = layout.origin(marked);
            double scale = scene.scale();
            device.setColor(scene.palette().accent());
            device.fill(new Rectangle2D.Double(
                    origin.x() * scale, origin.y() * scale, layout.size(marked).width() * scale, 2 * scale));
        }
    }

    private void update() {
        if (navigator.needsTicks()) {
            ticker.start();
        } else {
            ticker.stop();
        }
        if (marked != navigator.activePane()) {
            marked = navigator.activePane();
            repaint();
        }
        double scale = UIScale.getSystemScaleFactor(getGraphicsConfiguration()) * UIScale.getUserScaleFactor();
        Scene scene = new Scene(
                workbench.workspace().model(),
                workbench.shown(),
                workbench.workspace().display(),
                navigator.layout(),
                palette,
                scale,
                navigator.marks());
        if (getWidth() > 0) {
            painter.request(scene);
        }
    }

    private void show(Picture drawn, double millis) {
        if (picture != null) {
            painter.recycle(picture);
        }
        picture = drawn;
        PaneLayout layout = drawn.scene().layout();
        buttons.forEach((pane, button) -> placeButton(pane, button, layout));
        repaint();
        listeners.forEach(listener -> listener.accept(drawn, millis));
    }

    private JButton addButton(Pane pane) {
        JButton button = new JButton();
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        button.setFocusable(false);
        button.setVisible(false);
        button.setCursor(Cursor.getDefaultCursor());
        button.getAccessibleContext().setAccessibleName("Enlarge or restore " + Keywords.title(pane));
        button.addActionListener(event -> navigator.toggleAlone(pane));
        add(button);
        return button;
    }

    private void placeButton(Pane pane, JButton button, PaneLayout layout) {
        boolean alone = layout.alone() != null;
        Pixel origin = layout.origin(pane);
        float left = (float) (origin.x() + layout.size(pane).width() - BUTTON - 6);
        float top = (float) (origin.y() + PaneLayout.TITLE_HEIGHT - BUTTON - 1);
        int side = UIScale.scale(BUTTON);
        button.setBounds(Math.round(UIScale.scale(left)), Math.round(UIScale.scale(top)), side, side);
        button.setVisible(layout.panes().contains(pane));
        button.setIcon(alone ? restore : enlarge);
        button.setToolTipText(ActionId.ONE_PANE.tip(alone ? "Four Panes" : "Fill the Window"));
    }
}
