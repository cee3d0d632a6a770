package io.github.unhinge.ui.pane;

import static io.github.unhinge.ui.widget.Components.named;

import com.formdev.flatlaf.util.HiDPIUtils;
import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.render.Picture;
import io.github.unhinge.render.scene.Marks;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.task.TaskManager;
import io.github.unhinge.ui.action.AltMenuGuard;
import io.github.unhinge.ui.input.PaneInput;
import io.github.unhinge.ui.state.PaneState;
import io.github.unhinge.ui.state.Tool;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.ui.widget.EventTimer;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import org.jspecify.annotations.Nullable;

/**
 * Shows the panes as one picture, so that they never disagree. After each change it builds a {@link Scene} from the
 * window's state and hands it to the {@link RenderLoop}. It holds no camera logic.
 */
public final class PaneCanvas extends JPanel {
    private static final int TICK_MILLIS = 12;

    private final WindowState state;
    private final PaneInput input;
    private final TaskManager tasks;
    private final RenderLoop renderLoop;
    private final TextureDecoder textures;
    private final PaneButtons buttons;
    private final ResizeWatcher resizes;
    private final EventTimer ticker;
    private final List<ObjDoubleConsumer<Picture>> listeners = new ArrayList<>();
    private Consumer<Pane> onTitle = pane -> {};
    private Consumer<String> onWarning = warning -> {};
    private Palette palette;
    private Pane paintedActive = Pane.PERSPECTIVE;
    private @Nullable Picture picture;

    public PaneCanvas(WindowState state, PaneInput input, TaskManager tasks, AltMenuGuard altGuard, Palette palette) {
        super(null);
        this.state = state;
        this.input = input;
        this.tasks = tasks;
        this.palette = palette;
        renderLoop = new RenderLoop(tasks.newSerialQueue("render"), this::show);
        textures = new TextureDecoder(
                tasks.newSerialQueue("textures"), state.changes()::changed, warning -> onWarning.accept(warning));
        buttons = new PaneButtons(this, state.panes(), pane -> onTitle.accept(pane));
        resizes = new ResizeWatcher(this, state.panes());
        ticker = EventTimer.repeating(TICK_MILLIS, input::tick);
        setFocusable(true);
        // Letters here are commands, which an input method would take for text.
        enableInputMethods(false);
        named(this, "Top, perspective, front and side panes");
        PaneMouseListener mouse = new PaneMouseListener(state, input, altGuard);
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        addMouseWheelListener(mouse);
        // The window may have gone to a screen with another scale.
        addPropertyChangeListener("graphicsConfiguration", event -> update());
        state.changes().watch(this::update);
    }

    public void setPalette(Palette changed) {
        palette = changed;
        update();
    }

    /** Tells a listener of each new picture, and how many milliseconds it took. Its painting is already queued. */
    public void onPicture(ObjDoubleConsumer<Picture> listener) {
        listeners.add(listener);
    }

    /** Sets the callback for a click on a pane's title. */
    public void onTitle(Consumer<Pane> effect) {
        onTitle = effect;
    }

    /** Sets the callback for a texture that turns out to be damaged. */
    public void onWarning(Consumer<String> effect) {
        onWarning = effect;
    }

    /** Opens a menu at a position in the layout, after the actions have been refreshed. */
    public void showMenu(JPopupMenu menu, Pixel place) {
        EventQueue.invokeLater(
                () -> menu.show(this, (int) UIScale.scale((float) place.x()), (int) UIScale.scale((float) place.y())));
    }

    /** The picture on the screen, or null before the first. Its image is reused once the next one shows. */
    public @Nullable Picture picture() {
        return picture;
    }

    @Override
    public void doLayout() {
        resizes.beforeLayout(picture != null);
        double scale = UIScale.getUserScaleFactor();
        Viewport whole = new Viewport(Math.max(2, getWidth() / scale), Math.max(2, getHeight() / scale));
        if (!whole.equals(state.panes().layout().whole())) {
            state.panes().setLayout(state.panes().layout().withWhole(whole));
        }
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
            Pixel origin = layout.origin(paintedActive);
            double scale = scene.scale();
            device.setColor(scene.palette().accent());
            device.fill(new Rectangle2D.Double(
                    origin.x() * scale,
                    origin.y() * scale,
                    layout.size(paintedActive).width() * scale,
                    2 * scale));
        }
    }

    private void update() {
        if (state.workbench().isMoving()) {
            ticker.start();
        } else {
            ticker.stop();
        }
        if (paintedActive != state.panes().active()) {
            paintedActive = state.panes().active();
            repaint();
        }
        if (getWidth() > 0) {
            Scene scene = scene();
            renderLoop.request(textures.want(scene.wantedTextures()) ? scene() : scene);
        }
    }

    private Scene scene() {
        Workbench workbench = state.workbench();
        PaneState panes = state.panes();
        boolean cameraMoving = workbench.isDrafting()
                && !workbench
                        .state()
                        .camera()
                        .equals(workbench.workspace().state().camera())
                && workbench
                        .state()
                        .ortho()
                        .equals(workbench.workspace().state().ortho());
        Marks.WindowControls controls = new Marks.WindowControls(
                panes.active(),
                cameraMoving,
                state.toolbox().tool() == Tool.MATCH,
                workbench.isDrafting() ? null : panes.cubeUnderPointer().orElse(null),
                input.drags().rectangle().orElse(null),
                textures.decoded(),
                input.uvs().marks(),
                input.plans().plan().orElse(null));
        return new Scene(
                workbench.workspace().inspector(),
                panes.plan().applyTo(workbench.shownState()),
                workbench.display(),
                state.panes().layout(),
                palette,
                UIScale.getSystemScaleFactor(getGraphicsConfiguration()) * UIScale.getUserScaleFactor(),
                state.toolbox()
                        .marks(
                                input.hover().hovered().orElse(null),
                                input.drags().slip().orElse(null),
                                controls)
                        .withPath(panes.shownPath().orElse(null)));
    }

    private void show(RenderLoop.TimedPicture drawn) {
        if (picture != null) {
            renderLoop.recycle(picture);
        }
        picture = drawn.picture();
        Scene scene = drawn.picture().scene();
        buttons.place(scene, palette);
        repaint();

        // Indexing a huge mesh takes seconds of CPU and garbage collection, which would make a drag stutter.
        if (scene.assembly().hasHugeBody() && !drawn.picture().redrawn().isEmpty()) {
            tasks.pauseIdleWork(RenderLoop.REST);
        }
        input.indexer().noteDrawn(scene.assembly());
        listeners.forEach(listener -> listener.accept(drawn.picture(), drawn.millis()));
    }
}
