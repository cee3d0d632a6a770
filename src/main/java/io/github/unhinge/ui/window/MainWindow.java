package io.github.unhinge.ui.window;

import io.github.unhinge.io.AppFolders;
import io.github.unhinge.render.trail.FaceViews;
import io.github.unhinge.task.Task;
import io.github.unhinge.task.TaskManager;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.Actions;
import io.github.unhinge.ui.action.AltMenuGuard;
import io.github.unhinge.ui.action.InspectActions;
import io.github.unhinge.ui.action.KeyDispatcher;
import io.github.unhinge.ui.action.KeyboardLayouts;
import io.github.unhinge.ui.action.PartActions;
import io.github.unhinge.ui.action.ViewActions;
import io.github.unhinge.ui.camera.CameraActions;
import io.github.unhinge.ui.export.Exporter;
import io.github.unhinge.ui.file.Autosaver;
import io.github.unhinge.ui.file.FileContext;
import io.github.unhinge.ui.file.FileDrop;
import io.github.unhinge.ui.file.FileOpener;
import io.github.unhinge.ui.file.ModelReloader;
import io.github.unhinge.ui.file.SettingsSaver;
import io.github.unhinge.ui.file.StudyRunner;
import io.github.unhinge.ui.file.WorkspaceSaver;
import io.github.unhinge.ui.history.FaceViewsMenu;
import io.github.unhinge.ui.input.PaneInput;
import io.github.unhinge.ui.lecture.Lecture;
import io.github.unhinge.ui.pane.FlightActions;
import io.github.unhinge.ui.pane.PaneActions;
import io.github.unhinge.ui.pane.PaneCanvas;
import io.github.unhinge.ui.panel.PanelContext;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.strip.ToolStrips;
import io.github.unhinge.ui.widget.Banner;
import io.github.unhinge.ui.widget.Dialogs;
import io.github.unhinge.ui.widget.EventTimer;
import io.github.unhinge.ui.widget.Icons;
import io.github.unhinge.ui.widget.TaskBar;
import io.github.unhinge.workspace.LoadPreview;
import io.github.unhinge.workspace.Settings;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.journal.JournalStore;
import java.awt.EventQueue;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.WindowConstants;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** Puts the window together. Its parts share a {@link WindowState}, and none of them calls back into this class. */
final class MainWindow {
    /** A disk that does not answer must not keep the program from ending. */
    private static final int CLOSING_TIMEOUT_MILLIS = 10_000;

    /** The window waits this long for the first picture of its model, so that it does not appear empty. */
    private static final int PICTURE_TIMEOUT_MILLIS = 900;

    private static final String INTRODUCTION =
            "Top, Front and Right are orthographic views. The orange symbol in them is the camera, and"
                    + " Perspective shows what it sees."
                    + " Click a pane’s title to change it, and press F3 to find any action.";

    private final JFrame frame = new JFrame("Unhinge");
    private final EventTimer pictureTimeout = EventTimer.repeating(PICTURE_TIMEOUT_MILLIS, this::appear);
    private final Banner banner = new Banner();
    private final Banner hint = new Banner();
    private final TaskBar loading = new TaskBar();
    private final TaskBar exporting = new TaskBar();

    private final TaskBar studying = new TaskBar();
    private final TaskQueue disk;
    private final ErrorLog log;
    private final WindowState state;
    private final PaneInput input;
    private final PaneCanvas canvas;
    private final WindowSize size;
    private final WorkspaceSaver saver;
    private final Autosaver autosaver;
    private final PreviewCover cover;
    private final FileOpener opener;
    private final ModelReloader reloader;
    private final Exporter exporter;
    private final Columns columns;
    private final List<KeyEventDispatcher> dispatchers;
    private Runnable onClosed = () -> {};

    MainWindow(TaskManager tasks, Settings settings, String version) {

        disk = tasks.newSerialQueue("disk");
        log = new ErrorLog(AppFolders.usual().state().resolve("errors.log"), version);
        state = WindowState.of(Workspace.empty(), EventQueue::invokeLater, () -> System.nanoTime() / 1_000_000);
        input = PaneInput.of(state, tasks.newIdleQueue(), tasks.newSerialQueue("picking"));
        AltMenuGuard altGuard = new AltMenuGuard();
        canvas = new PaneCanvas(
                state, input, tasks, altGuard, settings.get(Settings.THEME).palette());

        canvas.onWarning(banner::addWarning);

        SettingsSaver settingsSaver = new SettingsSaver(settings, disk, banner::showWarning);
        size = new WindowSize(frame, settingsSaver);
        FileContext files = new FileContext(frame, state, tasks, banner, settingsSaver);
        saver = new WorkspaceSaver(files);
        autosaver = new Autosaver(files, JournalStore.usual(), disk);
        Actions actions = new Actions(state);
        cover = new PreviewCover(files, loading, actions, canvas, input);
        opener = new FileOpener(files, loading, saver, autosaver, cover.session());
        reloader = new ModelReloader(files, loading);
        exporter = new Exporter(files, canvas, exporting);

        ViewActions.bind(actions, state, input.clicks());
        InspectActions.bind(actions, state);
        state.toolbox().setPrompt((title, question) -> Dialogs.askText(frame, title, question, ""));
        state.toolbox().setNotePrompt(() -> Dialogs.askParagraph(frame, "Pin a Note", "Text of the note:", ""));
        CameraActions.bind(actions, files, canvas, loading);
        FlightActions.bind(actions, state, canvas, tasks.concurrent());
        Lecture lecture = new Lecture(files, canvas);
        lecture.bind(actions);
        exporter.bindHandout(actions, lecture::slides, lecture::report);
        PartActions.bind(actions, state);
        PaneActions.bind(actions, state, canvas);
        StyleMenu.bind(actions, state);
        FaceViewsMenu faceViews = new FaceViewsMenu(state, tasks, () -> settings.get(Settings.THEME));
        input.clicks()
                .setMenu(target -> canvas.showMenu(
                        PartActions.menu(
                                actions,
                                state,
                                target.moves(),
                                target.face().map(FaceViews.ViewedFace::normal),
                                Stream.concat(
                                                target.flatFace().map(exporter::faceItem).stream(),
                                                target.face().map(faceViews::of).stream())
                                        .toList()),
                        target.position()));

        bindFileActions(actions, settingsSaver);
        new StudyRunner(files, studying).bind(actions);
        PreferenceActions preferences = new PreferenceActions(actions, settingsSaver, state, canvas, size);
        HelpActions help = new HelpActions(
                actions,
                state,
                tasks,
                frame,
                version,
                () -> MainMenuBar.entriesBeyondActions(opener, settings, preferences::setScale));
        state.changes().watch(help::refresh);

        KeyDispatcher keys = new KeyDispatcher(canvas, state, input, actions, altGuard);
        dispatchers = List.of(
                new KeyboardLayouts(),
                cover.insteadOf(event -> lecture.dispatchKeyEvent(event) || keys.dispatchKeyEvent(event)));
        dispatchers.forEach(KeyboardFocusManager.getCurrentKeyboardFocusManager()::addKeyEventDispatcher);
        PanelContext panels = new PanelContext(state, actions, canvas, tasks);
        columns = new Columns(middle(panels), panels, settingsSaver);
        exporter.bindTable(actions, columns.results()::tableInFront);
        PaneFocusPolicy.install(frame, canvas);
        PaneFocusPolicy.followTool(state, canvas);
        frame.setContentPane(cover.around(lecture.around(content(actions))));
        if (!settings.get(Settings.INTRODUCED)) {
            hint.showHint(INTRODUCTION);
            settingsSaver.set(Settings.INTRODUCED, true);
        }
        MainMenuBar menus = new MainMenuBar(actions, state, opener, settings, preferences::setScale);
        frame.setJMenuBar(menus);
        MacDesktop.handle(
                help::showAbout,
                () -> menus.showPreferences(frame.getRootPane(), settings, preferences::setScale),
                this::quit);
        frame.setTransferHandler(new FileDrop(opener));
        frame.setIconImages(Icons.windowImages());
    }

    /** Shows the first workspace, which a task produces. */
    void open(Task<Workspace> task, @Nullable LoadPreview preview) {
        opener.follow(task, preview);
        // The last file asked for wins, so the one whose double click started the program must come after the task.
        MacDesktop.handleFiles(opener::open);
    }

    /** {@code onClosed} runs once the window has gone and its history is on the disk. */
    void show(Runnable onClosed) {
        this.onClosed = onClosed;
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        WindowAdapter listener = new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                quit();
            }

            @Override
            public void windowLostFocus(WindowEvent event) {
                input.releaseAll();
                cover.releaseAll();
            }
        };
        frame.addWindowListener(listener);
        frame.addWindowFocusListener(listener);
        pictureTimeout.start();
        canvas.onPicture((picture, millis) -> {
            if (loading.isIdle()
                    && picture.scene().assembly().equals(state.workbench().assembly())) {
                appear();
            }
        });
        frame.addNotify();
        frame.validate();
    }

    /** Shows the frame, at its first picture or when that takes too long. */
    private void appear() {
        if (pictureTimeout.isRunning()) {
            pictureTimeout.stop();
            frame.setVisible(true);
            canvas.requestFocusInWindow();
        }
    }

    /** Logs and shows a fault that nothing handled, from any thread. The window stays usable. */
    void report(Throwable fault) {
        disk.submit(() -> log.report(fault), banner::showError);
    }

    WindowState state() {
        return state;
    }

    JFrame frame() {
        return frame;
    }

    private JPanel middle(PanelContext panels) {
        JPanel middle = new JPanel(new MigLayout("insets 0, gap 0, hidemode 3, flowy, fill"));
        middle.add(new ToolStrips(panels), "dock north, wmin 0");
        middle.add(cover.loadingHome(), "dock north, wmin 0");
        middle.add(exporting, "dock north, wmin 0");
        middle.add(studying, "dock north, wmin 0");
        middle.add(banner, "dock north, wmin 0");
        middle.add(hint, "dock south, wmin 0");
        middle.add(canvas, "dock center, w 0:0, h 0:0");
        return middle;
    }

    private JPanel content(Actions actions) {
        StatusBar status = new StatusBar(state, input);
        canvas.onPicture(status::showFrameTime);
        JPanel content = new JPanel(new MigLayout("insets 0, gap 0, fill"));
        content.add(new MainToolBar(actions, state, canvas::requestFocusInWindow), "dock north, wmin 0");
        content.add(new JSeparator(), "dock north");
        content.add(status, "dock south, wmin 0");
        content.add(new JSeparator(), "dock south");
        content.add(columns.component(), "dock center, w 0:0, h 0:0");
        return content;
    }

    private void bindFileActions(Actions actions, SettingsSaver settings) {
        actions.bind(ActionId.OPEN, opener::choose);
        actions.bind(ActionId.ADD, opener::chooseToAdd);
        actions.bind(ActionId.REMOVE_FILE, () -> PartActions.addedModel(state).ifPresent(opener::remove));
        actions.bind(ActionId.RELOAD, reloader::reload);
        actions.enableWhen(
                ActionId.RELOAD,
                () -> !state.workbench().workspace().models().loaders().isEmpty());
        actions.bind(ActionId.CLEAR_RECENT, () -> settings.change(Settings::clearRecentFiles));
        actions.bind(ActionId.SAVE, saver::save);
        actions.bind(ActionId.SAVE_AS, saver::saveAs);
        actions.bind(ActionId.QUIT, this::quit);
        exporter.bind(actions);
    }

    private void quit() {
        quit(onClosed, () -> {});
    }

    private void quit(Runnable onGone, Runnable onStaying) {
        if (exporter.mayQuit()) {
            saver.beforeLeaving(() -> close(onGone), onStaying);
        } else {
            onStaying.run();
        }
    }

    /** Closes without a question. {@code onGone} runs once the history is on the disk. */
    void close(Runnable onGone) {
        dispatchers.forEach(KeyboardFocusManager.getCurrentKeyboardFocusManager()::removeKeyEventDispatcher);
        size.remember();
        columns.remember();
        reloader.stop();
        loading.cancel();
        exporting.cancel();
        studying.cancel();
        autosaver.stop();
        frame.dispose();
        EventTimer.once(CLOSING_TIMEOUT_MILLIS, onGone).start();
        disk.afterwards(onGone);
    }
}
