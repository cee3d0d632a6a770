package io.github.unhinge.ui.camera;

import static io.github.unhinge.ui.widget.Components.hideOnEscape;
import static io.github.unhinge.ui.widget.Components.named;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.move.lens.ProjectAs;
import io.github.unhinge.ui.file.FileContext;
import io.github.unhinge.ui.pane.PaneCanvas;
import io.github.unhinge.ui.pane.Thumbnails;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.view.PaneSubjects;
import io.github.unhinge.view.ProjectionType;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.workspace.Settings;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.EnumMap;
import java.util.Map;
import javax.swing.Icon;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;

/**
 * The model in every projection, as tiles. The dialog stays open, so that the user can click through them and watch
 * each transition.
 */
final class ProjectionGallery extends JDialog {
    private static final int TILE_WIDTH = 132;
    private static final int TILE_HEIGHT = 100;

    /** A tile needs less margin than a pane. */
    private static final double TILE_ZOOM = 1.15;

    private final Workbench workbench;

    /** The view that the tiles start from. It stays while they are clicked, so that they do not drift. */
    private ViewState base;

    ProjectionGallery(FileContext context, PaneCanvas canvas) {
        super(context.frame(), "Projections", false);
        workbench = context.workbench();
        base = workbench.state();
        Thumbnails thumbnails = new Thumbnails(
                context.state(),
                context.tasks().newSerialQueue("gallery"),
                () -> context.settings().current().get(Settings.THEME));
        JPanel content = new JPanel(new MigLayout("insets 10, gap 4 4, wrap 2"));
        Map<ProjectionType, JToggleButton> tiles = new EnumMap<>(ProjectionType.class);
        for (ProjectionType type : ProjectionType.values()) {
            JToggleButton tile = named(
                    new JToggleButton(type.title(), new ProjectionIcon(thumbnails, type)),
                    type.title(),
                    type.description());
            tile.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
            // The ring of the keyboard's focus would look like a second lit tile.
            tile.setRequestFocusEnabled(false);
            tile.setVerticalTextPosition(SwingConstants.BOTTOM);
            tile.setHorizontalTextPosition(SwingConstants.CENTER);
            tile.addActionListener(event -> {
                context.state().messages().attempt(() -> workbench.perform(new ProjectAs(type)));
                context.state().changes().changed();
            });
            tiles.put(type, tile);
            content.add(tile);
        }
        context.state().changes().watch(() -> follow(tiles));
        thumbnails.watch(content::repaint);
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentShown(ComponentEvent event) {
                content.requestFocusInWindow();
            }
        });
        setContentPane(content);
        setResizable(false);
        hideOnEscape(this);
        pack();
        setLocation(canvas.getLocationOnScreen());
        follow(tiles);
    }

    private void follow(Map<ProjectionType, JToggleButton> tiles) {
        if (workbench.isDrafting()) {
            return;
        }
        ViewState now = workbench.state();
        if (!(workbench.undoable() instanceof ProjectAs) || !now.inspection().equals(base.inspection())) {
            base = now;
        }
        ProjectionType present = ProjectionType.matching(now.camera()).orElse(null);
        tiles.forEach((type, tile) -> tile.setSelected(type == present));
        repaint();
    }

    private final class ProjectionIcon implements Icon {
        private final Thumbnails thumbnails;
        private final ProjectionType type;

        ProjectionIcon(Thumbnails thumbnails, ProjectionType type) {
            this.thumbnails = thumbnails;
            this.type = type;
        }

        @Override
        public void paintIcon(Component owner, Graphics g, int x, int y) {
            try {
                Camera camera = type.of(base.camera(), base.up());
                ViewState state = base.withCamera(camera.zoomed(TILE_ZOOM, camera.centre()))
                        .withPanes(PaneSubjects.DEFAULT);
                thumbnails.paint((Graphics2D) g, state, new Rectangle(x, y, getIconWidth(), getIconHeight()));
            } catch (RefusedException pastTheLensLimits) {
                // The tile stays empty, and a click on it says why.
            }
        }

        @Override
        public int getIconWidth() {
            return UIScale.scale(TILE_WIDTH);
        }

        @Override
        public int getIconHeight() {
            return UIScale.scale(TILE_HEIGHT);
        }
    }
}
