package io.github.unhinge.ui;

import com.formdev.flatlaf.util.SystemFileChooser;
import com.formdev.flatlaf.util.SystemFileChooser.FileNameExtensionFilter;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.model.Model;
import io.github.unhinge.ui.panel.Banner;
import io.github.unhinge.ui.tool.Navigator;
import io.github.unhinge.ui.tool.Workbench;
import io.github.unhinge.workspace.Sample;
import io.github.unhinge.workspace.Workspace;
import java.awt.Cursor;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import javax.swing.JFrame;
import javax.swing.SwingWorker;
import org.jspecify.annotations.Nullable;

/** Opens models beside the event thread. The last one asked for wins, and one that fails leaves the open one alone. */
final class Opener {
    private final JFrame frame;
    private final Workbench workbench;
    private final Navigator navigator;
    private final Banner banner;
    private final Memory memory;
    private @Nullable Load load;

    Opener(JFrame frame, Workbench workbench, Navigator navigator, Banner banner, Memory memory) {
        this.frame = frame;
        this.workbench = workbench;
        this.navigator = navigator;
        this.banner = banner;
        this.memory = memory;
    }

    void choose() {
        SystemFileChooser chooser = new SystemFileChooser();
        chooser.setDialogTitle("Open a Model");
        chooser.setFileFilter(
                new FileNameExtensionFilter("Models", ModelFile.extensions().toArray(String[]::new)));
        memory.settings().recentFiles().stream()
                .findFirst()
                .ifPresent(last -> chooser.setCurrentDirectory(last.toFile().getParentFile()));
        if (chooser.showOpenDialog(frame) == SystemFileChooser.APPROVE_OPTION) {
            open(chooser.getSelectedFile().toPath());
        }
    }

    void open(Path file) {
        start(new Load(() -> ModelFile.read(file), file));
    }

    void open(Sample sample) {
        start(new Load(sample::read, null));
    }

    /** Tells the user of the model that is now open. The file is null for a sample. */
    void announce(@Nullable Path file) {
        Model model = workbench.workspace().model();
        frame.setTitle(model.name() + " – Unhinge");
        if (model.warnings().isEmpty()) {
            banner.dismiss();
        } else {
            banner.showWarning(model.name() + ": " + String.join("\n", model.warnings()));
        }
        if (file != null) {
            memory.change(settings -> settings.addRecentFile(file));
        }
    }

    private void start(Load next) {
        Load superseded = load;
        load = next;
        if (superseded != null) {
            superseded.cancel(true);
        }
        frame.setCursor(Cursor.getPredefinedCursor(Cursor.WAIT_CURSOR));
        next.execute();
    }

    private final class Load extends SwingWorker<Model, Void> {
        private final Callable<Model> reader;
        private final @Nullable Path file;

        Load(Callable<Model> reader, @Nullable Path file) {
            this.reader = reader;
            this.file = file;
        }

        @Override
        protected Model doInBackground() throws Exception {
            return reader.call();
        }

        @Override
        protected void done() {
            if (!equals(load)) {
                return;
            }
            load = null;
            frame.setCursor(null);
            try {
                Model model = get();
                workbench.open(
                        new Workspace(model, model.up(), navigator.layout().framingSize()));
                announce(file);
            } catch (ExecutionException failure) {
                if (!(failure.getCause() instanceof ModelException refusal)) {
                    throw new IllegalStateException(failure.getCause());
                }
                banner.showError("Cannot open " + refusal.getMessage());
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
