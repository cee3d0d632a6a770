package io.github.unhinge.ui.window;

import com.formdev.flatlaf.extras.FlatDesktop;
import com.formdev.flatlaf.util.SystemInfo;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Model;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.Actions;
import io.github.unhinge.ui.action.AltGuard;
import io.github.unhinge.ui.action.Icons;
import io.github.unhinge.ui.action.InspectActions;
import io.github.unhinge.ui.action.Keyboard;
import io.github.unhinge.ui.action.ViewActions;
import io.github.unhinge.ui.export.Exporter;
import io.github.unhinge.ui.file.Autosaver;
import io.github.unhinge.ui.file.FileDrop;
import io.github.unhinge.ui.file.FileOpener;
import io.github.unhinge.ui.file.Job;
import io.github.unhinge.ui.file.Jobs;
import io.github.unhinge.ui.file.ModelReloader;
import io.github.unhinge.ui.file.SettingsSaver;
import io.github.unhinge.ui.file.WorkspaceSaver;
import io.github.unhinge.ui.input.Navigator;
import io.github.unhinge.ui.input.Workbench;
import io.github.unhinge.ui.pane.Panes;
import io.github.unhinge.ui.panel.Banner;
import io.github.unhinge.ui.panel.PanelContext;
import io.github.unhinge.ui.panel.StatusBar;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.workspace.Settings;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.journal.JournalStore;
import java.awt.KeyboardFocusManager;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** Puts the window together. Its parts know each other, and none calls back into it. */
final class MainWindow {
    private final JFrame frame = new JFrame("Unhinge");
    private final Jobs jobs = new Jobs();
    private final Banner banner = new Banner();
    private final Workbench workbench;
    private final Navigator navigator;
    private final SettingsSaver memory;
    private final StatusBar status;
    private final Panes panes;
    private final Actions actions;
    private final SideColumn side;
    private final FileOpener opener;
    private final ModelReloader reloader;
    private final WorkspaceSaver saver;
    private final Autosaver autosaver;
    private final Exporter exporter;
    private final WindowSize size;
    private @Nullable HelpDialog help;

    MainWindow(Settings settings, String version) {
        // Drawing the icon at every size takes a while.
        ForkJoinPool.commonPool().execute(() -> {
            List<BufferedImage> icon = Icons.application(16, 20, 24, 28, 32, 48, 64);
            SwingUtilities.invokeLater(() -> frame.setIconImages(icon));
        });
        Workspace empty = new Workspace(Model.NONE, UpAxis.Y, new Viewport(1, 1));
        AltGuard altGuard = new AltGuard();
        workbench = new Workbench(empty, () -> System.nanoTime() / 1_000_000);
        workbench.setGlides(settings.glide());
        navigator = new Navigator(workbench, PaneLayout.even(new Viewport(2, 2), null));
        memory = new SettingsSaver(settings, banner::showWarning);
        status = new StatusBar(workbench, navigator);
        panes = new Panes(workbench, navigator, altGuard, settings.theme().palette(), status::showRefusal);
        panes.onPicture(status::showFrameTime);
        actions = new Actions(status::showRefusal);
        saver = new WorkspaceSaver(frame, workbench, actions, banner, memory);
        autosaver = new Autosaver(workbench, JournalStore.usual(), banner::showWarning);
        opener = new FileOpener(frame, workbench, navigator, banner, memory, jobs, saver, autosaver);
        reloader = new ModelReloader(workbench, banner, jobs);
        exporter = new Exporter(frame, workbench, panes, banner, status);
        size = new WindowSize(frame, memory);

        ViewActions.bind(actions, workbench, navigator);
        InspectActions.bind(actions, workbench, navigator);
        side = new SideColumn(new PanelContext(workbench, navigator, actions, panes, status), settings::theme);
        bindWindowActions(version);
        exporter.bind(actions);
        workbench.watch(actions::refresh);
        navigator.watch(actions::refresh);
        KeyboardFocusManager.getCurrentKeyboardFocusManager()
                .addKeyEventDispatcher(new Keyboard(panes, workbench, navigator, actions, altGuard));

        frame.setJMenuBar(new MainMenuBar(actions, workbench, opener, settings, this::setScale));
        frame.setContentPane(content());
        frame.setTransferHandler(new FileDrop(opener::open));
    }

    /** Shows the workspace that a job ends in. */
    void open(Job<Workspace> job) {
        opener.follow(job);
    }

    void show(Runnable onClosed) {
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        WindowAdapter listener = new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                quit();
            }

            @Override
            public void windowClosed(WindowEvent event) {
                onClosed.run();
            }

            @Override
            public void windowLostFocus(WindowEvent event) {
                navigator.letGo();
            }
        };
        frame.addWindowListener(listener);
        frame.addWindowFocusListener(listener);

        frame.setVisible(true);
        panes.requestFocusInWindow();
    }

    /** Shows a fault that nothing handled; the window stays usable. */
    void report(Throwable fault) {
        banner.showError(
                fault instanceof OutOfMemoryError
                        ? "Java has too little memory for this. Give it more, as in java -Xmx4g -jar unhinge.jar"
                        : "Something went wrong inside Unhinge: " + fault);
    }

    Workbench workbench() {
        return workbench;
    }

    JFrame frame() {
        return frame;
    }

    private JPanel content() {
        JPanel middle = new JPanel(new MigLayout("insets 0, gap 0, hidemode 3, flowy, fill"));
        middle.add(jobs.bar(), "dock north, wmin 0");
        middle.add(exporter.bar(), "dock north, wmin 0");
        middle.add(banner, "dock north, wmin 0");
        middle.add(panes, "dock center, w 0:0, h 0:0");

        JPanel content = new JPanel(new MigLayout("insets 0, gap 0, fill"));
        content.add(new MainToolBar(actions), "dock north, wmin 0");
        content.add(new JSeparator(), "dock north");
        content.add(status, "dock south, wmin 0");
        content.add(new JSeparator(), "dock south");
        content.add(side, "dock east, w 316!");
        content.add(new JSeparator(SwingConstants.VERTICAL), "dock east");
        content.add(middle, "dock center, w 0:0, h 0:0");
        return content;
    }

    private void bindWindowActions(String version) {
        Settings settings = memory.settings();
        actions.bind(ActionId.OPEN, opener::choose);
        actions.bind(ActionId.RELOAD, reloader::reload);
        actions.onRefresh(() ->
                actions.get(ActionId.RELOAD).setEnabled(workbench.workspace().loader() != null));
        actions.bind(ActionId.CLEAR_RECENT, () -> memory.change(Settings::clearRecentFiles));
        actions.bind(ActionId.QUIT, this::quit);

        actions.bind(ActionId.GLIDE, () -> setGlide(!settings.glide()), settings::glide);
        for (Theme theme : Theme.values()) {
            actions.bind(ActionId.valueOf(theme.name()), () -> setTheme(theme), () -> settings.theme() == theme);
        }
        actions.bind(ActionId.HELP, this::showHelp);
        actions.bind(ActionId.ABOUT, () -> showAbout(version));
        // On Linux, asking for the desktop can load GTK 2, beside which the GTK 3 file dialog hangs.
        if (!SystemInfo.isMacOS) {
            return;
        }
        FlatDesktop.setAboutHandler(() -> showAbout(version));
        FlatDesktop.setQuitHandler(response -> {
            if (quit()) {
                response.performQuit();
            } else {
                response.cancelQuit();
            }
        });
    }

    private void setGlide(boolean on) {
        workbench.setGlides(on);
        memory.change(settings -> settings.setGlide(on));
    }

    private void setTheme(Theme theme) {
        Appearance.setTheme(theme);
        panes.setPalette(theme.palette());
        memory.change(settings -> settings.setTheme(theme));
    }

    private void setScale(double scale) {
        Appearance.setScale(scale);
        size.fit(frame.getSize());
        memory.change(settings -> settings.setScale(scale));
    }

    private void showHelp() {
        if (help == null) {
            help = new HelpDialog(frame);
        }
        help.open();
    }

    private void showAbout(String version) {
        JOptionPane.showMessageDialog(
                frame,
                "Unhinge " + version + "\nA four-pane wireframe workbench in which no view is lost.\n\n"
                        + "The licences of its libraries are in the jar, under META-INF/notices.",
                ActionId.ABOUT.label(),
                JOptionPane.PLAIN_MESSAGE,
                Icons.about());
    }

    /** False if the user chose to stay. */
    private boolean quit() {
        if (!saver.mayLeave() || !exporter.stop()) {
            return false;
        }
        size.remember();
        reloader.stop();
        jobs.cancel();
        autosaver.stop();
        frame.dispose();
        return true;
    }
}
