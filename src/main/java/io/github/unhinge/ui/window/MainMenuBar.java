package io.github.unhinge.ui.window;

import io.github.unhinge.io.FileNames;
import io.github.unhinge.move.Restore;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.Actions;
import io.github.unhinge.ui.action.KeyDispatcher;
import io.github.unhinge.ui.action.ViewActions;
import io.github.unhinge.ui.file.FileOpener;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.workspace.Settings;
import io.github.unhinge.workspace.source.Sample;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.ToolTipManager;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;

/** The menu bar. The keys that it shows are handled by {@link KeyDispatcher}. */
final class MainMenuBar extends JMenuBar {
    private static final List<Integer> SCALE_PERCENTS = List.of(100, 125, 150, 175, 200);

    private final Actions actions;
    private final Workbench workbench;
    private final FileOpener opener;
    private final Settings settings;
    private final DoubleConsumer onScale;

    MainMenuBar(Actions actions, Workbench workbench, FileOpener opener, Settings settings, DoubleConsumer onScale) {
        this.actions = actions;
        this.workbench = workbench;
        this.opener = opener;
        this.settings = settings;
        this.onScale = onScale;
        addMenu("File", this::fillFile);
        addMenu("Edit", this::fillEdit);
        addMenu("View", this::fillView);
        addMenu("Camera", this::fillCamera);
        addMenu("Inspect", this::fillInspect);
        addMenu("Help", this::fillHelp);
    }

    private void fillFile(JMenu file) {
        addItems(file, JMenuItem::new, ActionId.OPEN);
        file.add(live("Open Recent", this::fillRecent));
        file.add(live("Open Sample", this::fillSamples));
        addItems(file, JMenuItem::new, ActionId.RELOAD);
        addGroup(file, JMenuItem::new, ActionId.SAVE, ActionId.SAVE_AS);
        addGroup(file, JMenuItem::new, ActionId.EXPORT_PICTURE, ActionId.EXPORT_DRAWING, ActionId.EXPORT_ANIMATION);
        addItems(file, JMenuItem::new, ActionId.COPY_PICTURE);
        if (!MacDesktop.hasApplicationMenu()) {
            addGroup(file, JMenuItem::new, ActionId.QUIT);
        }
    }

    private void fillEdit(JMenu edit) {
        addGroup(edit, JMenuItem::new, ActionId.UNDO, ActionId.REDO);
        addGroup(edit, JMenuItem::new, ActionId.COPY_MOVE, ActionId.COPY_STATE, ActionId.COPY_PATH);
        addGroup(edit, JMenuItem::new, ActionId.CONSOLE);
    }

    private void fillView(JMenu view) {
        addGroup(view, JRadioButtonMenuItem::new, ActionId.WIRE, ActionId.HIDDEN, ActionId.OUTLINE, ActionId.SHADED);
        addItems(view, JMenuItem::new, ActionId.NEXT_STYLE, ActionId.NEXT_PANE_STYLE);
        addItems(view, JCheckBoxMenuItem::new, ActionId.DASHED);
        addGroup(view, JCheckBoxMenuItem::new, ActionId.ONE_PANE);
        addItems(view, JMenuItem::new, ActionId.NEXT_PANE, ActionId.EVEN_PANES);
        addGroup(view, JCheckBoxMenuItem::new, ActionId.FOLLOW, ActionId.GLIDE);
        addGroup(view, JRadioButtonMenuItem::new, ActionId.Y_UP, ActionId.Z_UP);
        addGroup(view, JRadioButtonMenuItem::new, ActionId.LIGHT, ActionId.DARK);
        view.add(live("Interface Scale", this::fillScales));
    }

    private void fillCamera(JMenu camera) {
        addGroup(
                camera,
                JRadioButtonMenuItem::new,
                ActionId.TUMBLE,
                ActionId.LOOK,
                ActionId.WALK,
                ActionId.PAN,
                ActionId.ZOOM,
                ActionId.AXIS);
        addGroup(camera, JMenuItem::new, ActionId.FRAME, ActionId.FRAME_CAMERA, ActionId.PIVOT, ActionId.LEVEL);
        addGroup(camera, JCheckBoxMenuItem::new, ActionId.PARALLEL);
        JMenu standard = new JMenu("Standard Views");
        addGroup(standard, JMenuItem::new, ActionId.FRONT, ActionId.RIGHT, ActionId.TOP);
        addGroup(standard, JMenuItem::new, ActionId.BACK, ActionId.LEFT, ActionId.BOTTOM);
        addGroup(standard, JMenuItem::new, ActionId.ISO);
        camera.add(standard);
        camera.add(live("Named Views", this::fillNamedViews));

        addGroup(camera, JCheckBoxMenuItem::new, ActionId.COMPARE, ActionId.WIPE, ActionId.HANDLES, ActionId.PIPELINE);
    }

    private void fillInspect(JMenu inspect) {
        addGroup(inspect, JRadioButtonMenuItem::new, ActionId.DISTANCE, ActionId.ANGLE, ActionId.CIRCLE);
        addItems(inspect, JCheckBoxMenuItem::new, ActionId.OVERALL);
        addItems(inspect, JMenuItem::new, ActionId.CLEAR_MEASUREMENTS);
        addGroup(inspect, JRadioButtonMenuItem::new, ActionId.SECTION);
        addItems(inspect, JMenuItem::new, ActionId.FLIP_SECTION, ActionId.REMOVE_SECTION);
        addGroup(inspect, JMenuItem::new, ActionId.HEALTH, ActionId.SHOW_ALL);
    }

    private void fillHelp(JMenu help) {
        addItems(help, JMenuItem::new, ActionId.HELP);
        if (!MacDesktop.hasApplicationMenu()) {
            addItems(help, JMenuItem::new, ActionId.ABOUT);
        }
    }

    private void fillRecent(JMenu menu) {
        List<Path> files = settings.recentFiles();
        for (Path file : files) {
            addPlain(menu, FileNames.name(file), () -> opener.open(file))
                    .setToolTipText(PlainText.tooltip(FileNames.text(file)));
        }
        actions.get(ActionId.CLEAR_RECENT).setEnabled(!files.isEmpty());
        addGroup(menu, JMenuItem::new, ActionId.CLEAR_RECENT);
    }

    private void fillSamples(JMenu menu) {
        for (Sample sample : Sample.values()) {
            addPlain(menu, sample.title(), () -> opener.open(sample));
        }
    }

    private void fillScales(JMenu menu) {
        for (int percent : SCALE_PERCENTS) {
            JMenuItem item = new JRadioButtonMenuItem(percent + "%", Math.round(100 * settings.scale()) == percent);
            item.addActionListener(event -> onScale.accept(percent / 100.0));
            if (percent > 100 && !WindowSize.fitsOn(getGraphicsConfiguration().getBounds(), percent / 100.0)) {
                item.setEnabled(false);
                item.setToolTipText("The window would not fit on this screen");
            }
            menu.add(item);
        }
    }

    private void fillNamedViews(JMenu menu) {
        List<Restore> views = workbench.workspace().namedViews().all();
        for (int i = 0; i < views.size(); i++) {
            Restore view = views.get(i);
            JMenuItem item = addPlain(menu, String.valueOf(view.viewName()), () -> workbench.perform(view));
            item.setAccelerator(i < ViewActions.KEYED_VIEWS ? ViewActions.namedViewKey(i) : null);
        }
        addGroup(menu, JMenuItem::new, ActionId.NAME_VIEW);
    }

    private void addMenu(String name, Consumer<JMenu> filler) {
        JMenu menu = add(new JMenu(name));
        menu.setMnemonic(name.charAt(0));
        filler.accept(menu);
    }

    /** Adds items after a separator, unless they are the menu's first. */
    private void addGroup(JMenu menu, Supplier<JMenuItem> kind, ActionId... ids) {
        if (menu.getItemCount() > 0) {
            menu.addSeparator();
        }
        addItems(menu, kind, ids);
    }

    private void addItems(JMenu menu, Supplier<JMenuItem> kind, ActionId... ids) {
        for (ActionId id : ids) {
            JMenuItem item = kind.get();
            item.setAction(actions.get(id));
            // The action's tooltip would only repeat the item's name and key.
            ToolTipManager.sharedInstance().unregisterComponent(item);
            menu.add(item);
        }
    }

    private static JMenuItem addPlain(JMenu menu, String usersText, Runnable effect) {
        JMenuItem item = PlainText.in(new JMenuItem());
        item.setText(usersText);
        item.addActionListener(event -> effect.run());
        return menu.add(item);
    }

    /** A menu that is filled each time that it opens. */
    private static JMenu live(String name, Consumer<JMenu> filler) {
        JMenu menu = new JMenu(name);
        menu.addMenuListener(new MenuListener() {
            @Override
            public void menuSelected(MenuEvent event) {
                menu.removeAll();
                filler.accept(menu);
            }

            @Override
            public void menuDeselected(MenuEvent event) {}

            @Override
            public void menuCanceled(MenuEvent event) {}
        });
        return menu;
    }
}
