package io.github.unhinge.ui.widget;

import static io.github.unhinge.ui.widget.Components.named;

import io.github.unhinge.task.Task;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** Follows one task at a time. If it takes a while, this shows its progress above the panes, with a Cancel button. */
public final class TaskBar extends JPanel {
    private static final int QUIET_MILLIS = 300;
    private static final int TICK_MILLIS = 30;
    private static final int STEPS = 1000;

    /** Something that lasts as long as a task is followed. */
    public interface Companion {
        /** Called whenever the progress is shown. */
        default void tick() {}

        /** Called if the task is cancelled or is replaced by another. */
        default void abandon() {}
    }

    private static final Companion ALONE = new Companion() {};

    private final JLabel title = PlainText.label("", "");
    private final JProgressBar bar = named(new JProgressBar(0, STEPS), "Progress");
    private final EventTimer ticker = EventTimer.repeating(QUIET_MILLIS, TICK_MILLIS, this::showProgress);
    private @Nullable Task<?> task;
    private Companion companion = ALONE;
    private Runnable onCancel = () -> {};

    public TaskBar() {
        super(new MigLayout("insets 5 12 5 8, gap 12", "[0:pref][80:80,grow,fill][]"));
        JButton cancel = new JButton("Cancel");
        cancel.setToolTipText("Cancel this task. The open model is not affected");
        cancel.addActionListener(event -> {
            cancel();
            onCancel.run();
        });

        add(title);
        add(bar);
        add(cancel);
        setVisible(false);
    }

    /** Sets a further action for the Cancel button. */
    public void setOnCancel(Runnable effect) {
        onCancel = effect;
    }

    public boolean isIdle() {
        return task == null;
    }

    /** Cancels the last task, and follows this one to its result or its checked exception. */
    public <T> void follow(Task<T> next, Consumer<T> onResult, Consumer<Exception> onFailure) {
        follow(next, ALONE, onResult, onFailure);
    }

    public <T> void follow(Task<T> next, Companion beside, Consumer<T> onResult, Consumer<Exception> onFailure) {
        cancel();
        task = next;
        companion = beside;
        ticker.restart();
        next.whenDone(this::dismiss, onResult, onFailure);
    }

    public void cancel() {
        if (task != null) {
            task.cancel();
            companion.abandon();
        }
        dismiss();
    }

    private void showProgress() {
        if (task != null) {
            title.setText(task.title());
            bar.setValue((int) (task.fraction() * STEPS));
            // The work that remains after the file has been read has no measurable progress.
            bar.setIndeterminate(task.fraction() >= 1);
            setVisible(true);
            companion.tick();
        }
    }

    private void dismiss() {
        task = null;
        companion = ALONE;
        ticker.stop();
        bar.setIndeterminate(false);
        setVisible(false);
    }
}
